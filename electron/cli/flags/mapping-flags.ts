import { resolve } from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { type Mapping, type OutputOptions, SEPARATOR } from '../../../shared/mapping'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { addDatabaseFlags } from './database-flags'
import { addSwitch, choice, type ListedFlag, listedAdder } from './options'
import { addTableFlags, type TableFlags } from './table-flags'

/** Its own table flags are those of the last table. A flag that was not given is absent. */
export interface MappingFlags extends TableFlags, Partial<Omit<OutputOptions, 'encoding'>> {
  earlierTables: TableFlags[]
  listedForFile: ListedFlag<keyof typeof LISTED>[]
  preset?: string
  output?: string
  force?: boolean
  allTables?: boolean
  tidy?: boolean
  names?: Mapping['naming']
  trim?: boolean
  joinWith?: string
  dropEmptyPlaces?: boolean
  inputEncoding?: string
  inputFormat?: 'xml' | 'csv'
  inputDelimiter?: string
  /** False takes a preset's away. */
  schema?: string | false
  inputHeader?: boolean
  inputHeaderLine?: number
  repair?: boolean
  logLines?: boolean
  outputEncoding?: string
  xmlNamespace?: string[]
}

const LISTED = {
  namespace: ['PREFIX=URI', 'what a prefix in your paths stands for'],
  'open-xml': ['PATH', 'read the text of this element or attribute as XML'],
  pair: ['PARENT=LISTS', 'pair lists by position, as in Track=when,coord'],
  'pair-names': ['NAMES=VALUES', 'name values by position, as in key=value or legend/entry=row/v'],
} as const

export const absolutePath = (path: string): string => resolve(path)

function parseLine(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Give a line number, counting from 1.')
  return Number(text)
}

function parseSeparator(text: string): string {
  const separator = text.replaceAll('\\n', '\n')
  if (!SEPARATOR.test(separator)) throw new InvalidArgumentError('Give from 1 to 20 characters.')
  return separator
}

/** The flags that decide which tables a file gives. */
export function addMappingFlags(command: Command): void {
  const listed: MappingFlags['listedForFile'] = []
  const addListed = listedAdder(command, LISTED, () => listed)
  command.setOptionValue('listedForFile', listed)
  command.option(
    '--preset <FILE>',
    'start from a saved mapping, or one that rowan presets lists; other flags override it',
  )
  addSwitch(command, '--tidy', 'apply the suggestions that make a table easier to use')
  addSwitch(command, '--all-tables', 'export every table of the file, linked by _id and _parent_id')
  addTableFlags(command)
  command.addOption(choice('--names <STYLE>', 'automatic column names', ['short', 'path']))
  addListed('namespace')
  addSwitch(command, '--no-trim', 'keep white space around element text')
  command.option(
    '--join-with <TEXT>',
    'between the values of a joined cell; \\n is a new line (default: |)',
    parseSeparator,
  )
  addSwitch(command, '--drop-empty-places', 'join only the values that are not empty: A|B and not A|B||')
  command.option('--input-encoding <NAME>', 'read the input in this encoding (default: auto)')
  command.addOption(
    choice('--input-format <FORMAT>', 'if not by the file; csv takes the CSV files of a folder', ['xml', 'csv']),
  )
  command.option('--input-delimiter <C>', 'between the cells of a CSV input: a character, or tab (default: found)')
  addSwitch(command, '--no-input-header', 'the first row of a CSV input is data')
  command.option('--input-header-line <N>', "the line of a CSV input's header (default: found)", parseLine)
  command.option(
    '--schema <XSD>',
    'check each file against this schema first, and convert only valid ones',
    absolutePath,
  )
  command.addOption(new Option('--no-schema').hideHelp())
  addSwitch(command, '--repair', 'mend damaged XML or CSV, and list each mend')
  addSwitch(command, '--log-lines', 'read a log, in which text stands before each record')
  addListed('open-xml', 'pair', 'pair-names')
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
  command.option('--xml-root <NAME>', 'the element around the rows of XML; a/b is two, and / none (default: rows)')
  command.option('--xml-record <NAME>', 'the element of each row of XML (default: row)')
  const addNamespace = (pair: string, pairs: string[] = []) => [...pairs, pair]
  command.option('--xml-namespace <PREFIX=URI>', 'declare a namespace in XML; =URI is the default one', addNamespace)
  addSwitch(command, '--xml-unguard', "take the formula guard's apostrophes off the cells that go into XML")
  addDatabaseFlags(command)
}
