import { clamp, type Span } from './viewport'

export const HEADER_ROW = -1
/** A whole column stays selected to its end while more rows are read. */
export const LAST_ROW = Number.MAX_SAFE_INTEGER

export interface Cell {
  row: number
  column: number
}

/** A block of cells. `focus` is the corner that the keys move. */
export interface Selection {
  anchor: Cell
  focus: Cell
}

export interface Extent {
  rows: number
  columns: number
}

export function only(cell: Cell): Selection {
  return { anchor: cell, focus: cell }
}

export function everything({ columns }: Extent): Selection {
  return { anchor: { row: LAST_ROW, column: columns - 1 }, focus: { row: HEADER_ROW, column: 0 } }
}

export function within({ row, column }: Cell, { rows, columns }: Extent): Cell {
  return { row: clamp(row, HEADER_ROW, rows - 1), column: clamp(column, 0, columns - 1) }
}

export function spansOf({ anchor, focus }: Selection): { rows: Span; columns: Span } {
  const between = (a: number, b: number) => ({ from: Math.min(a, b), to: Math.max(a, b) + 1 })
  return { rows: between(anchor.row, focus.row), columns: between(anchor.column, focus.column) }
}

/** Where a key leads, or null if it is not one that moves. `far` is Ctrl, or Command on a Mac. */
export function cellAfterKey(from: Cell, key: string, far: boolean, extent: Extent, pageRows: number): Cell | null {
  const lastRow = extent.rows - 1
  const lastColumn = extent.columns - 1
  const moves: Record<string, Partial<Cell> | undefined> = {
    ArrowUp: { row: far ? 0 : from.row - 1 },
    ArrowDown: { row: far ? lastRow : from.row + 1 },
    ArrowLeft: { column: far ? 0 : from.column - 1 },
    ArrowRight: { column: far ? lastColumn : from.column + 1 },
    PageUp: { row: Math.max(0, from.row - pageRows) },
    PageDown: { row: from.row + pageRows },
    Home: { row: 0, column: far ? 0 : from.column },
    End: { row: lastRow, column: far ? lastColumn : from.column },
  }
  const move = moves[key]
  return move ? within({ ...from, ...move }, extent) : null
}
