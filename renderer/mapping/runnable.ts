import type { Condition, Mapping, Operator, TableMapping, Transform } from '../../shared/mapping'

export function takesValue(operator: Operator): boolean {
  return operator !== 'empty' && operator !== 'not-empty'
}

function isCompleteCondition({ operator, value }: Condition): boolean {
  return value !== '' || !takesValue(operator)
}

export function isCompleteTransform(transform: Transform): boolean {
  if (transform.kind === 'date') return transform.from !== '' && transform.to !== ''
  return transform.kind !== 'replace' || transform.find !== ''
}

function runnableTable<T extends TableMapping>(mapping: T): T {
  return {
    ...mapping,
    columns: mapping.columns.map((choice) =>
      choice.transforms.length === 0
        ? choice
        : { ...choice, transforms: choice.transforms.filter(isCompleteTransform) },
    ),
    filter: { ...mapping.filter, conditions: mapping.filter.conditions.filter(isCompleteCondition) },
  }
}

/** Leaves out the filters and transforms that are still being filled in, so that adding one never blanks the table. */
export function runnable(mapping: Mapping): Mapping {
  return { ...runnableTable(mapping), tables: mapping.tables.map(runnableTable) }
}
