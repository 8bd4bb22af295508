import type { SortKey, TableMapping } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { filteredColumn } from '../filters/filtered-column'
import { editUnderRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'

type Order = Pick<TableMapping, 'sort' | 'limit'>

export function editOrder(edit: (order: Order) => Partial<Order>, topic?: string): void {
  editUnderRecord((mapping) => ({ ...mapping, ...edit(mapping) }), topic)
}

/** A path survives a rename, but cannot tell a column from its duplicate. */
function keyOf({ id, path, name }: Column, descending: boolean): SortKey {
  return { column: id === path ? { path } : { name }, descending }
}

function columnOf({ column }: SortKey): Column | undefined {
  return filteredColumn(column, useSession.getState().columns)
}

/** A column's place among the keys, or -1. */
export function placeInSort(sort: SortKey[], { id }: Column): number {
  return sort.findIndex((key) => columnOf(key)?.id === id)
}

/** The keys of a linked list sort another table, and stay. */
export function sortBy(column: Column, descending: boolean, limit?: number): void {
  editOrder((order) => ({
    sort: [keyOf(column, descending), ...order.sort.filter((key) => (columnOf(key)?.output ?? 0) !== column.output)],
    limit: limit ?? order.limit,
  }))
}

export function thenBy(column: Column, descending: boolean): void {
  editOrder(({ sort }) => ({
    sort: [...sort.filter((key) => columnOf(key)?.id !== column.id), keyOf(column, descending)],
  }))
}

export function removeSortKey(at: number): void {
  editOrder(({ sort }) => ({ sort: sort.filter((_, index) => index !== at) }))
}
