import { create } from 'zustand'
import { closeDialog, useDialog } from '../app/dialog-store'

interface ColumnsState {
  search: string
  /** The id of the column whose details stand in place of the list. */
  details: string | null
  showsSpareParents: boolean
  /** The key of the list entry that the Tab key stops at. */
  active: string | null
  /** A request to focus something, which the control that takes it clears. */
  wantsFocus: 'search' | 'active' | null
}

const FRESH: ColumnsState = { search: '', details: null, showsSpareParents: false, active: null, wantsFocus: null }

export const useColumns = create<ColumnsState>(() => FRESH)

export function resetColumns(): void {
  useColumns.setState(FRESH)
}

export function showColumnDetails(id: string): void {
  // The tree of elements stands in the same place, and would hide them.
  if (useDialog.getState().open === 'elements') closeDialog()
  useColumns.setState({ details: id, active: id })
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
