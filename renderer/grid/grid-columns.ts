import type { ValueType } from '../../shared/mapping'
import type { Column, Output } from '../../shared/table'

export interface GridColumn {
  /** What its cells and width are kept under. */
  key: string
  /** Null for `_id` and `_parent_id`, which cannot be edited. */
  id: string | null
  name: string
  sample: string
  type: ValueType
}

export function keyAt(output: Output, index: number): string {
  return output.columnIds[index] ?? `link:${output.header[index]}`
}

/** One table's columns as the user has just arranged them, which the engine's header may not show yet. */
export function gridColumns(output: Output, outputIndex: number, columns: Column[]): GridColumn[] {
  const chosen = columns
    .filter((column) => column.included && column.output === outputIndex)
    .map(({ id, name, sample, type }): GridColumn => ({ key: id, id, name, sample, type }))
  output.columnIds.forEach((id, index) => {
    if (id === null)
      chosen.splice(index, 0, { key: keyAt(output, index), id, name: output.header[index], sample: '', type: 'number' })
  })
  return chosen
}

export function sameColumns(a: GridColumn[], b: GridColumn[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ key, name, type }, at) => key === b[at].key && name === b[at].name && type === b[at].type)
  )
}
