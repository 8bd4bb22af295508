import { basename, join } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { databaseLabel } from '../../../shared/database'
import { toProblem } from '../../../shared/errors'
import type { Payload, Result } from '../../../shared/ipc'
import { hasEnded, type Job, type JobEvent, type JobFile, type JobSpec, type Watch } from '../../../shared/jobs'
import { defaultMapping } from '../../../shared/mapping'
import type { Summary } from '../../../shared/summary'
import { count, someOf } from '../../../shared/wording'
import { JobsClient } from '../../worker/jobs-client'
import { connections } from '../connections'
import { notify, setProgress } from '../desktop/activity'
import { confirm, pickFolder } from '../desktop/dialogs'
import { folderOfInputs, pickExportTarget } from '../desktop/export-target'
import { jobNote } from '../desktop/job-note'
import { grant, grantedInputs, grantedMapping, grantedPath } from '../grants'
import { type Handlers, nothing, send } from '../ipc'

/** By id, how far each job in the queue has got. */
const queue = new Map<string, number>()

export const jobs = new JobsClient({
  script: join(__dirname, 'worker.js'),
  folder: join(app.getPath('userData'), 'jobs'),
  // Longer than for a session, since terminating this worker interrupts the whole queue.
  patienceMs: 5000,
  passwords: () => connections().allPasswords(),
  onEvent,
  onLost() {
    queue.clear()
    showProgress()
  },
})

function showProgress(): void {
  const sum = [...queue.values()].reduce((total, fraction) => total + fraction, 0)
  setProgress('jobs', queue.size > 0 ? sum / queue.size : null)
}

// The window may show in its folder whatever the history says was written.
function grantJob({ output, outcome }: Job): void {
  grant([output.kind === 'each' ? output.folder : output.path, outcome?.mendsFile, outcome?.droppedFile])
  grant(outcome?.files ?? [])
}
const grantFiles = (files: JobFile[]) => grant(files.map((file) => file.result?.output))
const grantWatches = (watches: Watch[]) => grant(watches.flatMap((watch) => [watch.folder, watch.outFolder]))

function onEvent(event: JobEvent): void {
  if (event.type === 'job' || event.type === 'finished') {
    grantJob(event.job)
    if (hasEnded(event.job)) queue.delete(event.job.id)
    else queue.set(event.job.id, event.job.fraction)
    showProgress()
  }
  if (event.type === 'files') grantFiles(event.files)
  if (event.type === 'watches') grantWatches(event.watches)
  const note = event.type === 'finished' && jobNote(event.job)
  if (note) notify(note.title, note.body)
  send('jobs', event)
}

/** Notes an export of the open file in the history. The export's own answer does not wait for that. */
export function recordExport(
  run: Pick<JobSpec, 'inputs' | 'mapping' | 'presetName'> & { path: string; startedAt: number },
  result: Result<Summary>,
): void {
  const { path, startedAt, ...rest } = run
  const single = run.inputs.length === 1
  const label = single ? run.inputs[0].name : count(run.inputs.length, 'file')
  const spec: JobSpec = { ...rest, label, output: { kind: single ? 'single' : 'merge', path }, overwrite: true }
  jobs
    .ask('record', { spec, startedAt, result: result.ok ? { summary: result.value } : { problem: result.problem } })
    .catch((error) => send('jobs', { type: 'problem', problem: toProblem(error) }))
}

export const inspectDatabase = (location: string) =>
  jobs.ask('previewLoad', { database: { location }, tables: [], output: defaultMapping().output })

const pickOutFolder = (near?: string) =>
  pickFolder({ purpose: 'export', title: 'Choose a folder for the tables', near })

async function add({ kind, ...spec }: Payload<'jobs:add'>[0]): Promise<Job | null> {
  if (kind === 'each') {
    const folder = await pickOutFolder(folderOfInputs(spec.inputs))
    // Choosing a folder is no consent to replace what is in it.
    return folder === null ? null : jobs.ask('add', { ...spec, output: { kind, folder }, overwrite: false })
  }
  const target = await pickExportTarget(spec.inputs, spec.mapping.output.format, inspectDatabase)
  if (!target) return null
  const mapping = { ...spec.mapping, output: { ...spec.mapping.output, format: target.format } }
  return jobs.ask('add', { ...spec, mapping, output: { kind, path: target.path }, overwrite: true })
}

async function runAgain(request: { id: string }): Promise<Job | null> {
  const { output } = (await jobs.ask('state')).jobs.find(({ id }) => id === request.id) ?? {}
  if (output?.kind === 'database') {
    const message = `Load it into ${databaseLabel(output.path)} again?`
    const detail =
      'If the job added rows, they are added a second time. If it replaced or updated them, edits made since are lost.'
    if (!(await confirm({ message, detail, yes: 'Load Again', no: 'Cancel' }))) return null
  }
  const changed = (await jobs.ask('changedOutputs', request)).map((path) => `“${basename(path)}”`)
  if (changed.length > 0) {
    const [has, it] = changed.length === 1 ? ['has', 'it'] : ['have', 'them']
    const message = `${someOf(changed)} ${has} changed since this job ran. Replace ${it}?`
    const detail = `Any edits made to ${it} will be lost.`
    if (!(await confirm({ message, detail, yes: 'Replace', no: 'Cancel' }))) return null
  }
  return jobs.ask('runAgain', request)
}

const byId = z.object({ id: z.string() })
const byFile = byId.extend({ file: z.int().nonnegative().optional() })
const mapped = z.object({ mapping: grantedMapping, presetName: z.string().nullable() })

export const jobHandlers: Handlers<'jobs'> = {
  'jobs:state': {
    payload: nothing,
    async handle() {
      const state = await jobs.ask('state')
      state.jobs.forEach(grantJob)
      grantWatches(state.watches)
      return state
    },
  },
  'jobs:add': {
    payload: mapped.extend({ label: z.string(), inputs: grantedInputs, kind: z.enum(['merge', 'each']) }),
    handle: add,
  },
  'jobs:files': {
    payload: byId,
    async handle(request) {
      const files = await jobs.ask('files', request)
      grantFiles(files)
      return files
    },
  },
  'jobs:cancel': { payload: byFile, handle: (request) => jobs.cancel(request) },
  'jobs:resume': {
    payload: byFile.extend({ repair: z.boolean().optional(), overwrite: z.boolean().optional() }),
    handle: (request) => jobs.ask('resume', request),
  },
  'jobs:run-again': { payload: byId, handle: runAgain },
  'jobs:remove': { payload: byId, handle: (request) => jobs.ask('remove', request) },
  'jobs:clear-history': { payload: nothing, handle: () => jobs.ask('clearHistory') },
  'jobs:pick-folder': {
    payload: z.object({ purpose: z.enum(['watch', 'output']) }),
    handle: ({ purpose }) =>
      purpose === 'output' ? pickOutFolder() : pickFolder({ purpose: 'open', title: 'Choose a folder to watch' }),
  },
  'jobs:add-watch': {
    payload: mapped.extend({ folder: grantedPath, outFolder: grantedPath, cron: z.string().nullable() }),
    handle: (watch) => jobs.ask('addWatch', watch),
  },
  'jobs:pause-watch': {
    payload: byId.extend({ paused: z.boolean() }),
    handle: (request) => jobs.ask('pauseWatch', request),
  },
  'jobs:remove-watch': { payload: byId, handle: (request) => jobs.ask('removeWatch', request) },
}
