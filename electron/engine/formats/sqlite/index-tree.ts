import { NULL_KEY, PAGE_BYTES } from '../writer-layout'
import { addCell, beginLeaf, INDEX_TREE, roomIn, TreeBuilder } from './b-tree'
import type { IndexKeys } from './index-keys'
import type { PageFile } from './page-file'

/** A byte each for the record's length, its header's length and two serial types; two values; and the cell's offset. */
const MOST_ENTRY_BYTES = 4 + 2 * 6 + 2

/** The bytes that an id takes, as a signed integer of a size that SQLite has. */
function lengthOf(id: number): number {
  if (id < 2 ** 15) return id === NULL_KEY ? 0 : id < 2 ** 7 ? 1 : 2
  return id < 2 ** 23 ? 3 : id < 2 ** 31 ? 4 : 6
}

function putId(out: Uint8Array, at: number, id: number, length: number): void {
  const high = Math.floor(id / 2 ** 32)
  for (let left = length - 1; left >= 0; left--) out[at++] = left < 4 ? id >>> (8 * left) : high >>> (8 * left - 32)
}

function putEntry(out: Uint8Array, at: number, key: number, rowid: number): void {
  const keyLength = lengthOf(key)
  const rowidLength = lengthOf(rowid)
  out[at] = 3 + keyLength + rowidLength
  out[at + 1] = 3
  out[at + 2] = Math.min(keyLength, 5)
  out[at + 3] = Math.min(rowidLength, 5)
  putId(out, at + 4, key, keyLength)
  putId(out, at + 4 + keyLength, rowid, rowidLength)
}

/** Writes the pages of an index, and returns the number of its root. */
export async function writeIndex(keys: IndexKeys, file: PageFile): Promise<number> {
  const builder = new TreeBuilder(file, INDEX_TREE)
  const leaf = beginLeaf(Buffer.allocUnsafe(PAGE_BYTES), INDEX_TREE)
  let left = keys.count

  function add(entries: Float64Array): void {
    for (let at = 0; at < entries.length; at += 2) {
      const length = 4 + lengthOf(entries[at]) + lengthOf(entries[at + 1])
      // The entry after a full leaf goes into the page above. The very last cannot, so a leaf keeps room for it.
      if (--left === 0 || roomIn(leaf) >= 2 * MOST_ENTRY_BYTES) {
        putEntry(leaf, addCell(leaf, length), entries[at], entries[at + 1])
        continue
      }
      const divider = new Uint8Array(length)
      putEntry(divider, 0, entries[at], entries[at + 1])
      builder.add(leaf, [...divider])
      beginLeaf(leaf, INDEX_TREE)
    }
  }

  for (const entries of keys.sorted()) {
    add(entries)
    if (file.isFull) await file.flush()
  }
  return file.add(builder.finish(leaf))
}
