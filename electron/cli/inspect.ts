import type { Command } from 'commander'
import { inspect } from '../engine'
import { loadMapping } from './flags/load-mapping'
import { addMappingFlags, type MappingFlags } from './flags/mapping-flags'
import { addRunFlags, type RunFlags, runOptionsOf } from './flags/run-flags'
import { gatherInputs } from './gather-inputs'
import { interruptible } from './interruption'
import { describeGuess } from './terminal/describe-guess'
import { describeInspection, inspectionAsJson } from './terminal/describe-inspection'
import { printable, printableJson } from './terminal/printable'
import { ProgressBar } from './terminal/progress-bar'
import { showStatus } from './terminal/say'
import { print } from './terminal/standard-output'

interface InspectFlags extends MappingFlags, RunFlags {
  json?: boolean
  explain?: boolean
  member?: string
  query?: string
}

const HELP = `
Examples:
  rowan inspect orders.xml
  rowan inspect orders.xml --record line
  rowan inspect orders.xml --preset monthly.rowan.json --json`

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .summary('show the table that a file gives, without writing it')
    .description('Show the record, the columns and what would be left out. The whole file is read.')
    .argument('<FILE...>', 'XML or CSV files (also gzipped), zip files or folders; - is standard input')
    .option('--json', 'print JSON, for programs')
    .option('--explain', 'also say why the guessed record came first')
    .option('--query <SQL>', 'read the result of a query; FILE is then a database URL or a SQLite file')
    .option('--member <NAME>', 'of a zip file, read only this member')
    .addHelpText('after', HELP)
    .action((files: string[], flags: InspectFlags) =>
      interruptible((signal) => run(files, flags, signal), { onStopped: () => showStatus(null) }),
    )
  addMappingFlags(command)
  addRunFlags(command)
}

async function run(files: string[], flags: InspectFlags, signal: AbortSignal): Promise<void> {
  const loaded = await loadMapping(flags)
  const gathered = await gatherInputs(files, flags, loaded.mapping)
  const options = {
    ...runOptionsOf(flags, signal),
    passwordOf: () => gathered.password,
    onProgress: new ProgressBar(!flags.quiet).follow,
  }
  const found = await inspect(gathered.inputs, loaded.mapping, options)
  const inspection = { ...found, notices: [...loaded.notices, ...gathered.notices, ...found.notices] }
  showStatus(null)
  const lines = flags.json
    ? [printableJson({ ...inspectionAsJson(inspection), ...(flags.explain && { explanation: found.explanation }) })]
    : [...describeInspection(inspection), ...(flags.explain ? describeGuess(found) : [])].map(printable)
  await print(`${lines.join('\n')}\n`)
}
