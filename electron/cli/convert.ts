import { type Command, Option } from 'commander'
import { usageError } from '../../shared/errors'
import type { OutputFormat } from '../../shared/mapping'
import { formatOfPath } from '../../shared/output-formats'
import { isUrl } from '../../shared/server-url'
import { convertToOne } from './convert-to-one'
import type { ConvertFlags } from './flags/convert-flags'
import { loadOutputMapping } from './flags/load-mapping'
import { addMappingFlags, addOutputFlags } from './flags/mapping-flags'
import { addRunFlags, runOptionsOf } from './flags/run-flags'
import { gatherInputs } from './gather-inputs'
import { interruptible } from './interruption'
import { describeNotices } from './terminal/describe-outcome'
import { say } from './terminal/say'

/** CSV under one of these names would only fail later, in the program that opens it. */
const FOREIGN_EXTENSION = /\.(json|xls|xlsm|xlsb|ods|gz|zip|pdf)$/i

const HELP = `
Examples:
  rowan convert orders.xml -o orders.csv
  rowan convert orders.xml -o orders.xlsx --repeats tables
  rowan convert orders.xml --record line --column sku=sku --column order=../@no
  rowan convert edited.csv --preset orders.rowan.json -o orders.xml
  rowan convert orders.xml -o postgres://ann@localhost/shop --table orders --if-exists append
  rowan convert inbox -o all.csv
  rowan convert inbox --out-dir tables --preset monthly.rowan.json --resume`

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .summary('write XML as a table')
    .description('Write XML as a table. Several inputs are merged into one, or with --out-dir get one each.')
    .argument('<FILE...>', 'XML or CSV files (also gzipped), zip files or folders; - is standard input')
    .option(
      '-o, --output <OUT>',
      'a .csv, .tsv, .xlsx, .sqlite, .jsonl, .parquet or .xml file, or a postgres:// or mysql:// URL (default: standard output)',
    )
    .addOption(new Option('--out-dir <DIR>', 'write one output for each input').conflicts(['output', 'savePreset']))
    .option('--force', 'replace outputs that exist')
    .option('--resume', 'with --out-dir or a database, convert only the files that are not finished')
    .option('--save-preset <FILE>', 'save the mapping that ran, with its columns fixed')
    .addOption(
      new Option('--query <SQL>', 'read the result of a query; FILE is then a database URL or a SQLite file').conflicts(
        ['outDir', 'resume', 'member'],
      ),
    )
    .option('--member <NAME>', 'of a zip file, read only this member')
    .addHelpText('after', HELP)
    .action(run)
  addMappingFlags(command)
  addOutputFlags(command)
  addRunFlags(command)
}

async function run(files: string[], flags: ConvertFlags): Promise<void> {
  if ([flags.output, flags.outDir, flags.savePreset].includes('')) throw usageError('The name of an output is empty.')
  const path = flags.output === '-' ? undefined : flags.output
  if (flags.outDir && isUrl(flags.outDir)) throw usageError('--out-dir takes a folder. Name a database with -o.')
  const { mapping, notices } = await loadOutputMapping(
    flags,
    flags.format || isUrl(path ?? '') ? undefined : formatOfOutput(path),
    files,
  )
  const load = mapping.output.format === 'database' ? await import('./load-target') : null
  const database = load?.databaseTarget(path as string, flags.resume ?? false)
  if (database?.once && flags.savePreset)
    throw usageError('--save-preset cannot go with --resume, which loads each file by itself.')
  let lastWords = path === undefined ? 'Stopped.' : `Stopped. Nothing was written to ${path}.`
  if (database) lastWords = `Stopped. A load that had not reached its end has changed nothing in ${database.location}.`

  await interruptible(
    async (signal) => {
      const gathered = await gatherInputs(files, flags, mapping)
      const options = { ...runOptionsOf(flags, signal), passwordOf: () => gathered.password }
      if (!flags.quiet) say(describeNotices([...notices, ...gathered.notices]))
      if (database?.once) {
        lastWords = 'Stopped. The same command goes on with the files that are not loaded.'
        await load?.loadNewFiles(gathered, mapping, database, flags.quiet ?? false, options)
      } else if (flags.outDir === undefined) {
        await convertToOne(gathered, mapping, database ?? path, flags, options)
        lastWords = ''
      } else {
        lastWords = 'Stopped. Add --resume to go on with the files that are not finished.'
        const { convertToFolder } = await import('./convert-to-folder')
        await convertToFolder(gathered.inputs, mapping, flags.outDir, flags, options)
      }
    },
    { onStopped: () => say(lastWords ? [lastWords] : []) },
  )
}

function formatOfOutput(path: string | undefined): OutputFormat | undefined {
  const foreign = path && FOREIGN_EXTENSION.exec(path)
  if (foreign) {
    throw usageError(
      `Rowan does not write ${foreign[0]} files. End the name in .csv, .tsv, .xlsx, .sqlite, .jsonl, .parquet or .xml, or give --format.`,
    )
  }
  return (path && formatOfPath(path)) || undefined
}
