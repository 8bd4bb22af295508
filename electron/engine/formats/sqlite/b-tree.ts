// The pages of SQLite's b-trees: see https://www.sqlite.org/fileformat2.html.
import { PAGE_BYTES } from '../writer-layout'
import { FILE_HEADER_BYTES, type PageFile } from './page-file'

/** The first byte of a page. That of a leaf has the bit `LEAF` too. */
export const TABLE_TREE = 5
export const INDEX_TREE = 2
const LEAF = 8
// Offsets in a page's header.
const CELL_COUNT = 3
const CELLS_START = 5
const LAST_CHILD = 8
/** So many children always fit in a page: with its offset, a cell of an index takes at most 22 bytes. */
const MOST_CHILDREN = 700

export function varintOf(value: number): number[] {
  const bytes = [value % 0x80]
  for (let left = Math.floor(value / 0x80); left > 0; left = Math.floor(left / 0x80))
    bytes.unshift(0x80 | (left % 0x80))
  return bytes
}

/** Empties a page. */
export function beginLeaf(page: Buffer, tree: number): Buffer {
  return beginPage(page, tree | LEAF)
}

function beginPage(page: Buffer, type: number): Buffer {
  page.fill(0)
  page[0] = type
  page.writeUInt16BE(PAGE_BYTES, CELLS_START)
  return page
}

/** The end of the page's header, and of the offsets of its cells, which follow that. */
function offsetsEnd(page: Buffer): number {
  return (page[0] & LEAF ? 8 : 12) + 2 * page.readUInt16BE(CELL_COUNT)
}

export function roomIn(page: Buffer): number {
  return page.readUInt16BE(CELLS_START) - offsetsEnd(page)
}

/** Returns where in the page its bytes go. */
export function addCell(page: Buffer, length: number): number {
  const start = page.readUInt16BE(CELLS_START) - length
  page.writeUInt16BE(start, offsetsEnd(page))
  page.writeUInt16BE(start, CELLS_START)
  page.writeUInt16BE(page.readUInt16BE(CELL_COUNT) + 1, CELL_COUNT)
  return start
}

/** `divider` parts the page from the next: in a table its last rowid, and in an index the entry between the two. */
interface Child {
  number: number
  divider: number[]
}

function interiorPage(tree: number, children: Child[]): Buffer {
  const page = beginPage(Buffer.allocUnsafe(PAGE_BYTES), tree)
  for (const { number, divider } of children.slice(0, -1)) {
    const start = addCell(page, 4 + divider.length)
    page.set(divider, page.writeUInt32BE(number, start))
  }
  page.writeUInt32BE(children[children.length - 1].number, LAST_CHILD)
  return page
}

/** Builds a tree from its leaves, which come in order. It holds only one unfinished page for each level. */
export class TreeBuilder {
  private readonly levels: Child[][] = []

  constructor(
    private readonly file: PageFile,
    private readonly tree: number,
  ) {}

  /** Takes any leaf but the last. */
  add(page: Uint8Array, divider: number[], level = 0): void {
    this.levels[level] ??= []
    const children = this.levels[level]
    children.push({ number: this.file.add(page), divider })
    // One child is held back, so that the last page of the level has at least two.
    if (children.length <= MOST_CHILDREN) return
    const full = children.splice(0, MOST_CHILDREN)
    this.add(interiorPage(this.tree, full), full[full.length - 1].divider, level + 1)
  }

  /** Returns the root, which is not in the file yet. */
  finish(lastLeaf: Buffer): Buffer {
    return this.levels.reduce(
      (page, children) => interiorPage(this.tree, [...children, { number: this.file.add(page), divider: [] }]),
      lastLeaf,
    )
  }
}

/** The schema's root shares the first page with the file's header. One that is too full becomes that page's only child. */
export function firstPageFor(root: Buffer, file: PageFile): Buffer {
  const fits = roomIn(root) >= FILE_HEADER_BYTES
  const page = fits ? Buffer.from(root) : interiorPage(TABLE_TREE, [{ number: file.add(root), divider: [] }])
  return page.copyWithin(FILE_HEADER_BYTES, 0, offsetsEnd(page)).fill(0, 0, FILE_HEADER_BYTES)
}
