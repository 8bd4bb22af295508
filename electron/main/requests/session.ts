import { basename, join } from 'node:path'
import * as z from 'zod'
import { RowanError, toProblem, usageError } from '../../../shared/errors'
import { type Payload, resultOf } from '../../../shared/ipc'
import type { Mapping } from '../../../shared/mapping'
import type { Summary } from '../../../shared/summary'
import { parseJsonOrNull } from '../../jobs/stored-file'
import { SessionClient } from '../../worker/session-client'
import { connections } from '../connections'
import { isUnderWay, setProgress } from '../desktop/activity'
import { confirm, exists } from '../desktop/dialogs'
import { pickExportTarget } from '../desktop/export-target'
import { grant, grantedInputs, grantedMapping } from '../grants'
import { check, type Handlers, nothing, send } from '../ipc'
import { changes } from '../menu/changes'
import { inspectDatabase, recordExport } from './jobs'

export const session = new SessionClient({
  script: join(__dirname, 'worker.js'),
  patienceMs: 2000,
  passwords: () => connections().allPasswords(),
  onLost: (problem) => send('session:lost', problem),
  onEvent(event) {
    if (event.type === 'view') return send('session:view', event.json)
    if (event.type === 'scan') return send('session:scan', event)
    if (event.task === 'export' && isUnderWay('export')) setProgress('export', event.progress.fraction)
    send('session:progress', event)
  },
})

export function closeSession(): void {
  session.close()
  changes.emit('open-file')
}

type ExportRequest = Payload<'session:export'>[0]

/** From the dialog's opening to the export's end. A menu shortcut still works while a dialog is open on some systems. */
let exportAskedFor = false

async function exportOnce(request: ExportRequest): Promise<Summary | null> {
  if (exportAskedFor) throw usageError('An export is already under way.')
  exportAskedFor = true
  return exportTable(request).finally(() => {
    exportAskedFor = false
  })
}

/** The save dialog has asked about replacing the file if it is there, but knows nothing of those written beside it. */
async function exportTo(path: string, mapping: Mapping): Promise<Summary> {
  const inputs = session.file?.inputs
  try {
    return await session.export(path, mapping, (await exists(path)) ? 'target' : 'nothing')
  } catch (error) {
    const { remedy, file = path } = toProblem(error)
    if (remedy?.action !== 'overwrite') throw error
    const message = `“${basename(file)}” already exists. Replace it?`
    const detail = `It is written together with “${basename(path)}”. Any other such file is replaced too.`
    const agreed = await confirm({ message, detail, yes: 'Replace', no: 'Cancel' })
    if (!agreed || session.file?.inputs !== inputs) throw new RowanError({ kind: 'cancelled', message: 'Cancelled.' })
    return session.export(path, mapping, 'all')
  }
}

async function exportTable({ presetName, mapping: json }: ExportRequest): Promise<Summary | null> {
  const asked = session.openFile()
  const mapping = json === undefined ? asked.mapping : parseMapping(json)
  const target = await pickExportTarget(asked.inputs, mapping.output.format, inspectDatabase)
  // Another file may have been opened from outside while the dialog was up.
  if (!target || session.file?.inputs !== asked.inputs) return null

  const { inputs } = asked
  const ran = { ...mapping, output: { ...mapping.output, format: target.format } }
  const startedAt = Date.now()
  send('export:started', { target: target.path })
  setProgress('export', 0)
  const result = await resultOf(() => exportTo(target.path, ran))
  setProgress('export', null)

  recordExport({ inputs, mapping: ran, presetName, path: target.path, startedAt }, result)
  if (!result.ok) throw new RowanError(result.problem)
  grant([...result.value.files, result.value.mendsFile, result.value.droppedFile])
  return result.value
}

const index = z.int().nonnegative()
const revised = z.object({ mapping: z.string(), revision: z.number() })
const parseMapping = (json: string) => check(grantedMapping, parseJsonOrNull(json))
const rowRange = z.object({ output: index, from: index, count: index })

export const sessionHandlers: Handlers<'session'> = {
  'session:open': {
    payload: revised.extend({ inputs: grantedInputs }),
    handle(file) {
      const opened = session.open({ ...file, mapping: parseMapping(file.mapping) })
      // The worker gets its call before the menu is built anew.
      setImmediate(() => changes.emit('open-file'))
      return opened
    },
  },
  'session:set-mapping': {
    payload: revised,
    handle: (change) => session.setMapping({ ...change, mapping: parseMapping(change.mapping) }),
  },
  'session:stop-reading': { payload: nothing, handle: () => session.interrupt('stopReading') },
  'session:resume-reading': { payload: nothing, handle: () => session.resumeReading() },
  'session:page': {
    payload: rowRange.extend({
      fromColumn: index,
      columnCount: index,
      cellLimit: index.nullable(),
      around: z.string().exactOptional(),
    }),
    handle: (request) => session.ask('page', request),
  },
  'session:text': { payload: rowRange, handle: (range) => session.ask('text', range) },
  'session:source-of-row': {
    payload: z.object({ output: index, row: index }),
    handle: (row) => session.ask('sourceOfRow', row),
  },
  'session:find': {
    payload: z.object({ output: index, text: z.string().min(1), ticket: index }),
    handle: (request) => session.ask('find', request),
  },
  'session:next-match': {
    payload: z.object({ from: z.object({ row: z.int(), column: z.int() }), backward: z.boolean() }),
    handle: (request) => session.ask('nextMatch', request),
  },
  'session:first-match': {
    payload: z.object({ column: index }),
    handle: (request) => session.ask('firstMatch', request),
  },
  'session:elsewhere': {
    payload: z.object({ output: index, text: z.string().min(1), inGrid: index, ticket: index }),
    handle: (request) => session.ask('elsewhere', request),
  },
  'session:profile': {
    payload: z.object({ output: index, column: index, ticket: index }),
    handle: (request) => session.ask('profile', request),
  },
  'session:sum': {
    payload: rowRange.extend({ columns: z.array(index), ticket: index }),
    handle: (request) => session.ask('sum', request),
  },
  'session:cancel-scan': {
    payload: z.object({ kind: z.enum(['find', 'elsewhere', 'profile', 'sum']) }),
    handle: (request) => session.ask('cancelScan', request),
  },
  'session:elements': { payload: nothing, handle: () => session.ask('elements') },
  'session:fit': {
    payload: z.object({ mappings: z.array(z.string()) }),
    handle: ({ mappings }) => session.ask('fit', { mappings: mappings.map(parseMapping) }),
  },
  'session:describe': {
    payload: z.object({ mapping: z.string(), whole: z.boolean() }),
    handle: async ({ mapping, whole }) =>
      JSON.stringify(await session.ask('describe', { mapping: parseMapping(mapping), whole })),
  },
  'session:first-rows': {
    payload: z.object({ mapping: z.string(), output: index, count: index }),
    handle: (request) => session.ask('firstRows', { ...request, mapping: parseMapping(request.mapping) }),
  },
  'session:export': {
    payload: z.object({ presetName: z.string().nullable(), mapping: z.string().exactOptional() }),
    handle: exportOnce,
  },
  'session:cancel-export': { payload: nothing, handle: () => session.interrupt('cancelExport') },
  'session:close': { payload: nothing, handle: closeSession },
}
