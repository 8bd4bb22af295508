import { resolve } from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { formatInFolders } from '../../shared/csv-input'
import { usageError } from '../../shared/errors'
import type { Input } from '../../shared/input'
import type { Outcome } from '../../shared/jobs'
import { formatOfPath } from '../../shared/output-formats'
import { isUrl } from '../../shared/server-url'
import { loadOutputMapping } from './flags/load-mapping'
import { addMappingFlags, addOutputFlags, type MappingFlags } from './flags/mapping-flags'
import { addRunFlags, type RunFlags, runOptionsOf } from './flags/run-flags'
import { interruptible } from './interruption'
import { describeNotices, describeOutcome } from './terminal/describe-outcome'
import { describeProblem } from './terminal/describe-problem'
import { rememberPaths, shownName } from './terminal/file-names'
import { reportingBoard } from './terminal/report-files'
import { say } from './terminal/say'

interface WatchFlags extends MappingFlags, RunFlags {
  outDir?: string
  cron?: string
  settle?: number
  force?: boolean
}

const HELP = `
Examples:
  rowan watch inbox --out-dir tables --preset monthly.rowan.json
  rowan watch inbox --out-dir tables --cron '30 6 * * 1-5'
  rowan watch inbox -o postgres://ann@localhost/shop --table orders --if-exists append`

export function addWatch(program: Command): void {
  const command = program
    .command('watch')
    .summary('convert the files that arrive in a folder')
    .description('Convert each file of a folder once, after it has stopped growing. Runs until Ctrl-C.')
    .argument('<DIR>', 'the folder to watch, with those inside it')
    .option('--out-dir <DIR>', 'where the outputs go')
    .addOption(
      new Option('-o, --output <DATABASE>', 'load each file into a database: a URL or a SQLite file').conflicts(
        'outDir',
      ),
    )
    .option('--cron <EXPR>', 'convert at these times, and not on arrival')
    .option('--settle <SECONDS>', 'how long a file must stay the same to count as complete (default: 2)', parseSeconds)
    .option('--force', 'also replace outputs that this watch did not write, or that were edited')
    .addHelpText('after', HELP)
    .action((folder: string, flags: WatchFlags) =>
      interruptible((signal) => run(folder, flags, signal), { isNormalEnd: true }),
    )
  addMappingFlags(command)
  addOutputFlags(command)
  addRunFlags(command)
}

async function run(folder: string, flags: WatchFlags, signal: AbortSignal): Promise<void> {
  const { outDir, cron = null, force: overwrite = false, quiet = false } = flags
  if (folder === '' || outDir === '') throw usageError('The name of a folder is empty.')
  if (!outDir && !flags.output) throw usageError('Name a folder for the outputs with --out-dir, or a database with -o.')
  if (outDir && isUrl(outDir)) throw usageError('--out-dir takes a folder. Name a database with -o.')
  const isOtherFile = flags.output && !isUrl(flags.output) && (formatOfPath(flags.output) ?? 'sqlite') !== 'sqlite'
  if (isOtherFile) throw usageError('A watch writes files with --out-dir. -o takes a database: a URL or a SQLite file.')
  const { mapping, notices, presetName } = await loadOutputMapping(
    flags.output ? { ...flags, format: 'database' } : flags,
  )
  const target = flags.output ? (await import('./load-target')).databaseTarget(flags.output, true) : null
  const databaseAt = (location: string) => ({ location, password: target?.password })
  const { loadEach } = await import('../jobs/batch/load-files')
  const { checkWatch, watchFolder } = await import('../jobs/watch/watch-folder')
  const { convertEach } = await import('../jobs/batch/convert-each')
  const spec = {
    folder: resolve(folder),
    outFolder: target?.location ?? resolve(outDir as string),
    mapping,
    presetName,
    cron,
  }
  await checkWatch(spec, databaseAt)

  const log = (lines: string[]) => quiet || say(lines)
  const onConverted = ({ name }: Input, outcome: Outcome) =>
    log([`${localTime(Date.now())} ${shownName(name)}`, ...describeOutcome(outcome).map((line) => `  ${line}`)])
  log([...describeNotices(notices), `Watching ${folder}. Ctrl-C stops.`])

  await watchFolder(spec, {
    signal,
    databaseAt,
    settleMs: flags.settle === undefined ? undefined : flags.settle * 1000,
    async convert(inputs) {
      rememberPaths(inputs)
      const board = reportingBoard(inputs, quiet)
      const request = { inputs, mapping, presetName, folder: spec.outFolder, overwrite, resume: true }
      const options = { ...runOptionsOf(flags, signal), onConverted }
      if (target) await loadEach({ inputs, mapping, target, merge: false }, board, options)
      else await convertEach(request, board, options)
      return board.files
    },
    onSkipped: (names) =>
      log(
        names.map(
          (name) => `${name}: notice: This is not ${formatInFolders(mapping).toUpperCase()} data, and was passed over.`,
        ),
      ),
    onNextRun: (time) => log([`The next run is at ${localTime(time)}.`]),
    onProblem: (problem) => (problem ? say(describeProblem(problem)) : log([`Watching ${folder} again.`])),
  })
}

function parseSeconds(text: string): number {
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : 0
  if (seconds <= 0 || seconds > 86_400)
    throw new InvalidArgumentError('Give a number of seconds, above 0 and up to a day.')
  return seconds
}

/** `2025-03-04 06:30:00`. */
function localTime(time: number): string {
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000)
  return shifted.toISOString().slice(0, 19).replace('T', ' ')
}
