import { TriangleAlert } from 'lucide-react'
import { someOf } from '../../shared/wording'
import { useGrid } from '../grid/grid-store'
import { spansOf, within } from '../grid/selection'
import { useSession } from '../session/session-store'
import { exactNumber, number, share } from '../wording/quantities'
import { useScan } from './use-scan'
import './scans.css'

/** As in a spreadsheet, the count is of the selected cells that are not empty, and the sum of those that are numbers. */
export function SelectionSum() {
  const { output, selection, tab } = useGrid()
  const header = useSession((session) => session.table?.outputs[output]?.header) ?? []
  const extent = { rows: useSession((session) => session.rowCounts[output] ?? 0), columns: header.length }
  const spans = spansOf({ anchor: within(selection.anchor, extent), focus: within(selection.focus, extent) })
  const from = Math.max(0, spans.rows.from)
  const count = spans.rows.to - from
  const columns = [...header.keys()].slice(spans.columns.from, spans.columns.to)
  const isWanted = tab === 'table' && count * columns.length > 1
  const { state, answer, fraction } = useScan('sum', isWanted ? { output, from, count, columns } : null)

  if (state === 'running') return <span className="muted figure updating">Adding up, {share(fraction, 1)}</span>
  if (!answer) return null
  const copied = someOf(answer.copied.map((column) => header[column]))
  const warning = `The sum may count a value more than once, since ${copied} is copied down to several rows.`
  return (
    <fieldset className="row selection-sum" aria-label="Selection" aria-live="polite">
      {answer.numbers > 0 && (
        <span className="figure selectable">
          <span className="muted">Sum</span> {exactNumber(answer.sum)}
        </span>
      )}
      <span className="figure">
        <span className="muted">Count</span> {number(answer.filled)}
        {answer.numbers > 0 && answer.numbers < answer.filled && (
          <span className="muted">, {number(answer.filled - answer.numbers)} not added</span>
        )}
      </span>
      {answer.copied.length > 0 && (
        <span className="row warning copied" title={warning}>
          <TriangleAlert role="img" aria-label={warning} />
          <span className="clip">May count a value twice</span>
        </span>
      )}
    </fieldset>
  )
}
