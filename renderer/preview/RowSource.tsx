import { useAnswer } from '../app/use-answer'
import { LongText } from '../controls/LongText'
import { ScrollBox } from '../controls/ScrollBox'
import { useGrid } from '../grid/grid-store'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { Pager } from './Pager'
import { outdent, xmlPieces } from './xml-pieces'

/** Past this, an element for each piece would stall the window. */
const MOST_COLOURED = 40_000

function Xml({ xml }: { xml: string }) {
  if (xml.length > MOST_COLOURED) return <LongText text={xml} />
  return (
    <pre className="long-text">
      {xmlPieces(xml).map(({ kind, text }, at) => (
        <span key={at} className={`xml-${kind}`}>
          {text}
        </span>
      ))}
    </pre>
  )
}

export function RowSource({ output, rowCount }: { output: number; rowCount: number }) {
  const version = useSession((session) => session.view?.version ?? 0)
  const isCsv = useSession((session) => session.view?.format === 'csv')
  const row = useGrid((grid) => Math.max(0, Math.min(grid.selection.focus.row, rowCount - 1)))
  const source = useAnswer(version, 'session:source-of-row', { output, row })

  return (
    <>
      <Pager what="row" from={row} step={1} rowCount={rowCount}>
        Row {number(row + 1)}
        {source?.ok && `, from line ${number(source.value.line)} of ${source.value.file}`}
      </Pager>
      <ScrollBox label={isCsv ? 'CSV source' : 'XML source'} className="source-text">
        {source?.ok && (isCsv ? <LongText text={source.value.xml} /> : <Xml xml={outdent(source.value.xml)} />)}
        {!source?.ok && <p className="muted">{source?.problem.message}</p>}
        {source?.ok && source.value.cut && <p className="muted">… The record goes on. This is only its beginning.</p>}
      </ScrollBox>
    </>
  )
}
