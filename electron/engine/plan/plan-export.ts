import type { Notice } from '../../../shared/notices'
import type { Suggestion, Table } from '../../../shared/table'
import type { Labels } from '../survey/labels'
import { columnNotices } from './column-notices'
import { describeTable } from './describe-table'
import { pinMapping } from './pin-mapping'
import type { RowPlan } from './plan'
import { linkNamesOf, type PlannedOutput, planRows } from './plan-rows'
import { type PlannedTable, planTable } from './plan-tables'
import type { Shape } from './shape'
import type { SearchedTable } from './table-context'
import { confirmSuggestions } from './tidy/confirm-suggestions'

export interface PlannedExport {
  plan: RowPlan
  /** As the mapping's tables. */
  tables: PlannedTable[]
  /** As `plan.tables`. */
  outputs: PlannedOutput[]
  table: Table
  notices: Notice[]
}

/** Works out every table's columns, and from those the plan and its description. */
export function planExport(
  searched: SearchedTable[],
  shape: Shape,
  { labels, merged, suggestions }: { labels: Labels; merged: boolean; suggestions: Suggestion[] },
): PlannedExport {
  const names = searched.map(({ mapping }) => mapping.name ?? '')
  const takenNames = new Set(names)
  const isOneOfMany = searched.length > 1 || searched[0].mapping.allTables
  const tables = searched.map((table, index) => {
    const hasLists = [...table.repeats.keys()].some((rule) => rule.mode === 'tables')
    const isLinked =
      hasLists || searched.some(({ links }, other) => links.some((link) => other === index || link.table === index))
    const linkNames = isLinked
      ? linkNamesOf(table.links.length > 0 ? table.links.map((link) => names[link.table]) : [''])
      : []
    return planTable({ ...table, labels, merged, isOneOfMany, linkNames }, takenNames)
  })
  const planned = planRows(tables, shape)
  const table = describeTable(tables[0], planned, confirmSuggestions(suggestions, tables[0]), pinMapping(tables))
  return { ...planned, tables, table, notices: tables.flatMap(columnNotices) }
}
