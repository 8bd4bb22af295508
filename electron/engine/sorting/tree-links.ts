import { mayLoseToLimit, type TablePlan } from '../plan/plan'
import { type KeptRows, parentsFirst } from './kept-rows'
import type { MergedChunk } from './merge-runs'
import { RowReader, setWord, wordAt } from './packed-row'

/**
 * A table's links that a limit may leave without their row, which is not known yet when the linking row is merged: it
 * is in the same table, as in a tree, or in one that is merged later.
 */
export function linksAhead(tables: TablePlan[], table: number): { cell: number; to: number }[] {
  const order = parentsFirst(tables)
  const isAhead = (to: number) => mayLoseToLimit(tables, to) && order.indexOf(to) >= order.indexOf(table)
  return tables[table].cells.flatMap(({ source }, cell) =>
    source.kind === 'link' && isAhead(source.table) ? [{ cell, to: source.table }] : [],
  )
}

/** Empties those of `links` whose rows were not kept, as a filter does. The rows shrink in place. */
export function withoutLostLinks(
  { bytes, rows }: MergedChunk,
  links: ReturnType<typeof linksAhead>,
  kept: KeptRows[],
): MergedChunk {
  const reader = new RowReader()
  let length = 0
  for (let at = 0; at < bytes.length; ) {
    let size = wordAt(bytes, at)
    at += bytes.copy(bytes, length, at, at + size)
    for (const { cell, to } of links) {
      const id = reader
        .open(bytes, length)
        .next(cell + 1)
        .text()
      if (id === '' || kept[to].has(Number(id) - 1)) continue
      // The length of an id takes one byte, just before it.
      bytes[reader.start - 1] = 0
      bytes.copyWithin(reader.start, reader.end, length + size)
      size -= id.length
    }
    setWord(bytes, length, size)
    length += size
  }
  return { bytes: bytes.subarray(0, length), rows }
}
