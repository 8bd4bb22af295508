import type { Notice } from '../../../shared/notices'
import type { TableSpec } from './format'

/** Tells of numbers and dates that a typed format stores as text. `counts` goes by column. */
export function keptAsTextNotices(
  table: TableSpec,
  counts: number[],
  reasons: { number: string; date?: string },
): Notice[] {
  return table.columns.flatMap((column, index) => {
    const count = counts[index]
    if (!count) return []
    const kind = column.type === 'date' ? 'date' : 'number'
    const values = count === 1 ? `1 ${kind}` : `${count.toLocaleString('en')} ${kind}s`
    const place = `column ${column.name}${table.name && ` of ${table.name}`}`
    const message = `${values} in ${place} ${count === 1 ? 'is' : 'are'} stored as text: ${reasons[kind] ?? reasons.number}`
    return [{ code: 'kept-as-text', message }]
  })
}
