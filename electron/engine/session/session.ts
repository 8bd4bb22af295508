import { RowanError, toProblem, usageError } from '../../../shared/errors'
import type { SessionEvent, SessionRequests } from '../../../shared/session'
import type { Progress, Summary } from '../../../shared/summary'
import { elementTree } from '../guess/candidates'
import { declinedIn } from '../run/choose-rewrites'
import { now } from '../run/options'
import { Labels } from '../survey/labels'
import { checkTarget } from '../targets/targets'
import { OpenFile, type SessionOptions } from './open-file'
import { fitOf } from './preset-fit'
import { scanRequests } from './scan-requests'

/** Each page of the preview reads a block again, so a session's are smaller than a conversion's. */
const BLOCK_SIZE = 2 << 20

type ExportRequest = Parameters<SessionRequests['export']>[0]

/** The engine as the window sees it: one open file at a time. */
export function createSession(emit: (event: SessionEvent) => void, given: SessionOptions = {}): SessionRequests {
  const options = { blockSize: BLOCK_SIZE, ...given }
  let file: OpenFile | null = null
  let exporting: { stop: AbortController; done: Promise<unknown> } | null = null

  function current(): OpenFile {
    if (!file) throw usageError('No file is open.')
    return file
  }

  /** The old file is closed after the new one is in place, so that requests in between find it. */
  async function swapFile(next: OpenFile | null): Promise<void> {
    const previous = file
    file = next
    exporting?.stop.abort()
    await Promise.all([previous?.close(), exporting?.done])
  }

  async function exportTo({ target: path, replace, mapping }: ExportRequest, signal: AbortSignal): Promise<Summary> {
    const began = now()
    const open = current()
    const target = {
      path,
      overwrite: replace === 'all',
      replaceable: replace === 'target' ? [path] : [],
      protect: open.dataset.inputs.map((input) => input.path),
    }
    const control = {
      signal,
      began,
      onProgress: (progress: Progress) => emit({ type: 'progress', task: 'export', progress }),
    }
    try {
      await checkTarget(target)
      return await open.export(target, control, mapping)
    } catch (error) {
      throw new RowanError(signal.aborted ? { kind: 'cancelled', message: 'Cancelled.' } : toProblem(error))
    }
  }

  const session: SessionRequests = {
    ...scanRequests(current, emit),
    open: ({ inputs, mapping, revision }) => swapFile(new OpenFile(inputs, mapping, revision, options, emit)),
    async setMapping({ mapping, revision }) {
      const open = current()
      if (open.dataset.isReadAs(mapping.input, declinedIn(mapping))) open.setMapping(mapping, revision)
      else await session.open({ inputs: open.dataset.inputs, mapping, revision })
    },
    stopReading: async () => current().setStopped(true),
    resumeReading: async () => current().setStopped(false),
    async page(request) {
      const { preview, version } = current()
      return { version, rows: (await preview?.page(request)) ?? [] }
    },
    text: async (range) => (await current().preview?.text(range)) ?? '',
    async sourceOfRow({ output, row }) {
      const source = await current().preview?.sourceOf(output, row)
      if (!source) throw usageError(`There is no row ${row + 1}.`)
      return source
    },
    async elements() {
      const { dataset, mapping } = current()
      return elementTree(dataset.survey.structure.document, new Labels(mapping.namespaces))
    },
    async fit({ mappings }) {
      const { document } = current().dataset.survey.structure
      return mappings.map((mapping) => fitOf(mapping, document))
    },
    describe: async ({ mapping, whole }) => (await current().layOut(mapping, whole)).table,
    firstRows: async ({ mapping, output, count }) => (await current().tryOut(mapping)).firstRows(output, count),
    export(request) {
      if (exporting) return Promise.reject(usageError('An export is already running.'))
      const stop = new AbortController()
      const summary = exportTo(request, stop.signal).finally(() => {
        exporting = null
      })
      exporting = { stop, done: summary.catch(() => {}) }
      return summary
    },
    cancelExport: async () => exporting?.stop.abort(),
    close: () => swapFile(null),
  }
  return session
}
