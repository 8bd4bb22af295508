import type { Command } from 'commander'
import { type Problem, toProblem } from '../../shared/errors'
import { defaultMapping } from '../../shared/mapping'
import { count } from '../../shared/wording'
import { validate } from '../engine'
import { EXIT } from './exit-status'
import { absolutePath } from './flags/mapping-flags'
import { runOptionsOf } from './flags/run-flags'
import { gatherInputs } from './gather-inputs'
import { interruptible } from './interruption'
import { describeNotices } from './terminal/describe-outcome'
import { describeProblem } from './terminal/describe-problem'
import { shownName } from './terminal/file-names'
import { printableJson } from './terminal/printable'
import { say } from './terminal/say'
import { print } from './terminal/standard-output'
import { grouped } from './terminal/wording'

interface ValidateFlags {
  schema: string
  inputEncoding?: string
  member?: string
  json?: boolean
  quiet?: boolean
}

const HELP = `
Examples:
  rowan validate orders.xml --schema orders.xsd
  rowan validate inbox --schema orders.xsd --json`

export function addValidate(program: Command): void {
  program
    .command('validate')
    .summary('check XML against a schema')
    .description('Check XML against an XML Schema (XSD 1.0). The exit status is 1 unless every file is valid.')
    .argument('<FILE...>', 'XML files (also gzipped), zip files or folders; - is standard input')
    .requiredOption('--schema <XSD>', 'the schema; what it includes or imports must be in its folder', absolutePath)
    .option('--input-encoding <NAME>', 'read the input in this encoding (default: auto)')
    .option('--member <NAME>', 'of a zip file, read only this member')
    .option('--json', 'print JSON, for programs')
    .option('-q, --quiet', 'report only errors')
    .addHelpText('after', HELP)
    .action((files: string[], flags: ValidateFlags) => interruptible((signal) => run(files, flags, signal)))
}

/** Any problem but a breach of the schema is the file's one error. */
function errorsOf(problem: Problem | null): { line: number | null; message: string }[] {
  if (!problem) return []
  const errors = problem.violations ?? [{ line: problem.place?.line ?? null, message: problem.message }]
  return errors.map(({ line, message }) => ({ line, message }))
}

async function run(files: string[], flags: ValidateFlags, signal: AbortSignal): Promise<void> {
  const mapping = defaultMapping()
  const encoding = flags.inputEncoding === 'auto' ? null : (flags.inputEncoding ?? null)
  const input = { ...mapping.input, format: 'xml' as const, encoding, schema: flags.schema }
  const { inputs, notices } = await gatherInputs(files, flags, mapping)
  const isTalkative = !flags.quiet && !flags.json
  if (isTalkative) say(describeNotices(notices))

  const results = []
  for (const each of inputs) {
    const problem = await validate(each, input, runOptionsOf({ fastLane: true }, signal)).then(
      () => null,
      (error) => {
        const found = toProblem(error)
        // A fault of the schema would be the same for every file.
        if (found.kind === 'usage' || found.kind === 'cancelled') throw error
        const remedy = found.remedy?.action === 'choose-encoding' ? found.remedy : undefined
        return { ...found, file: each.name, remedy }
      },
    )
    if (problem && !flags.json) say(describeProblem(problem))
    if (!problem && isTalkative) say([`${shownName(each.name)} is valid.`])
    results.push({ file: each.name, valid: problem === null, errors: errorsOf(problem) })
  }
  const valid = results.filter((result) => result.valid).length
  if (flags.json) await print(`${printableJson({ files: results })}\n`)
  else if (inputs.length > 1 && isTalkative) say([`Valid: ${grouped(valid)} of ${count(inputs.length, 'file')}.`])
  if (valid < inputs.length) process.exitCode = EXIT.failed
}
