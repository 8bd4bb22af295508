import type { PlannedExport } from './plan-export'

/**
 * Whether one value of the file can stand in several rows of a column: it is looked up, or is a field of a parent that
 * has several rows, or lies outside the list that its record's rows are made from.
 */
export function isCopiedDown({ plan, tables, outputs }: PlannedExport, output: number, column: number): boolean {
  const { source, lookUp } = plan.tables[output].cells[column]
  if (source.kind !== 'fields') return false
  const { expansions } = plan.tables[output]
  const { table, unfilteredRows } = outputs[output]
  const { view, records } = tables[table].context
  const hasMoreRows = output !== outputs.findIndex((each) => each.table === table) || unfilteredRows > records
  return (
    lookUp !== undefined ||
    source.fields.some(({ level, steps }) => {
      if (level > 0) return unfilteredRows > view.levels[level].node.count || view.levels[level].elements.length > 1
      const liesIn = (list: typeof steps) => list.every(({ name }, at) => steps[at]?.name === name)
      const depth = Math.max(0, ...expansions.filter(liesIn).map((list) => list.length))
      return hasMoreRows && expansions.some((list) => list.length > depth && liesIn(list.slice(0, depth)))
    })
  )
}
