import { create } from 'zustand'
import type { Filter } from '../../shared/mapping'
import { gridColumns } from '../grid/grid-columns'
import { useGrid } from '../grid/grid-store'
import { currentMapping } from '../mapping/mapping-store'
import { editUnderRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'

/** The place of the condition that was just added, whose value box takes the focus. */
export const useAddedCondition = create<{ at: number | null }>(() => ({ at: null }))

export function editFilter(edit: (filter: Filter) => Filter, topic?: string): void {
  editUnderRecord((mapping) => ({ ...mapping, filter: edit(mapping.filter) }), topic)
}

function selectedColumnId(): string | null | undefined {
  const { table, columns } = useSession.getState()
  const { output, selection } = useGrid.getState()
  return table?.outputs[output] && gridColumns(table.outputs[output], output, columns)[selection.focus.column]?.id
}

/** Starts a condition on a column; by default on the one selected in the preview. */
export function addFilter(id = selectedColumnId()): void {
  const { columns } = useSession.getState()
  const column =
    columns.find((candidate) => candidate.id === id) ?? columns.find(({ included }) => included) ?? columns[0]
  if (!column) return
  const isText = column.type === 'text' && !/^[-+]?[\d.,]+$/.test(column.sample)
  const operator = isText ? 'contains' : 'equal'
  useAddedCondition.setState({ at: currentMapping().filter.conditions.length })
  editFilter((filter) => ({
    ...filter,
    conditions: [...filter.conditions, { column: { path: column.path }, operator, value: '' }],
  }))
}
