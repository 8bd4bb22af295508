import { localOf } from '../../tape/names'
import { trimXml } from '../../tape/tape'
import type { TapeBuilder } from '../../tape/tape-builder'
import { ATTRIBUTE } from '../../tape/tape-layout'

export const SS = '{urn:schemas-microsoft-com:office:spreadsheet}'
const MOST_COLUMNS = 16_384

/** Plain data, since a sheet's first rows may wait for the next block. */
export interface Cell {
  /** From 0. */
  column: number
  /** How many columns it is merged across, its own included. */
  span: number
  text: string
  link: string
  comment: string
}

/** Some writers leave the `ss:` off attributes, so parts are looked up by local name. */
export function textOfPart(builder: TapeBuilder, entry: number, local: string): string {
  const found = builder.source.children(entry).find((child) => localOf(builder.nameOf(child)) === local)
  return found === undefined ? '' : builder.source.wholeText(found)
}

function countOf(text: string): number {
  return Math.max(0, Math.min(Math.floor(Number(text)) || 0, MOST_COLUMNS))
}

function readCell(builder: TapeBuilder, entry: number, next: number): Cell {
  const { source } = builder
  const cell = { column: next, span: 1, text: '', link: '', comment: '' }
  for (const part of source.children(entry)) {
    const local = localOf(builder.nameOf(part))
    if (local === 'Data') cell.text += source.wholeText(part)
    else if (local === 'Comment') cell.comment = trimXml(source.wholeText(part))
    else if (!builder.has(part, ATTRIBUTE)) continue
    // An index that points back would put two values in one place.
    else if (local === 'Index') cell.column = Math.max(next, countOf(source.text(part)) - 1)
    else if (local === 'MergeAcross') cell.span += countOf(source.text(part))
    else if (local === 'HRef') cell.link = source.text(part)
  }
  // A hand-made file may have the value straight in the cell.
  cell.text ||= trimXml(source.text(entry))
  return cell
}

/** The cells of a row that hold something, from left to right. */
export function cellsOf(builder: TapeBuilder, row: number): Cell[] {
  const cells: Cell[] = []
  let next = 0
  for (const entry of builder.source.children(row)) {
    if (builder.nameOf(entry) !== `${SS}Cell`) continue
    const cell = readCell(builder, entry, next)
    if (trimXml(cell.text) !== '' || cell.link !== '' || cell.comment !== '') cells.push(cell)
    next = cell.column + cell.span
  }
  return cells
}
