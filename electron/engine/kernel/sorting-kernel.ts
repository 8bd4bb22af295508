/** The exports of `sorting/assembly/`. */
export interface SortingKernel {
  useKeyParts(parts: number, count: number): void
  packRows(
    cells: number,
    rows: number,
    width: number,
    first: number,
    misfits: number,
    misfitBytes: number,
    out: number,
    limit: number,
  ): number
  unpackRows(at: number, end: number, width: number, cells: number, room: number): number
  packedRowsEnd(): number
  orderRows(start: number, count: number, kept: number, scratch: number, out: number): number

  beginTournament(cursors: number, count: number, tree: number): void
  enterRow(cursor: number): void
  nextRowSize(): number
  mergeRows(out: number, limit: number, keepsKeys: boolean): number
  mergedEnd(): number
  starvedCursor(): number
}

/** What that code calls back. `sorting/sort-key.ts` and `run-maker.ts` answer. */
export interface SortingHost {
  setAside(cells: number, row: number): void
  writeRanks(table: number, ofHan: number): void
  placeCell(part: number, start: number, end: number, position: number): number
  compareCells(part: number, kind: number, a: number, aEnd: number, b: number, bEnd: number): number
}

export function sortingCalls(host: SortingHost): SortingHost {
  return {
    setAside: (...given) => host.setAside(...given),
    writeRanks: (...given) => host.writeRanks(...given),
    placeCell: (...given) => host.placeCell(...given),
    compareCells: (...given) => host.compareCells(...given),
  }
}
