import { printPair } from '../../../shared/command-line'
import type { Problem, Remedy } from '../../../shared/errors'
import type { JobFile } from '../../../shared/jobs'
import { shownName } from './file-names'
import { flag } from './wording'

/** In the form that compilers use, which editors and terminals turn into a link. */
export function describeProblem({ kind, file, place, message, remedy, violations = [] }: Problem): string[] {
  // A fault of an output names its file in the message.
  const name = file === undefined || (kind === 'output' && message.includes(file)) ? '' : shownName(file)
  const where = place ? `${name}:${place.line}:${place.column}` : name
  const [first, ...further] = message.split('\n')
  return [
    ...violations.map((violation) => `${name}:${violation.line}: error: ${violation.message}`),
    `${where ? `${where}: ` : ''}error: ${first}`,
    ...[...further, ...(place?.excerpt?.split('\n') ?? [])].map((line) => `  ${line}`),
    ...(remedy ? [describeRemedy(remedy)] : []),
  ]
}

export function describeRetry({ name, problem, attempt }: JobFile): string {
  return `${shownName(name)}: ${problem?.message} Trying again (${attempt?.next} of ${attempt?.of}).`
}

function describeRemedy(remedy: Remedy): string {
  switch (remedy.action) {
    case 'repair':
      return 'Add --repair to mend the file as it is read. Each mend is listed.'
    case 'choose-encoding': {
      const choices = remedy.suggestions.map((name) => flag('--input-encoding', name))
      return choices.length > 0 ? `Try ${choices.join(' or ')}.` : "Name the file's encoding with --input-encoding."
    }
    case 'choose-record':
      return remedy.suggestion
        ? `Try ${flag('--record', remedy.suggestion)}.`
        : 'Choose the record with --record. rowan inspect lists the candidates.'
    case 'join-repeat':
      return `Add ${flag('--repeat', printPair(remedy.path, 'join'))} to put its values in one cell.`
    case 'read-as-csv':
      return 'Add --input-format csv to read it as CSV.'
    case 'read-as-log':
      return 'It looks like a log with XML on its lines. Add --tidy to read it, or --log-lines.'
    case 'list-csv':
      return 'Add --input-format csv to read the CSV files in it.'
    case 'overwrite':
      return 'Add --force to replace it.'
    case 'choose-if-exists':
      return 'Say what to do with --if-exists: replace, append or upsert. --table names another table.'
    case 'choose-output-encoding':
      return 'Use --output-encoding utf-8, which has every character.'
  }
}
