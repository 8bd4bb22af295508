import { useEffect, useRef } from 'react'
import { Button } from 'react-aria-components'
import type { Profile, ValueCount } from '../../shared/scans'
import type { Column } from '../../shared/table'
import { count } from '../../shared/wording'
import { useColumns } from '../columns/columns-store'
import { ProgressBar } from '../controls/ProgressBar'
import { editFilter } from '../filters/filter-actions'
import { onOneLine } from '../grid/column-width'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { useScan } from './use-scan'
import './scans.css'

const ENDS = { number: ['Least', 'Greatest'], date: ['Earliest', 'Latest'], text: ['First A–Z', 'Last A–Z'] }

function filterBy({ id, path, name }: Column, { value, cut }: ValueCount): void {
  const column = id === path ? { path } : { name }
  const added = { column, operator: cut ? 'starts-with' : 'equal', value } as const
  editFilter((filter) => ({ ...filter, conditions: [...filter.conditions, added] }))
}

function Histogram({ histogram, least, greatest }: Profile) {
  const tallest = Math.max(...histogram)
  const label = `Rows in ${histogram.length} equal steps from ${least} to ${greatest}: ${histogram.join(', ')}`
  return (
    <div className="histogram" role="img" aria-label={label}>
      {histogram.map((rows, at) => (
        <span key={at} title={count(rows, 'row')}>
          {rows > 0 && <span style={{ height: `${(100 * rows) / tallest}%` }} />}
        </span>
      ))}
    </div>
  )
}

function Figures({ column, profile }: { column: Column; profile: Profile }) {
  const { rows, filled, distinct, approximate, kind, ofKind, least, greatest, commonest } = profile
  const isAllRows = useSession(({ table }) => table?.outputs[column.output]?.unfilteredRows === rows)
  if (filled === 0) return <p className="muted small">No row has a value.</p>
  const repeats = commonest[0].count > 1 || distinct <= commonest.length
  return (
    <>
      <dl className="facts small">
        {/* Otherwise the details above say it. */}
        {!(isAllRows && filled === column.filled) && (
          <>
            <dt>Filled</dt>
            <dd>
              {number(filled)} of the {count(rows, 'row')} in the table
            </dd>
          </>
        )}
        <dt>Distinct</dt>
        <dd>{approximate ? `About ${number(Number(distinct.toPrecision(3)))}` : number(distinct)}</dd>
        <dt>{ENDS[kind][0]}</dt>
        <dd>{least}</dd>
        <dt>{ENDS[kind][1]}</dt>
        <dd>{greatest}</dd>
        {ofKind < filled && (
          <>
            <dt>Others</dt>
            <dd>
              {count(filled - ofKind, 'value is', 'values are')} not {kind === 'text' ? kind : `a ${kind}`}
            </dd>
          </>
        )}
      </dl>
      {profile.histogram.length > 0 && <Histogram {...profile} />}
      {repeats && (
        <ul className="value-bars small" aria-label="Commonest values">
          {commonest.map((each, at) => (
            <li key={at}>
              <Button onPress={() => filterBy(column, each)}>
                <span className="bar" style={{ width: `${(100 * each.count) / commonest[0].count}%` }} />
                <span className="for-screen-readers">Filter by</span>
                <span className="grow clip">{onOneLine(each.value)}</span>
                <span className="figure">
                  {approximate && '≥ '}
                  {number(each.count)}
                </span>
              </Button>
            </li>
          ))}
        </ul>
      )}
      {!repeats && !approximate && <p className="muted small">No value occurs twice.</p>}
      {approximate && (
        <p className="muted small">With so many different values, their number and their counts are approximate.</p>
      )}
    </>
  )
}

/** What a column holds, in all the rows of its table. */
export function ColumnProfile({ column }: { column: Column }) {
  const { id, output } = column
  const index = useSession(({ table }) => table?.outputs[output]?.columnIds.indexOf(id) ?? -1)
  const { state, answer, fraction, problem } = useScan('profile', index < 0 ? null : { output, column: index })
  const section = useRef<HTMLElement>(null)
  const wantsValues = useColumns((columns) => columns.wantsValues)
  useEffect(() => {
    if (!wantsValues) return
    section.current?.scrollIntoView({ block: 'nearest' })
    if (answer) useColumns.setState({ wantsValues: false })
  }, [wantsValues, answer])
  const waitingFor = column.included ? 'Waiting for all the rows.' : 'Tick the column to see them.'
  return (
    <section ref={section} className="stack column-profile" aria-label="Values">
      <h3 className="section-title">Values</h3>
      {answer && <Figures column={column} profile={answer} />}
      {state === 'waiting' && <p className="muted small updating">{waitingFor}</p>}
      {state === 'failed' && <p className="danger small">{problem?.message}</p>}
      {state === 'running' && (
        <div className="updating">
          <ProgressBar label="Counting values" fraction={fraction} />
        </div>
      )}
    </section>
  )
}
