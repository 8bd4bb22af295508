import { statSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatInFolders } from '../../../shared/csv-input'
import type { Database } from '../../../shared/database'
import { type Problem, RowanError, toProblem, usageError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { JobFile, WatchSpec } from '../../../shared/jobs'
import { formatOfPath } from '../../../shared/output-formats'
import { checkMapping, checkTarget, listInputs, unloadedInputs } from '../../engine'
import { realPathOf } from '../../files/real-path'
import { Ledger, ledgerPathIn, stampOf } from '../batch/ledger'
import { checkEachLoad } from '../batch/load-files'
import { makeFolder } from '../batch/output-folder'
import { Arrivals } from './arrivals'
import { nextRunAt, sleepUntil } from './schedule'

const SETTLE_MS = 2000
const LOOK_EVERY_MS = 500
/** A huge folder is looked at less often, so that watching takes no more than this share of a core. */
const LOOKING_SHARE = 0.05
/** What repair saves beside an output. */
const SAVED_BY_REPAIR = /\.(dropped\.xml|mends\.txt)$/

interface Watcher {
  signal: AbortSignal
  /** How long a file must stay the same to count as complete. */
  settleMs?: number
  /** Adds the password, for a watch that loads a database. */
  databaseAt(location: string): Database
  /** Converts them, noting each in the output folder's ledger or in the database, and resolves with how each went. */
  convert(inputs: Input[]): Promise<JobFile[]>
  onSkipped?(names: string[]): void
  onNextRun?(time: number): void
  /** Called when a problem begins or changes, and with null when it is over. */
  onProblem(problem: Problem | null): void
}

/** Rejects with what would keep the folder from being watched at all. */
export async function checkWatch(
  { folder, outFolder, cron, mapping }: WatchSpec,
  databaseAt: Watcher['databaseAt'],
): Promise<void> {
  if (cron !== null) nextRunAt(cron)
  await checkMapping(mapping)
  try {
    if (!statSync(folder).isDirectory()) throw Object.assign(new Error(), { code: 'ENOTDIR' })
  } catch (error) {
    throw folderFault(error, folder)
  }
  if (mapping.output.format === 'database') {
    await checkEachLoad(mapping)
    return checkTarget({ ...databaseAt(outFolder), run: '', once: true }, mapping)
  }
  makeFolder(outFolder)
  const looksLikeInput = formatInFolders(mapping) === 'csv' || mapping.output.format === 'xml'
  if (looksLikeInput && realPathOf(folder) === realPathOf(outFolder)) {
    throw usageError(
      'In one folder, the files that arrive could not be told from those written. Choose another output folder.',
    )
  }
  await Ledger.open(ledgerPathIn(outFolder))
}

/** Converts each file of a folder once, until `signal` aborts. Faults are reported, and watching goes on. */
export async function watchFolder(spec: WatchSpec, watcher: Watcher): Promise<void> {
  const { signal, settleMs = SETTLE_MS } = watcher
  const arrivals = new Arrivals(spec.folder, settleMs, outputRecogniser(spec))
  const look = () => arrivals.look().catch((error) => Promise.reject(folderFault(error, spec.folder)))
  let reported: string | undefined

  while (!signal.aborted) {
    let problem: Problem | null = null
    let pauseMs = LOOK_EVERY_MS
    try {
      if (spec.cron !== null) {
        const time = nextRunAt(spec.cron)
        watcher.onNextRun?.(time)
        await sleepUntil(time, signal)
        await look()
        // Timers may fire a moment early by the clock that sightings go by.
        await sleep(settleMs + 10, undefined, { signal })
      }
      const lookedAt = performance.now()
      await look()
      if (spec.cron === null) pauseMs = Math.max(pauseMs, (performance.now() - lookedAt) / LOOKING_SHARE)
      await convertSettled(arrivals, lookedAt, spec, watcher)
    } catch (error) {
      problem = toProblem(error)
    }
    if (signal.aborted) return
    if (problem?.message !== reported) watcher.onProblem(problem)
    reported = problem?.message
    await sleep(pauseMs, undefined, { signal }).catch(() => {})
  }
}

async function convertSettled(arrivals: Arrivals, lookedAt: number, spec: WatchSpec, watcher: Watcher): Promise<void> {
  const settled = arrivals.takeSettled(lookedAt)
  if (settled.size === 0) return
  try {
    // Listing the whole folder gives each file the name, and so the output, that converting the folder would.
    const found = (await listInputs([spec.folder], formatInFolders(spec.mapping))).inputs.filter((input) =>
      settled.has(input.path),
    )
    const withXml = new Set(found.map((input) => input.path))
    const skipped = [...settled].filter((path) => !withXml.has(path))
    if (skipped.length > 0) watcher.onSkipped?.(skipped.map((path) => relative(spec.folder, path)))

    const inputs = await notYetConverted(found, spec, watcher)
    if (inputs.length === 0) return
    for (const { index, problem } of await watcher.convert(inputs)) {
      if (problem && mayPass(problem)) arrivals.putBack(inputs[index].path)
    }
  } catch (error) {
    for (const path of settled) arrivals.putBack(path)
    throw error
  }
}

async function notYetConverted(found: Input[], { outFolder, mapping }: WatchSpec, watcher: Watcher): Promise<Input[]> {
  if (mapping.output.format === 'database') {
    return unloadedInputs({ ...watcher.databaseAt(outFolder), run: '', once: true }, mapping, found, watcher.signal)
  }
  // Only the input counts here: an output that someone has collected is not written a second time.
  const { entries } = await Ledger.open(ledgerPathIn(outFolder))
  return found.filter(({ name, path }) => entries.get(name)?.done?.input !== stampOf(path))
}

/** A damaged file stays damaged until it changes. A full disk or a missing permission can be put right meanwhile. */
function mayPass({ kind, passing, remedy }: Problem): boolean {
  return passing === true || (kind === 'output' && !remedy) || kind === 'unreadable-input'
}

/** The output folder may be the watched one or lie inside it, and what Rowan writes must not come back as input. */
function outputRecogniser({ folder, outFolder }: WatchSpec): (path: string) => boolean {
  const real = (path: string) => {
    try {
      return realPathOf(path)
    } catch {
      return path
    }
  }
  const outputs = join(folder, relative(real(folder), real(outFolder)))
  return (path) =>
    path === outputs ||
    (dirname(path) === outputs && ((formatOfPath(path) ?? 'xml') !== 'xml' || SAVED_BY_REPAIR.test(basename(path))))
}

function folderFault(error: unknown, folder: string): RowanError {
  const causes: Record<string, string> = {
    ENOENT: 'There is no such folder.',
    ENOTDIR: 'This is not a folder.',
    EACCES: 'You do not have permission to read this folder.',
  }
  const { code = '', message } = error as NodeJS.ErrnoException
  return new RowanError({
    kind: 'unreadable-input',
    file: folder,
    message: causes[code] ?? `The folder could not be read (${message}).`,
  })
}
