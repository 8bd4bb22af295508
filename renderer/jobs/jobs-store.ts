import { create } from 'zustand'
import { hasEnded, type Job, type JobEvent, type JobFile, type Watch } from '../../shared/jobs'
import { ask } from '../app/ask'
import { showProblem } from '../messages/message-store'

export type JobsPageName = 'history' | 'watches'

interface State {
  /** Shown in place of the open file or the start screen. */
  page: JobsPageName | null
  /** Newest first. */
  jobs: Job[]
  watches: Watch[]
  /** The job whose details are unfolded. Only its files are held, since a job may have tens of thousands. */
  opened: string | null
  files: JobFile[]
}

export const useJobs = create<State>(() => ({ page: null, jobs: [], watches: [], opened: null, files: [] }))

export function showJobs(page: JobsPageName | null): void {
  useJobs.setState({ page })
}

export async function openJob(id: string | null): Promise<void> {
  useJobs.setState({ opened: id, files: [] })
  const files = id === null ? null : await ask('jobs:files', { id })
  // Events can overtake the answer, and every later change brings one, so what they have said stands.
  if (files) useJobs.setState((state) => (state.opened === id ? { files: withChanges(files.value, state.files) } : {}))
}

/** The job of one of these watched folders that ended last. */
export function lastRun(jobs: Job[], watches: Watch[]): Job | undefined {
  return jobs.find((job) => hasEnded(job) && watches.some(({ id }) => id === job.watchId))
}

export function showJob(id: string): Promise<void> {
  showJobs('history')
  return openJob(id)
}

function withChanges(files: JobFile[], changes: JobFile[]): JobFile[] {
  return [...new Map([...files, ...changes].map((file) => [file.index, file])).values()]
}

function afterEvent({ jobs, opened, files }: State, event: Exclude<JobEvent, { type: 'problem' }>): Partial<State> {
  switch (event.type) {
    case 'job':
    case 'finished': {
      const { job } = event
      const known = jobs.some(({ id }) => id === job.id)
      return { jobs: known ? jobs.map((old) => (old.id === job.id ? job : old)) : [job, ...jobs] }
    }
    case 'files':
      return event.id === opened ? { files: withChanges(files, event.files) } : {}
    case 'removed':
      return { jobs: jobs.filter(({ id }) => !event.ids.includes(id)) }
    case 'watches':
      return { watches: event.watches }
  }
}

export async function followJobs(): Promise<void> {
  window.rowan.on('jobs', (event) => {
    if (event.type === 'problem') showProblem(event.problem)
    else useJobs.setState((state) => afterEvent(state, event))
  })
  const state = await ask('jobs:state')
  if (!state) return
  const { jobs, watches, problems } = state.value
  useJobs.setState(({ jobs: early }) => ({
    jobs: [...early, ...jobs.filter((job) => !early.some(({ id }) => id === job.id))],
    watches,
  }))
  problems.forEach(showProblem)
}
