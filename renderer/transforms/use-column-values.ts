import type { Column } from '../../shared/table'
import { useAnswer } from '../app/use-answer'
import { useSession } from '../session/session-store'

const ROWS = 1000
const CELL_LIMIT = 200

/** A column's values in the first rows of the preview, joined ones apart. Only its sample if it has none there. */
export function useColumnValues({ id, output, sample }: Column): string[] {
  const version = useSession((session) => session.view?.version ?? 0)
  const at = useSession((session) => session.table?.outputs[output]?.columnIds.indexOf(id) ?? -1)
  const page = useAnswer(version, 'session:page', {
    output,
    from: 0,
    count: at < 0 ? 0 : ROWS,
    fromColumn: Math.max(0, at),
    columnCount: 1,
    cellLimit: CELL_LIMIT,
  })
  const values = page?.ok ? page.value.rows.flatMap(([cell = '']) => cell.split('|')).filter(Boolean) : []
  return values.length > 0 ? values : [sample]
}
