import { CircleAlert, FolderSync, Pause, Plus, Trash2 } from 'lucide-react'
import { useState } from 'react'
import type { FailedFile, Watch } from '../../shared/jobs'
import { count } from '../../shared/wording'
import { ask } from '../app/ask'
import { Button, IconButton } from '../controls/Button'
import { CappedList } from '../controls/CappedList'
import { Disclosure } from '../controls/Disclosure'
import { fileName } from '../wording/file-names'
import { moment } from '../wording/moment'
import { resultInBrief } from './job-wording'
import { lastRun, showJob, useJobs } from './jobs-store'
import { WatchDialog } from './WatchDialog'

function describe({ paused, cron, nextRunAt, presetName }: Watch): string {
  const next = nextRunAt === null ? `On the schedule ${cron}` : `Next run ${moment(nextRunAt)}`
  const when = paused ? 'Paused' : cron === null ? 'As files arrive' : next
  return presetName === null ? when : `${when} · preset ${presetName}`
}

function FailedFiles({ failed }: { failed: FailedFile[] }) {
  return (
    <div className="card-body">
      <Disclosure
        open={failed.length <= 3}
        summary={<span className="danger">{count(failed.length, 'file')} failed</span>}
      >
        <CappedList label="Failed files" items={failed}>
          {({ name, jobId, message }) => (
            <>
              <span className="grow selectable">
                {name} <span className="hint">{message}</span>
              </span>
              <Button aria-label={`Show in history: ${name}`} onPress={() => showJob(jobId)}>
                Show in history
              </Button>
            </>
          )}
        </CappedList>
      </Disclosure>
    </div>
  )
}

function WatchCard({ watch }: { watch: Watch }) {
  const { id, folder, outFolder, paused, problem, failed } = watch
  const last = useJobs(({ jobs }) => lastRun(jobs, [watch]))
  const Icon = problem ? CircleAlert : paused ? Pause : FolderSync
  return (
    <article className="card grow" aria-label={fileName(folder)}>
      <div className="card-head">
        <div className="card-title grow" title={`${folder} → ${outFolder}`}>
          <Icon className={problem ? 'danger' : 'muted'} aria-hidden />
          <span className="grow">
            <span className="clip card-name">
              {fileName(folder)} → {fileName(outFolder)}
            </span>
            <span className="clip hint">{describe(watch)}</span>
            {last && (
              <span className="clip hint">
                Last run {moment(last.startedAt)}: {last.label}, {resultInBrief(last)}
              </span>
            )}
            {problem && <span className="hint danger selectable">{problem.message}</span>}
          </span>
        </div>
        <Button onPress={() => ask('jobs:pause-watch', { id, paused: !paused })}>{paused ? 'Resume' : 'Pause'}</Button>
        <IconButton icon={Trash2} label="Stop watching" onPress={() => ask('jobs:remove-watch', { id })} />
      </div>
      {failed.length > 0 && <FailedFiles failed={failed} />}
    </article>
  )
}

export function Watches() {
  const watches = useJobs((jobs) => jobs.watches)
  const [adding, setAdding] = useState(false)
  return (
    <>
      <div className="row watch-intro">
        <p className="grow muted">
          While Rowan is open, each new XML file in a watched folder is converted once. Files that came while it was
          closed are picked up when it starts.
        </p>
        <Button look="primary" icon={Plus} onPress={() => setAdding(true)}>
          Watch a folder…
        </Button>
      </div>
      {watches.length > 0 && (
        <ul className="lines" aria-label="Watched folders">
          {watches.map((watch) => (
            <li key={watch.id}>
              <WatchCard watch={watch} />
            </li>
          ))}
        </ul>
      )}
      {adding && <WatchDialog onClose={() => setAdding(false)} />}
    </>
  )
}
