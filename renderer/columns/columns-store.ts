import { create } from 'zustand'
import { closeDialog, openDialog, useDialog } from '../app/dialog-store'

interface ColumnsState {
  search: string
  /** The id of the column whose details stand in place of the list. */
  details: string | null
  /** The details were opened for the column's values, which are then scrolled into view. */
  wantsValues: boolean
  showsSpareParents: boolean
  /** The key of the list entry that the Tab key stops at. */
  active: string | null
  /** The ids of the columns that are selected, and that of the one from which Shift extends the selection. */
  selected: ReadonlySet<string>
  anchor: string | null
  /** A request to focus something, which the control that takes it clears. */
  wantsFocus: 'search' | 'active' | null
}

const FRESH: ColumnsState = {
  search: '',
  details: null,
  wantsValues: false,
  showsSpareParents: false,
  active: null,
  selected: new Set(),
  anchor: null,
  wantsFocus: null,
}

export const useColumns = create<ColumnsState>(() => FRESH)

export function resetColumns(): void {
  useColumns.setState(FRESH)
}

export function showColumnDetails(id: string, wantsValues = false): void {
  // The tree of elements stands in the same place, and would hide them.
  if (useDialog.getState().open === 'elements') closeDialog()
  useColumns.setState({ details: id, active: id, wantsValues })
}

export function closeColumnDetails(): void {
  useColumns.setState({ details: null, wantsFocus: 'active' })
}

export function findColumn(): void {
  useColumns.setState({ details: null, wantsFocus: 'search' })
}

export function revealInList(id: string): void {
  useColumns.setState({ details: null, search: '', active: id, wantsFocus: 'active' })
}

export function clearSelection(): void {
  useColumns.setState({ selected: FRESH.selected, anchor: null, wantsFocus: 'active' })
}

/** As in a file manager: `add` is a click with Ctrl, and `range` one with Shift. `ids` are those in the list. */
export function selectColumn(id: string, how: 'only' | 'add' | 'range', ids: string[]): void {
  const { selected, anchor, active } = useColumns.getState()
  if (how === 'range') {
    const start = [anchor, active].find((each) => each !== null && ids.includes(each)) ?? id
    const [from, to] = [ids.indexOf(start), ids.indexOf(id)].sort((a, b) => a - b)
    useColumns.setState({ selected: new Set(ids.slice(from, to + 1)), anchor: start })
    return
  }
  const next = new Set(how === 'add' ? selected : [])
  if (!next.delete(id)) next.add(id)
  useColumns.setState({ selected: next, anchor: id })
}

/** A selected column takes the rest of the selection with it, when it is moved or ticked. */
export function withSelected(id: string): string[] {
  const { selected } = useColumns.getState()
  return selected.has(id) ? [...selected] : [id]
}

export function startLookUp(id: string): void {
  useColumns.setState({ active: id })
  openDialog('look-up')
}
