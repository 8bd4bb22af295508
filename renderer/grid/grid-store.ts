import { create } from 'zustand'
import { NARROWEST, WIDEST } from './column-width'
import { type Cell, only, type Selection } from './selection'
import { clamp } from './viewport'

export type PreviewTab = 'table' | 'text' | 'xml'

interface GridState {
  tab: PreviewTab
  /** The index in `Table.outputs` of the table on show. */
  output: number
  selection: Selection
  /** A request to scroll there. Each is a new object, so that the same place can be asked for twice. */
  target: Partial<Cell> | null
  /** The key of the column whose header is being typed in. */
  renaming: string | null
  /** The menu that is open in a header, and the id of its column. */
  menuOf: { id: string; menu: 'type' | 'column' } | null
  /** The cell that is shown whole. */
  opened: Cell | null
  /** The file's first cells have been drawn. */
  hasCells: boolean
  /** By column key. */
  widths: ReadonlyMap<string, Width>
}

interface Width {
  pixels: number
  /** The length of the longest text that it was fitted to. Infinite once the user has set it. */
  fits: number
}

const FRESH: GridState = {
  tab: 'table',
  output: 0,
  selection: only({ row: 0, column: 0 }),
  target: null,
  renaming: null,
  menuOf: null,
  opened: null,
  hasCells: false,
  widths: new Map(),
}

export const useGrid = create<GridState>(() => FRESH)

export function resetGrid(): void {
  useGrid.setState(FRESH)
}

export function showTab(tab: PreviewTab): void {
  useGrid.setState({ tab })
}

export function showOutput(output: number): void {
  useGrid.setState({ output, selection: FRESH.selection, target: { row: 0, column: 0 } })
}

/** Selects a cell and scrolls to it; what `to` leaves out stays as it is. */
export function goTo(to: Partial<Cell>, extend = false): void {
  const { anchor, focus } = useGrid.getState().selection
  const cell = { ...focus, ...to }
  useGrid.setState({ selection: extend ? { anchor, focus: cell } : only(cell), target: { ...to } })
}

export function openHeaderMenu(id: string, menu: 'type' | 'column'): void {
  useGrid.setState({ menuOf: { id, menu } })
}

export function dropTarget(): void {
  if (useGrid.getState().target) useGrid.setState({ target: null })
}

export function setWidths(changes: [key: string, width: Width][]): void {
  if (changes.length > 0) useGrid.setState(({ widths }) => ({ widths: new Map([...widths, ...changes]) }))
}

export function resizeColumn(key: string, pixels: number): void {
  setWidths([[key, { pixels: clamp(Math.round(pixels), NARROWEST, WIDEST), fits: Infinity }]])
}
