import { useMemo } from 'react'
import { hasEnded, type Job, type JobFile } from '../../shared/jobs'
import { count, rowsInTables } from '../../shared/wording'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { CappedList } from '../controls/CappedList'
import { ProgressBar } from '../controls/ProgressBar'
import { ProblemText } from '../problems/ProblemText'
import { fileName } from '../wording/file-names'
import { useJobs } from './jobs-store'
import { StateIcon, stateLabel } from './StateIcon'
import { type ShownState, stateOfFile } from './shown-state'

/** What needs a look comes first, since only the head of a long list is drawn. */
const ORDER: ShownState[] = ['failed', 'retrying', 'running', 'no-rows', 'cancelled', 'waiting', 'done']
const FEW = 12

function describe({ attempt, result }: JobFile, state: ShownState): string {
  if (attempt) return `Busy, try ${attempt.next} of ${attempt.of} follows`
  if (!result) return stateLabel(state)
  const facts = [
    `${rowsInTables(result)}${result.linkedTables ? ', saved as' : ' in'} ${fileName(result.output)}`,
    result.leftOut > 0 && `${count(result.leftOut, 'field')} left out`,
    result.notices.length > 0 && count(result.notices.length, 'notice'),
  ]
  return facts.filter(Boolean).join(', ')
}

function FileActions({ job, file: { index, name, state, problem } }: { job: Job; file: JobFile }) {
  const request = { id: job.id, file: index }
  const action = (label: string, onPress: () => void) => (
    <Button aria-label={`${label}: ${name}`} onPress={onPress}>
      {label}
    </Button>
  )
  if (state === 'done') return null
  if (!hasEnded(job)) {
    return state !== 'failed' && state !== 'cancelled' && action('Cancel', () => ask('jobs:cancel', request))
  }
  const remedy = problem?.remedy?.action
  return (
    <>
      {remedy === 'repair' && action('Repair', () => ask('jobs:resume', { ...request, repair: true }))}
      {remedy === 'overwrite' && action('Replace', () => ask('jobs:resume', { ...request, overwrite: true }))}
      {action('Retry', () => ask('jobs:resume', request))}
    </>
  )
}

export function JobFiles({ job }: { job: Job }) {
  const files = useJobs((jobs) => jobs.files)
  const ordered = useMemo(
    () =>
      files.length <= FEW ? files : ORDER.flatMap((state) => files.filter((file) => stateOfFile(file, job) === state)),
    [files, job],
  )

  return (
    <CappedList label="Files" items={ordered}>
      {(file) => (
        <div className="job-file grow">
          <div className="row">
            <StateIcon state={stateOfFile(file, job)} />
            <span className="clip grow">{file.name}</span>
            {file.state === 'running' ? (
              <ProgressBar label={file.name} fraction={file.fraction} />
            ) : (
              <span className="clip muted">{describe(file, stateOfFile(file, job))}</span>
            )}
            <FileActions job={job} file={file} />
          </div>
          {file.problem && file.state !== 'cancelled' && <ProblemText problem={{ ...file.problem, file: undefined }} />}
        </div>
      )}
    </CappedList>
  )
}
