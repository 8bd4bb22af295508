import { printPair } from '../../../shared/command-line'
import { describeLoad } from '../../../shared/database'
import type { Outcome } from '../../../shared/jobs'
import type { Mend, Notice } from '../../../shared/notices'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { describeMissingRows, describeOtherTables } from '../../../shared/rows-left-out'
import { isUrl } from '../../../shared/server-url'
import { type Account, type LeftOut, type Misfits, MOST_PATHS_WITH_FIXES, type Summary } from '../../../shared/summary'
import { count as counted, someOf } from '../../../shared/wording'
import { shownName } from './file-names'
import { aligned, duration, flag, glimpse, grouped, shortPath } from './wording'

const PATHS_SHOWN = 50

/** "Read 4 records, filtered out 1, wrote 3 rows", to be ended by the caller. */
export function describeCounts({ records, filteredOut, beyondLimit, rows }: Account): string {
  const filtered = filteredOut > 0 ? `filtered out ${counted(filteredOut, 'row')}, ` : ''
  const limited = beyondLimit > 0 ? `left out ${counted(beyondLimit, 'row')} beyond the limit, ` : ''
  return `Read ${counted(records, 'record')}, ${filtered}${limited}wrote ${counted(rows, 'row')}`
}

/** The whole account of one output. For an ordinary file it is one line. */
export function describeOutcome(outcome: Outcome): string[] {
  const { columns, files, seconds } = outcome
  const where = files.length > 0 ? ` to ${isUrl(files[0]) ? files[0] : shortPath(files[0])}` : ''
  return [
    ...describeRepair(outcome),
    ...describeRowsLeftOut(outcome),
    `${describeCounts(outcome)} of ${counted(columns, 'column')}${where} in ${duration(seconds)}.`,
    ...outcome.linkedTables.map(({ name, rows }, at) => {
      const file = files[at + 1]
      return `Wrote ${counted(rows, 'row')} of the linked table ${name}${file ? ` to ${shortPath(file)}` : ''}.`
    }),
    ...describeLoaded(outcome),
    ...describeRemarks(outcome),
  ]
}

export function describeLoaded({ loaded }: Outcome): string[] {
  return loaded ? [describeLoad(loaded)] : []
}

/** One line: what `--tidy` did, or what it would do. */
export function describeTidying({ suggestions, mapping }: Summary, tidy: boolean): string[] {
  // Types change nothing in a format of text.
  const isText = OUTPUT_FORMATS[mapping.output.format].isText
  const told = suggestions.filter(({ kind, applied }) => applied === tidy && !(kind === 'types' && isText))
  const list = [...new Set(told.map(({ summary }) => summary))].join(', ')
  return told.length === 0 ? [] : [tidy ? `Tidied: ${list}.` : `--tidy would give: ${list}.`]
}

/** A table that lacks rows looks complete, so this comes first. */
export function describeRowsLeftOut({ missingRows, otherTables }: Account): string[] {
  const names = someOf(otherTables.map(({ name }) => name))
  return [
    ...(missingRows
      ? [`${describeMissingRows(missingRows)}; ${flag('--record', missingRows.record)} takes them in.`]
      : []),
    ...(otherTables.length > 0
      ? [`Not exported: ${describeOtherTables(otherTables)} (${names}); --all-tables writes every table.`]
      : []),
  ]
}

/** All that did not go straight from the file to a cell. */
export function describeRemarks({ leftOut, misfits, guarded, notices }: Outcome): string[] {
  const guard = `Guarded ${counted(guarded, 'formula-like cell')} with a leading apostrophe; --no-formula-guard turns that off.`
  return [
    ...summariseLeftOut(leftOut),
    ...describeMisfits(misfits),
    ...(guarded > 0 ? [guard] : []),
    ...describeNotices(notices.filter(({ code }) => code !== 'formulas-guarded')),
  ]
}

export function describeRepair({ mends, mendCount, mendsFile, droppedFile }: Outcome, file?: string): string[] {
  const lines = describeMends(mends, file)
  if (mendCount > mends.length) {
    const all = mendsFile
      ? `all are listed in ${shortPath(mendsFile)}`
      : 'write to a file with -o to get the whole list'
    lines.push(`Made ${counted(mendCount, 'mend')}; ${all}.`)
  }
  if (droppedFile) lines.push(`What repair dropped is saved in ${shortPath(droppedFile)}.`)
  return lines
}

export function describeMends(mends: Mend[], defaultFile = ''): string[] {
  return mends.map(({ file = defaultFile, line, column, message }) => {
    return `${file ? `${shownName(file)}:` : 'line '}${line}:${column}: mended: ${message}`
  })
}

export function describeNotices(notices: Notice[]): string[] {
  return notices.map(({ file, message }) => `${file ? `${shownName(file)}: ` : ''}notice: ${message}`)
}

export function describeMisfits(misfits: Misfits[]): string[] {
  return misfits.flatMap(({ column, isFormula, count, examples }) => [
    (isFormula
      ? `The formula of ${column} could not be computed for ${counted(count, 'row')}`
      : `${counted(count, 'value')} of ${column} did not fit its transform and stayed as written`) +
      (examples.length > 0 ? ':' : '.'),
    ...examples.map(
      ({ row, value }) => `  row ${grouped(row)}: ${isFormula ? value.replace(/\s+/g, ' ') : glimpse(value)}`,
    ),
  ])
}

/** Each path with its count, and the flags that would bring it in. */
export function describeLeftOut(leftOut: LeftOut[]): string[] {
  const rows = leftOut.map(({ path, count, fix }) => [grouped(count), path, fix ? `(${flagsFor(fix)})` : ''])
  return leftOut.length > 0 ? [leftOutHeading(leftOut), ...aligned(rows, [0])] : []
}

/** Most files have some fields around their records, and a flag beside each would drown the summary. */
function summariseLeftOut(leftOut: LeftOut[]): string[] {
  if (leftOut.length <= MOST_PATHS_WITH_FIXES) return describeLeftOut(leftOut)
  const rows = leftOut.slice(0, PATHS_SHOWN).map(({ path, count }) => [grouped(count), path])
  const rest = leftOut.length - rows.length
  return [
    leftOutHeading(leftOut),
    ...aligned(rows, [0]),
    ...(rest > 0 ? [`  and ${counted(rest, 'more path')}`] : []),
    'rowan inspect lists them with the flags that bring them in.',
  ]
}

function leftOutHeading(leftOut: LeftOut[]): string {
  const total = leftOut.reduce((sum, { count }) => sum + count, 0)
  return `Left out ${counted(total, 'value')}:`
}

function flagsFor(fix: NonNullable<LeftOut['fix']>): string {
  if ('record' in fix) return flag('--record', fix.record)
  if ('repeat' in fix) return flag('--repeat', printPair(fix.repeat, fix.choice.mode))
  const flags = fix.columns.slice(0, 2).map((path) => flag('--add-column', path))
  return flags.join(' ') + (fix.columns.length > flags.length ? ' …' : '')
}
