import { useAnswer } from '../app/use-answer'
import { LongText } from '../controls/LongText'
import { ScrollBox } from '../controls/ScrollBox'
import { useGrid } from '../grid/grid-store'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { Pager } from './Pager'

const MOST_ROWS = 100
const MOST_CELLS = 20_000

/** The page of rows that holds the selected one, as the output format writes it. */
export function OutputText({ output, rowCount }: { output: number; rowCount: number }) {
  const version = useSession(({ view }) => `${view?.revision} ${view?.version}`)
  const width = useSession((session) => session.table?.outputs[output].header.length ?? 1)
  const row = useGrid((grid) => Math.max(0, Math.min(grid.selection.focus.row, rowCount - 1)))
  const pageRows = Math.max(1, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / width)))
  const from = row - (row % pageRows)
  const count = Math.min(pageRows, rowCount - from)
  const text = useAnswer(version, 'session:text', { output, from, count })

  return (
    <>
      <Pager what="rows" from={from} step={pageRows} rowCount={rowCount}>
        {count > 0 ? `Rows ${number(from + 1)} to ${number(from + count)} of ${number(rowCount)}` : 'No rows'}
      </Pager>
      <ScrollBox key={from} label="Output text" className="source-text unwrapped">
        {text?.ok ? <LongText text={text.value} /> : <p className="muted">{text?.problem.message}</p>}
      </ScrollBox>
    </>
  )
}
