import type { Notice } from '../../../shared/notices'
import { count } from '../../../shared/wording'
import type { TableSpec } from '../plan/table-spec'

/** Tells of numbers and dates that a typed format stores as text. `counts` goes by column. */
export function keptAsTextNotices(
  table: TableSpec,
  counts: number[],
  reasons: { number: string; date?: string },
): Notice[] {
  return table.columns.flatMap((column, index) => {
    const kept = counts[index]
    if (!kept) return []
    const kind = column.type === 'date' ? 'date' : 'number'
    const place = `column ${column.name}${table.name && ` of ${table.name}`}`
    const message = `${count(kept, kind)} in ${place} ${kept === 1 ? 'is' : 'are'} stored as text: ${reasons[kind] ?? reasons.number}`
    return [{ code: 'kept-as-text', message }]
  })
}
