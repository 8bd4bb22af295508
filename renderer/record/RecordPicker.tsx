import type { RecordCandidate } from '../../shared/table'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { useMapping } from '../mapping/mapping-store'
import { chooseRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import './record.css'

function lastStep(path: string): string {
  return /[|*]/.test(path) ? path : path.slice(path.lastIndexOf('/') + 1)
}

/** `/shop/line` gives `shop`. */
function parentStep(path: string): string {
  return lastStep(path.slice(0, Math.max(0, path.lastIndexOf('/'))))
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
  const hasNamesake = (label: string) => offered.filter((other) => other.label === label).length > 1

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
      <div role="radiogroup" aria-labelledby="record-title" className="record-choices">
        {offered.map(({ path, label, count }) => (
          <label key={path} className="record-choice" title={path}>
            <input type="radio" name="record" checked={path === record} onChange={() => chooseRecord(path)} />
            <span className="grow clip">
              {label} {hasNamesake(label) && parentStep(path) && <span className="muted">in {parentStep(path)}</span>}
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
