import { useChosenInView } from '../controls/use-chosen-in-view'
import { useSession } from '../session/session-store'
import { showTable } from '../tables/table-actions'
import { number } from '../wording/quantities'
import { tellApart } from './tell-apart'

/** The records that Rowan weighed for its guess, the likeliest first. */
export function LikelyRecords({ record }: { record: string }) {
  const candidates = useSession((session) => session.view?.candidates) ?? []
  const reading = useSession(({ view }) => view?.phase === 'reading' || view?.phase === 'stopped')
  const namesakesOf = (path: string, label: string) =>
    candidates.filter((other) => other.label === label && other.path !== path).map((other) => other.path)
  const list = useChosenInView(candidates.findIndex(({ path }) => path === record))

  return (
    <section className="likely-records" aria-labelledby="record-title">
      <h2 id="record-title" className="section-title">
        One row for each
      </h2>
      <div ref={list} role="radiogroup" aria-labelledby="record-title" className="record-choices">
        {candidates.map(({ path, label, count }) => (
          <label key={path} className="record-choice" title={path}>
            <input type="radio" name="record" checked={path === record} onChange={() => showTable(path)} />
            <span className="grow clip">
              {label} <span className="muted">{tellApart(path, namesakesOf(path, label))}</span>
            </span>
            <span className="muted figure">
              {number(count)}
              {reading && '+'}
            </span>
          </label>
        ))}
      </div>
    </section>
  )
}
