import { type Command, Option } from 'commander'
import type { TableMapping } from '../../../shared/mapping'
import { addSwitch, choice, type ListedFlag, listedAdder } from './options'

/** The flags of one table. One that was not given is absent, so that a preset's setting shows through. */
export interface TableFlags
  extends Partial<Pick<TableMapping, 'everyNode' | 'parents' | 'repeats' | 'order' | 'detectTypes' | 'otherColumns'>> {
  listed: ListedFlag<keyof typeof LISTED>[]
  record?: string
  table?: string
  reportDifferences?: boolean
  match?: TableMapping['filter']['match']
  filter: boolean
}

const SINGLE = [
  'record',
  'table',
  'everyNode',
  'parents',
  'repeats',
  'order',
  'detectTypes',
  'otherColumns',
  'reportDifferences',
  'match',
] as const

const LISTED = {
  column: ['NAME=PATH', 'just these columns, in this order'],
  'add-column': [
    'NAME=PATH',
    'add or rename a column and keep the others; PATH may be source-file(), row-number() or "text"',
  ],
  formula: ['NAME=FORMULA', `add a computed column, as in 'Net=IF([Side]="DBIT", -[Amt], [Amt])'`],
  'leave-out': ['COLUMN', 'leave a column out, by path or name'],
  // biome-ignore lint/suspicious/noThenProperty: it is the name of a flag, and nothing awaits this table
  then: ['TRANSFORMS', 'transform the column given just before'],
  as: ['TYPE', 'store the column given just before as text, number or date'],
  transform: ['NAME=TRANSFORMS', `transform a column, as in 'joined=date("d/M/yyyy","yyyy-MM-dd")'`],
  repeat: ['PATH=MODE', 'for one repeated element: keyed, columns, join, rows, tables or first'],
  key: ['PATH=KEY', 'the attribute or child that names the columns of a keyed element'],
  'duplicate-keys': ['PATH=MODE', 'what a key that occurs twice gives: columns or join'],
  where: ['CONDITION', "keep the rows that pass, as in 'age != 40'"],
  'where-path': ['CONDITION', 'the same, with the column given by its path only'],
  sort: ['COLUMN', "sort the rows, as in 'Score desc'; give it again to break ties"],
  'sort-path': ['PATH', 'the same, with the column given by its path only'],
  limit: ['N', "keep the first N rows after the filter and the sort; all drops a preset's limit"],
  show: ['PATH', "include a parent's field, or a look-up(ID, LIST, KEY, FIELD), in its usual place"],
  hide: ['PATH', 'leave out a field in all its columns; //NAME is that name anywhere'],
  unwrap: ['PATH', 'name and combine columns as if this wrapper were not there'],
  marker: ['PATH', 'write true or false for whether this empty element is there'],
  decline: ['ID', 'with --tidy, do without this suggestion; inspect lists them'],
  without: ['RECORD', 'leave out a list that is a table of its own'],
  link: ['TABLE', 'have a link column for this table, even where no row lies in it'],
} as const

/** The flags that decide one table. `--also` sets those given so far aside in `earlierTables`, and starts on the next. */
export function addTableFlags(command: Command): void {
  const earlierTables: TableFlags[] = []
  const addListed = listedAdder(command, LISTED, () => command.opts<TableFlags>().listed)
  function startTable(record: string): void {
    earlierTables.push({ ...command.opts<TableFlags>() })
    for (const name of SINGLE) command.setOptionValue(name, undefined)
    command.setOptionValue('record', record).setOptionValue('listed', []).setOptionValue('filter', true)
  }
  command.setOptionValue('listed', []).setOptionValue('earlierTables', earlierTables)
  command.option('--record <PATH>', 'the element that makes one row (default: guessed)')
  addSwitch(command, '--every-node', 'give records inside records rows too, with their parent and depth')
  command.option('--table <NAME>', 'what the sheet or database table is called')
  command.addOption(
    new Option('--also <RECORD>', 'export this table too; the flags after it are its own').argParser(startTable),
  )
  addListed('column', 'add-column', 'formula', 'leave-out')
  command.addOption(choice('--other-columns <WHAT>', 'columns that no flag or preset lists', ['add', 'leave-out']))
  addSwitch(command, '--no-report-differences', 'say nothing of listed columns that a file lacks, or of its others')
  command.addOption(
    choice('--parents <WHICH>', 'fields of the elements around the record', ['none', 'repeating', 'all']),
  )
  command.addOption(choice('--repeats <MODE>', 'for all repeated elements', ['auto', 'columns', 'join', 'tables']))
  addListed('repeat', 'key', 'duplicate-keys', 'where', 'where-path')
  command.addOption(choice('--match <WHICH>', 'the conditions that a row must pass', ['all', 'any']))
  command.option('--no-filter', "drop the preset's conditions")
  addListed('sort', 'sort-path', 'limit', 'transform', 'then', 'as', 'show', 'hide', 'unwrap', 'marker')
  command.addOption(choice('--order <ORDER>', "where parents' columns stand", ['file', 'record-first']))
  addSwitch(command, '--detect-types', 'store columns of plain numbers or ISO dates with that type')
  addListed('decline', 'without', 'link')
}
