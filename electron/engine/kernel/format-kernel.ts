/** The exports of `formats/assembly/`. */
export interface FormatKernel {
  formsOfColumn(cells: number, rows: number, step: number, isNumber: boolean): number
  useDialect(delimiter: number, crlf: boolean, quoteAll: boolean, formulaGuard: boolean): void
  writeCsv(cells: number, rows: number, width: number): number

  listCells(cells: number, misfits: number, rows: number, width: number): void
  useCellList(start: number, end: number, bases: number): void
  hasCellsLeft(): boolean
  useEscapes(table: number, characters: number): void
  useJsonTemplate(start: number, end: number, slots: number): void
  writeJsonLines(out: number, limit: number): number
  useSheetStyles(table: number): void
  widthOf(start: number, end: number): number
  writeSheetRows(sheet: number, columns: number, markup: number, limit: number): void
  deflate(start: number, end: number, matches: number, out: number): number
  fillLeaf(table: number): number
  takePayload(out: number, most: number): number

  columnBytes(cells: number, rows: number, step: number): number
  gatherColumn(cells: number, rows: number, step: number, out: number): number
  hasMisfit(misfits: number, rows: number, width: number): boolean
  measureNumbers(texts: number, end: number): number
  measureDates(texts: number, end: number): number
  putPlainValues(texts: number, end: number, areDates: boolean, scale: number, levels: number, out: number): number
  compressBytes(start: number, end: number): void
  compressColumn(cells: number, rows: number, step: number): number
}

export interface FormatHost {
  needsGuard(start: number, end: number): boolean
  takeOutput(start: number, end: number, more: number): void
  bringNear(start: number, end: number): number
  sheetStyle(column: number, start: number, end: number): number
  sheetCell(column: number, start: number, end: number, isMisfit: number, out: number): number
  sqliteNumber(column: number, start: number, end: number, out: number): number
}

export function formatCalls(host: FormatHost): FormatHost {
  return {
    needsGuard: (start, end) => host.needsGuard(start, end),
    takeOutput: (start, end, more) => host.takeOutput(start, end, more),
    bringNear: (start, end) => host.bringNear(start, end),
    sheetStyle: (column, start, end) => host.sheetStyle(column, start, end),
    sheetCell: (column, start, end, isMisfit, out) => host.sheetCell(column, start, end, isMisfit, out),
    sqliteNumber: (column, start, end, out) => host.sqliteNumber(column, start, end, out),
  }
}
