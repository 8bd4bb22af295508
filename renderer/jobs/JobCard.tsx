import { ChevronDown, ChevronRight, FolderOpen, Trash2 } from 'lucide-react'
import { memo, useEffect, useRef } from 'react'
import { filesWithRows, hasEnded, isFileByFile, type Job } from '../../shared/jobs'
import { isUrl } from '../../shared/server-url'
import { count, rowsInTables } from '../../shared/wording'
import { OutcomeReport } from '../account/OutcomeReport'
import { ask } from '../app/ask'
import { Button, IconButton, Tip } from '../controls/Button'
import { ProgressBar } from '../controls/ProgressBar'
import { ProblemText } from '../problems/ProblemText'
import { fileName } from '../wording/file-names'
import { moment } from '../wording/moment'
import { duration, number } from '../wording/quantities'
import { JobFiles } from './JobFiles'
import { runAgain } from './job-actions'
import { openJob, useJobs } from './jobs-store'
import { StateIcon, stateLabel } from './StateIcon'
import { stateOfJob } from './shown-state'

function describe(job: Job): string {
  const { state, files, outcome, presetName } = job
  const facts = [
    state !== 'done' && state !== 'partial' && stateLabel(state),
    files.total > 1 && `${number(filesWithRows(job))} of ${count(files.total, 'file')}`,
    files.total > 1 && filesWithRows(job) < files.done && `${number(files.done - filesWithRows(job))} without rows`,
    files.total > 1 && files.failed > 0 && `${number(files.failed)} failed`,
    outcome && rowsInTables(outcome),
    outcome && outcome.notices.length > 0 && count(outcome.notices.length, 'notice'),
    presetName !== null && `preset ${presetName}`,
    hasEnded(job) && duration(job.seconds),
  ]
  return facts.filter(Boolean).join(' · ')
}

function JobActions({ job, path }: { job: Job; path: string }) {
  const { id, state, files } = job
  if (!hasEnded(job)) return <Button onPress={() => ask('jobs:cancel', { id })}>Cancel</Button>
  const stopped = state === 'cancelled' || state === 'interrupted'
  const retry = files.done > 0 ? `Retry ${count(files.total - files.done, 'file')}` : 'Retry'
  return (
    <>
      {state !== 'done' && (
        <Tip text="Tries what is not done yet, as part of this job">
          <Button onPress={() => ask('jobs:resume', { id })}>{stopped ? 'Resume' : retry}</Button>
        </Tip>
      )}
      {/* With nothing done, both buttons would do the same. */}
      {files.done > 0 && (
        <Tip
          text={
            job.output.kind === 'database'
              ? 'Loads everything again as a new job'
              : 'Converts everything afresh as a new job, and replaces the output'
          }
        >
          <Button onPress={() => runAgain(id)}>{state === 'done' ? 'Run again' : 'Run all again'}</Button>
        </Tip>
      )}
      <IconButton
        icon={FolderOpen}
        label="Show in folder"
        isDisabled={job.outcome === null || isUrl(path)}
        onPress={() => ask('app:show-in-folder', { path })}
      />
      <IconButton icon={Trash2} label="Remove from history" onPress={() => ask('jobs:remove', { id })} />
    </>
  )
}

/** The remedies that several failed files share, each for all of them at once. */
function SharedRemedies({ id }: { id: string }) {
  const wanting = (action: string) => (jobs: ReturnType<typeof useJobs.getState>) =>
    jobs.files.filter((file) => file.state === 'failed' && file.problem?.remedy?.action === action).length
  const damaged = useJobs(wanting('repair'))
  const inTheWay = useJobs(wanting('overwrite'))
  if (damaged < 2 && inTheWay < 2) return null
  return (
    <div className="row">
      {damaged > 1 && (
        <Button onPress={() => ask('jobs:resume', { id, repair: true })}>
          Repair {count(damaged, 'damaged file')}
        </Button>
      )}
      {inTheWay > 1 && (
        <Button onPress={() => ask('jobs:resume', { id, overwrite: true })}>
          Replace {count(inTheWay, 'existing output')}
        </Button>
      )}
    </div>
  )
}

export const JobCard = memo(function JobCard({ job }: { job: Job }) {
  const { id, label, output, outcome, problem } = job
  const opened = useJobs((jobs) => jobs.opened === id)
  const path = output.kind === 'each' ? output.folder : output.path
  const card = useRef<HTMLElement>(null)
  const several = job.files.total > 1
  // What keeps a job's one output from being written is no fault of any of its files.
  const outputProblem = !isFileByFile(output) && problem?.kind === 'output' ? problem : null

  useEffect(() => {
    if (opened) card.current?.scrollIntoView({ block: 'nearest' })
  }, [opened])

  return (
    <article ref={card} className="card grow" aria-label={`${label} to ${fileName(path)}`}>
      <div className="card-head">
        <button
          type="button"
          className="card-title grow"
          aria-expanded={opened}
          onClick={() => openJob(opened ? null : id)}
        >
          {opened ? <ChevronDown className="muted" aria-hidden /> : <ChevronRight className="muted" aria-hidden />}
          <StateIcon state={stateOfJob(job)} />
          <span className="grow">
            <span className="row">
              <span className="clip card-name">
                {label} → {fileName(path)}
              </span>
              <span className="muted small figure">{moment(job.startedAt)}</span>
            </span>
            <span className="hint">{describe(job)}</span>
          </span>
        </button>
        <JobActions job={job} path={path} />
      </div>
      {job.state === 'running' && <ProgressBar label={label} fraction={job.fraction} />}
      {opened && (
        <div className="card-body stack">
          <p className="muted selectable">{path}</p>
          {problem && (outputProblem || job.files.failed === 0) && problem.kind !== 'cancelled' && (
            <ProblemText problem={problem} />
          )}
          {outputProblem?.remedy?.action === 'overwrite' && (
            <div className="row">
              <Button onPress={() => ask('jobs:resume', { id, overwrite: true })}>Replace</Button>
              <span className="muted">Any other file that is written together with it is replaced too.</span>
            </div>
          )}
          {outcome && <OutcomeReport outcome={outcome} withFiles={several} summed={several && isFileByFile(output)} />}
          {!outputProblem && hasEnded(job) && <SharedRemedies id={id} />}
          {!outputProblem && <JobFiles job={job} />}
        </div>
      )}
    </article>
  )
})
