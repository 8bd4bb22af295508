import { defaultTableMapping, type Mapping, type TableMapping, withTables } from '../../shared/mapping'
import { ALL_OF_TABLE, type FileTable } from '../../shared/table'
import { createNamer } from '../../shared/unique-names'
import { freshSetup, isOpenToTidy, type Setup, tablesIn, withTidyForOthers } from '../mapping/setup'
import { recordsOverlap } from './records-overlap'

/** What is known of the open file's tables. */
export interface Found {
  tables: FileTable[]
  /** The record of a mapping that names none. */
  guess: string | undefined
}

/** A table of the file, by its record; or one of `Setup.tables`, by its index. Null is whatever Rowan guesses. */
export type TableKey = string | number | null

const fileTable = ({ tables }: Found, record: string | null | undefined) =>
  tables.find(({ mapping }) => mapping.record === record)

/** `/shop/order` is "order", and `/bank/list/buy|/bank/list/sell` is "list". */
export function nameOfRecord(record: string): string {
  const steps = record.split('|').map((path) => path.split('/').filter((step) => step !== '' && step !== '*'))
  const shared = steps[0].filter((step) => steps.every((other) => other.includes(step)))
  return (shared.at(-1) ?? steps[0].at(-1) ?? 'Rows').replace(/^.*:/, '')
}

export function nameOf({ name, record }: TableMapping, found: Found): string {
  const path = record ?? found.guess
  return name ?? fileTable(found, path)?.mapping.name ?? nameOfRecord(path ?? '')
}

/**
 * The name of the record's element, or with several kinds the preset's: `GPS points (GPX)` gives "GPS points". It does not
 * depend on the file, so that next month's rows are added to the same database table.
 */
export function nameForPreset(record: string, presetName: string): string {
  const kinds = new Set(record.split('|').map(nameOfRecord))
  return kinds.size === 1 ? [...kinds][0] : presetName.replace(/ \(.*/, '')
}

/** `wanted`, numbered if one of the other tables has that name. */
export function freeTableName(wanted: string, others: string[]): string {
  const unique = createNamer()
  for (const name of others) unique(name)
  return unique(wanted)
}

/** Writes the guess into the table on show, which must then stay what it is, whatever the guess becomes. */
export function withGuessKept(mapping: Mapping, found: Found): Mapping {
  if (mapping.record !== null || found.guess === undefined) return mapping
  return { ...mapping, record: found.guess }
}

/** Makes sure that the setup has a table, and gives its index. One that `isTidied` is so even beside a preset. */
function including(given: Setup, key: TableKey, found: Found, isTidied = true): [Setup, number] {
  if (typeof key === 'number') return [given, key]
  const tables = tablesIn(given).map(({ table }) => table)
  const index = key === null ? -1 : tables.findIndex(({ record }) => (record ?? found.guess) === key)
  if (index >= 0) return [given, index]

  const setup = isTidied ? withTidyForOthers(given) : given
  const declined = isTidied || isOpenToTidy(setup.mapping) ? [] : [ALL_OF_TABLE]
  const table = { ...defaultTableMapping(), record: key, declined, ...fileTable(found, key)?.mapping }
  if (key !== null) {
    const taken = tables.filter((_, at) => setup.ticked.includes(at)).map((other) => nameOf(other, found))
    const reserved = table.name === null ? found.tables.map(({ mapping }) => mapping.name) : []
    table.name = freeTableName(nameOf(table, found), [...taken, ...reserved])
  }
  return [{ ...setup, tables: [...setup.tables, { table, shelvedColumns: [] }] }, tables.length]
}

/** While no other table is ticked, the tick goes along, so that what is seen is what is exported, unless it `keepsTicks`. */
export function withTableShown(before: Setup, key: TableKey, found: Found, keepsTicks = false): Setup {
  const mapping = withGuessKept(before.mapping, found)
  const { allTables } = mapping
  // When all tables are exported, to look at one must not change it.
  const [setup, shown] = including({ ...before, mapping }, key, found, !allTables)
  if (shown === before.shown) return before
  const tables = tablesIn(setup)
  const { table, shelvedColumns } = tables[shown]
  const sharesRows = (index: number) => recordsOverlap(tables[index].table.record ?? '', table.record ?? '')
  let { ticked, areTicksChosen } = setup
  if (!allTables && !keepsTicks && ticked.every((index) => index === setup.shown))
    [ticked, areTicksChosen] = [[shown], false]
  // It turned up after all were ticked.
  else if (allTables && fileTable(found, table.record) && !ticked.some(sharesRows)) ticked = [...ticked, shown]
  return {
    ...setup,
    mapping: withTables(setup.mapping, [table]),
    shelvedColumns,
    tables,
    shown,
    ticked,
    areTicksChosen,
  }
}

/** Tidy gives rows from every level only to a table that is exported alone, so beside others the guess must ask for them. */
function inFull(table: TableMapping, found: Found): TableMapping {
  const ofFile = fileTable(found, table.record)
  const isOpen = table.otherColumns === 'add' && !table.declined.includes('every-node')
  return isOpen && ofFile?.guessed && ofFile.mapping.everyNode ? { ...table, everyNode: true } : table
}

/** Ticks these tables and no others. They are exported in the order given, but with the guess first. */
export function withTicks(before: Setup, keys: TableKey[], allTables: boolean, found: Found): Setup {
  const mapping = withGuessKept(before.mapping, found)
  let setup: Setup = { ...before, mapping: { ...mapping, allTables }, ticked: [], areTicksChosen: true }
  for (const key of keys) {
    const [next, index] = including(setup, key, found)
    setup = { ...next, ticked: [...next.ticked, index] }
  }
  const isAlone = keys.length <= 1 && !allTables
  const tables = tablesIn(setup).map((entry) => (isAlone ? entry : { ...entry, table: inFull(entry.table, found) }))
  const rank = (index: number) => ((tables[index].table.record ?? found.guess) === found.guess ? 0 : 1)
  const ticked = setup.ticked.sort((a, b) => rank(a) - rank(b))
  return { ...setup, mapping: withTables(setup.mapping, [tables[setup.shown].table]), tables, ticked }
}

/**
 * Widens the table on show to more kinds of record. Its edits stay, since those kinds have much the same fields. It
 * takes the place of an earlier table with that record, and others that share its rows lose their ticks.
 */
export function withRowsTakenIn(setup: Setup, record: string, found: Found): Setup {
  const { mapping, tables } = setup
  const before = mapping.record ?? found.guess ?? ''
  const ofFile = fileTable(found, record)?.mapping
  const fileNames = found.tables.map((table) => table.mapping.name)
  const isOwnName = mapping.name !== null && ![...fileNames, nameOfRecord(before)].includes(mapping.name)
  const name = isOwnName ? mapping.name : (ofFile?.name ?? freeTableName(nameOfRecord(record), fileNames))
  // With the same record, the missing rows can only lie inside the present ones.
  const everyNode = mapping.everyNode || record === before || ofFile?.everyNode === true

  const recordAt = (index: number) => (index === setup.shown ? '' : (tables[index].table.record ?? ''))
  const kept = [...tables.keys()].filter((index) => recordAt(index) !== record)
  const ticked = setup.ticked.filter((index) => !recordsOverlap(recordAt(index), record))
  return {
    ...setup,
    mapping: { ...mapping, record, name, everyNode },
    tables: kept.map((index) => tables[index]),
    shown: kept.indexOf(setup.shown),
    ticked: ticked.map((index) => kept.indexOf(index)),
  }
}

/** Ticks a preset's tables and shows its first. The work on other tables stays, unticked. */
export function withPresetTables(before: Setup, mapping: Mapping): Setup {
  const fresh = { ...freshSetup(mapping), areTicksChosen: true }
  const records = new Set(fresh.tables.map(({ table }) => table.record))
  const kept = tablesIn(before).filter(({ table }) => table.record !== null && !records.has(table.record))
  const setup = kept.length > 0 ? withTidyForOthers(fresh) : fresh
  return { ...setup, tables: [...setup.tables, ...kept] }
}
