import { RowanError, usageError } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import type { ScanKind } from '../../../shared/scans'
import type { ScanRequests, SessionEvent } from '../../../shared/session'
import { withLookUps } from '../run/look-ups'
import type { OpenFile } from './open-file'
import type { Preview, ScanControl } from './preview'
import type { Search } from './table-scans'

const REPORT_EVERY_MS = 80

/** Answers the window's questions about whole tables. A new question of one kind cancels the last of that kind. */
export function scanRequests(current: () => OpenFile, emit: (event: SessionEvent) => void): ScanRequests {
  const running = new Map<ScanKind, AbortController>()
  let search: { of: Preview; search: Search } | null = null

  async function run<Answer>(
    kind: ScanKind,
    { ticket, output, columns = [] }: { ticket: number; output: number; columns?: number[] },
    ask: (scans: typeof import('./table-scans'), preview: Preview, control: ScanControl) => Promise<Answer>,
  ): Promise<Answer> {
    running.get(kind)?.abort()
    const stop = new AbortController()
    running.set(kind, stop)
    const file = current()
    const { preview } = file
    if (!preview?.account) throw new RowanError({ kind: 'cancelled', message: 'The table is still changing.' })
    const width = preview.layout.plan.tables[output]?.spec.columns.length
    if (!width || columns.some((column) => column >= width)) throw usageError('The table has no such column.')

    const { signal } = stop
    preview.closing.signal.addEventListener('abort', () => stop.abort(), { signal })
    let reported = performance.now()
    function onProgress(fraction: number): void {
      if (performance.now() - reported < REPORT_EVERY_MS) return
      reported = performance.now()
      emit({ type: 'scan', progress: { kind, ticket, fraction, found: search?.search.found ?? 0 } })
    }
    try {
      const scans = await import('./table-scans')
      signal.throwIfAborted()
      return await ask(scans, preview, { signal, onProgress, turn: () => file.afterExport(signal) })
    } catch (error) {
      throw signal.aborted ? new RowanError({ kind: 'cancelled', message: 'Cancelled.' }) : error
    }
  }

  return {
    find: (request) =>
      run('find', request, ({ Search }, preview, control) => {
        search = { of: preview, search: new Search(preview, request) }
        return search.search.count(control)
      }),
    elsewhere: (request) =>
      run('elsewhere', request, async (_, { layout, account }, control) => {
        const file = current()
        const layOut = async (mapping: Mapping) =>
          withLookUps(file.dataset, await file.layOut(mapping, true, control.signal), { signal: control.signal })
        const { findElsewhere } = await import('./find-elsewhere')
        return account ? findElsewhere({ dataset: file.dataset, layout, account, layOut }, request, control) : []
      }),
    firstMatch: async ({ column }) => (search?.of === current().preview ? search.search.first(column) : null),
    nextMatch: async ({ from, backward }) =>
      search?.of === current().preview ? search.search.next(from, backward) : null,
    profile: ({ column, ...request }) =>
      run('profile', { ...request, columns: [column] }, ({ profileOf }, preview, control) =>
        profileOf(preview, request.output, column, control),
      ),
    sum: (request) => run('sum', request, ({ sumOf }, preview, control) => sumOf(preview, request, control)),
    cancelScan: async ({ kind }) => running.get(kind)?.abort(),
  }
}
