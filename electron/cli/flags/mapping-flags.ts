import { type Command, InvalidArgumentError, Option } from 'commander'
import type { Mapping, OutputOptions } from '../../../shared/mapping'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'

/** Flags that may be given many times. Their order counts, also from one kind to another. */
export interface ListedFlag {
  name: keyof typeof LISTED
  value: string
}

/** A flag that was not given is absent, so that a preset's setting shows through. */
export interface MappingFlags extends Partial<Omit<OutputOptions, 'encoding'>> {
  listed: ListedFlag[]
  preset?: string
  record?: string
  parents?: Mapping['parents']
  repeats?: Mapping['repeats']
  names?: Mapping['naming']
  trim?: boolean
  tidy?: boolean
  otherColumns?: Mapping['otherColumns']
  match?: Mapping['filter']['match']
  filter: boolean
  inputEncoding?: string
  inputFormat?: 'xml' | 'csv'
  inputDelimiter?: string
  inputHeader?: boolean
  inputHeaderLine?: number
  repair?: boolean
  logLines?: boolean
  outputEncoding?: string
}

const LISTED = {
  column: ['NAME=PATH', 'just these columns, in this order'],
  'add-column': [
    'NAME=PATH',
    'add or rename a column and keep the others; PATH may be source-file(), row-number() or "text"',
  ],
  'leave-out': ['COLUMN', 'leave a column out, by path or name'],
  // biome-ignore lint/suspicious/noThenProperty: it is the name of a flag, and nothing awaits this table
  then: ['TRANSFORMS', 'transform the column given just before'],
  transform: ['NAME=TRANSFORMS', `transform a column, as in 'joined=date("d/M/yyyy","yyyy-MM-dd")'`],
  repeat: ['PATH=MODE', 'for one repeated element: keyed, columns, join, rows, tables or first'],
  key: ['PATH=KEY', 'the attribute or child that names the columns of a keyed element'],
  'duplicate-keys': ['PATH=MODE', 'what a key that occurs twice gives: columns or join'],
  namespace: ['PREFIX=URI', 'what a prefix in your paths stands for'],
  where: ['CONDITION', "keep the rows that pass, as in 'age != 40'"],
  'where-path': ['CONDITION', 'the same, with the column given by its path only'],
  decline: ['ID', 'with --tidy, do without this suggestion; inspect lists them'],
  'open-xml': ['PATH', 'read the text of this element or attribute as XML'],
  pair: ['PARENT=LISTS', 'pair lists by position, as in Track=when,coord'],
  'pair-names': ['NAMES=VALUES', 'name values by position, as in key=value or legend/entry=row/v'],
} as const

function choice(flags: string, description: string, values: string[]): Option {
  return new Option(flags, description).choices(values)
}

function parseLine(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Give a line number, counting from 1.')
  return Number(text)
}

/** Both forms, so that either can override a preset. Help shows the one that changes the default. */
function addSwitch(command: Command, shown: string, description: string): void {
  const opposite = shown.startsWith('--no-') ? shown.replace('no-', '') : shown.replace('--', '--no-')
  const options = [new Option(shown, description), new Option(opposite).hideHelp()]
  // With the `--no-` form first, commander would fill in a default.
  for (const option of options.sort((a, b) => Number(a.negate) - Number(b.negate))) command.addOption(option)
}

/** The flags that decide which table a file gives. */
export function addTableFlags(command: Command): void {
  const listed: ListedFlag[] = []
  const addListed = (...names: ListedFlag['name'][]) => {
    for (const name of names) {
      command.option(`--${name} <${LISTED[name][0]}>`, LISTED[name][1], (value) => void listed.push({ name, value }))
    }
  }
  command.setOptionValue('listed', listed)
  command.option('--preset <FILE>', 'start from a saved mapping; other flags override it')
  command.option('--record <PATH>', 'the element that makes one row (default: guessed)')
  addSwitch(command, '--tidy', 'apply the suggestions that make a table easier to use')
  addListed('decline', 'column', 'add-column', 'leave-out')
  command.addOption(choice('--other-columns <WHAT>', 'columns that no flag or preset lists', ['add', 'leave-out']))
  command.addOption(
    choice('--parents <WHICH>', 'fields of the elements around the record', ['none', 'repeating', 'all']),
  )
  command.addOption(choice('--names <STYLE>', 'automatic column names', ['short', 'path']))
  command.addOption(choice('--repeats <MODE>', 'for all repeated elements', ['auto', 'columns', 'join', 'tables']))
  addListed('repeat', 'key', 'duplicate-keys', 'namespace', 'where', 'where-path')
  command.addOption(choice('--match <WHICH>', 'the conditions that a row must pass', ['all', 'any']))
  command.option('--no-filter', "drop the preset's conditions")
  addListed('transform', 'then')
  addSwitch(command, '--no-trim', 'keep white space around element text')
  command.option('--input-encoding <NAME>', 'read the input in this encoding (default: auto)')
  addSwitch(command, '--log-lines', 'read a log, in which text stands before each record')
  addListed('open-xml', 'pair', 'pair-names')
  command.addOption(
    choice('--input-format <FORMAT>', 'if not by the file; csv takes the CSV files of a folder', ['xml', 'csv']),
  )
  command.option('--input-delimiter <C>', 'between the cells of a CSV input: a character, or tab (default: found)')
  addSwitch(command, '--no-input-header', 'the first row of a CSV input is data')
  command.option('--input-header-line <N>', "the line of a CSV input's header (default: found)", parseLine)
  addSwitch(command, '--repair', 'mend damaged XML or CSV, and list each mend')
}

/** The flags that decide how the table is written. */
export function addOutputFlags(command: Command): void {
  command.addOption(choice('--format <FORMAT>', 'if not by the extension', Object.keys(OUTPUT_FORMATS)))
  command.option('--delimiter <C>', 'between the cells of CSV: a character, or tab (default: ,)')
  command.addOption(choice('--quoting <WHICH>', 'the cells that get quotes', ['minimal', 'all']))
  command.addOption(choice('--line-end <END>', 'after each row', ['crlf', 'lf']))
  command.option('--output-encoding <NAME>', 'write in this encoding (default: utf-8)')
  addSwitch(command, '--bom', 'start with a byte-order mark, for Excel')
  addSwitch(command, '--no-header', 'leave out the row of column names')
  addSwitch(command, '--no-formula-guard', 'write formula-like cells without a leading apostrophe')
}
