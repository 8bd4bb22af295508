import { create } from 'zustand'
import { formulaPath } from '../../shared/computed-columns'
import { closeDialog, openDialog } from '../app/dialog-store'
import { showColumnDetails, useColumns } from '../columns/columns-store'
import { showColumn } from '../grid/grid-actions'
import { type ColumnEdit, freeName } from '../mapping/column-edits'
import { type ShownColumn, unresolvedColumn } from '../mapping/shown-columns'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { columnsReadBy } from './follow-columns'
import type { NamedFormula } from './recipes'

export type FormulaTask = 'new' | 'edit' | 'negative' | 'combine' | 'split' | 'extract'

/** What the formula dialog is open for, and the ids of the columns that it was opened on. */
export const useFormulaTask = create<{ task: FormulaTask; ids: string[] }>(() => ({ task: 'new', ids: [] }))

export function startFormula(task: FormulaTask, ids: string[] = []): void {
  useFormulaTask.setState({ task, ids })
  openDialog('formula')
}

/** An automatic name may change with the table's settings, so those that a formula goes by are set. */
function withNamesSet(formulas: Pick<ShownColumn, 'id' | 'path'>[]): ColumnEdit {
  return (columns) => {
    const read = new Set(formulas.flatMap((formula) => columnsReadBy(formula, columns)))
    return columns.map((column) => (read.has(column) ? { ...column, chosenName: column.name } : column))
  }
}

/** Puts them behind the column `afterId`, or else at the end. */
export function addFormulas(formulas: NamedFormula[], afterId?: string): void {
  const { columns } = useSession.getState()
  const added: ShownColumn[] = []
  for (const { name, formula } of formulas) {
    const choice = { path: formulaPath(formula), name: freeName(name, [...columns, ...added]) }
    // Its id is not known yet, and must not be that of an earlier column with the same formula.
    added.push({ ...unresolvedColumn({ ...choice, included: true, transforms: [] }), id: '' })
  }
  closeDialog()
  editColumns((shown) => {
    const named = withNamesSet(added)(shown)
    const at = shown.findIndex(({ id }) => id === afterId) + 1 || shown.length
    return [...named.slice(0, at), ...added, ...named.slice(at)]
  })
  const last = useSession.getState().columns.find(({ name }) => name === added.at(-1)?.name)
  if (last) showColumn(last.id)
}

export function changeFormula(id: string, { name, formula }: NamedFormula): void {
  const changes = { path: formulaPath(formula), chosenName: name }
  closeDialog()
  editColumns((shown) => {
    if (shown.some((column) => column.id === id && column.path === changes.path && column.name === name)) return shown
    const named = withNamesSet([{ id, path: changes.path }])(shown)
    return named.map((column) => (column.id === id ? { ...column, ...changes } : column))
  })
  const changed = useSession.getState().columns.find((column) => column.name === name && column.path === changes.path)
  if (changed && useColumns.getState().details === id) showColumnDetails(changed.id)
}
