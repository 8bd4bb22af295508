import { useEffect, useRef } from 'react'
import type { RecordCandidate } from '../../shared/table'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { useMapping } from '../mapping/mapping-store'
import { chooseRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { tellApart } from './tell-apart'
import './record.css'

function lastStep(path: string): string {
  return /[|*]/.test(path) ? path : path.slice(path.lastIndexOf('/') + 1)
}

/** The list shows only a few lines, and is drawn afresh on the way back from a column's details. */
function useChosenInView(index: number) {
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!list.current) return
    // An observer also reports once at the start.
    const observer = new ResizeObserver(() => list.current?.children[index]?.scrollIntoView({ block: 'nearest' }))
    observer.observe(list.current)
    return () => observer.disconnect()
  }, [index])
  return list
}

export function RecordPicker({ candidates }: { candidates: RecordCandidate[] }) {
  const table = useSession((session) => session.table)
  const reading = useSession(({ view }) => view?.phase === 'reading' || view?.phase === 'stopped')
  const record = useMapping((history) => history.present.mapping.record) ?? table?.record
  const offered: (Omit<RecordCandidate, 'count'> & { count?: number })[] =
    record === undefined || candidates.some(({ path }) => path === record)
      ? candidates
      : [
          { path: record, label: lastStep(record), count: table?.record === record ? table.records : undefined },
          ...candidates,
        ]
  const namesakesOf = (path: string, label: string) =>
    offered.filter((other) => other.label === label && other.path !== path).map((other) => other.path)
  const list = useChosenInView(offered.findIndex(({ path }) => path === record))

  return (
    <section className="record-picker" aria-labelledby="record-title">
      <div className="row">
        <h2 id="record-title" className="section-title grow">
          One row for each
        </h2>
        <Button look="link" className="small" onPress={() => openDialog('elements')}>
          All elements…
        </Button>
      </div>
      <div ref={list} role="radiogroup" aria-labelledby="record-title" className="record-choices">
        {offered.map(({ path, label, count }) => (
          <label key={path} className="record-choice" title={path}>
            <input type="radio" name="record" checked={path === record} onChange={() => chooseRecord(path)} />
            <span className="grow clip">
              {label} <span className="muted">{tellApart(path, namesakesOf(path, label))}</span>
            </span>
            {count !== undefined && (
              <span className="muted figure">
                {number(count)}
                {reading && '+'}
              </span>
            )}
          </label>
        ))}
      </div>
    </section>
  )
}
