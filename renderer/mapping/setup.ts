import type { SavedPreset } from '../../shared/ipc-values'
import {
  type ColumnChoice,
  defaultMapping,
  type Mapping,
  type OutputOptions,
  type TableMapping,
  tablesOf,
  withTables,
} from '../../shared/mapping'
import { ALL_OF_READING, ALL_OF_TABLE } from '../../shared/table'
import type { Hold } from '../tidy/held-columns'

/** The work done on one table. */
export interface TableSetup {
  table: TableMapping
  /** The columns as last arranged, with those of the repeat modes that have been left since. */
  shelvedColumns: ColumnChoice[]
}

/** One state in the undo history. */
export interface Setup {
  /** The table on show, with the settings of the whole file. Its `tables` is always empty. */
  mapping: Mapping
  /** Those of the table on show. */
  shelvedColumns: ColumnChoice[]
  /** Each table that has been shown or ticked. The one on show is out of date here, so read them with `tablesIn`. */
  tables: TableSetup[]
  /** An index in `tables`. */
  shown: number
  /** The indexes of the tables to export, in their order. */
  ticked: number[]
  /** The user or a preset has set the ticks. Until then the only tick goes along with the table on show. */
  areTicksChosen: boolean
  /** The ids of the declined suggestions that change how the file is read, and so hold for every table. */
  declined: string[]
  /** The preset last applied or saved. */
  preset: SavedPreset | null
  /** What keeps one table's columns as they were first shown. */
  hold: Hold | null
}

export function startingMapping(output: OutputOptions): Mapping {
  return { ...defaultMapping(), tidy: true, output }
}

/** Ticks all the mapping's tables, and shows one of them. */
export function freshSetup(mapping: Mapping, shown = 0): Setup {
  const tables = tablesOf(mapping)
  return {
    mapping: withTables(mapping, [tables[shown]]),
    shelvedColumns: [],
    tables: tables.map((table) => ({ table, shelvedColumns: [] })),
    shown,
    ticked: tables.map((_, index) => index),
    areTicksChosen: false,
    declined: [],
    preset: null,
    hold: null,
  }
}

export function tablesIn({ mapping, shelvedColumns, tables, shown }: Setup): TableSetup[] {
  return tables.map((entry, index) => (index === shown ? { table: tablesOf(mapping)[0], shelvedColumns } : entry))
}

export function isOpenToTidy({ declined }: TableMapping): boolean {
  return !declined.includes(ALL_OF_TABLE)
}

export function isTidy(mapping: Mapping): boolean {
  return mapping.tidy && isOpenToTidy(mapping)
}

/** Turns tidying on for the tables that are added from now on. A preset's own stay as they are, and so does its reading. */
export function withTidyForOthers(setup: Setup): Setup {
  if (setup.mapping.tidy) return setup
  const closed = <T extends TableMapping>(table: T): T => ({ ...table, declined: [...table.declined, ALL_OF_TABLE] })
  return {
    ...setup,
    mapping: { ...closed(setup.mapping), tidy: true },
    tables: setup.tables.map((entry) => ({ ...entry, table: closed(entry.table) })),
    declined: [...setup.declined, ALL_OF_READING],
  }
}

function mappingOf(setup: Setup, indexes: number[]): Mapping {
  const tables = tablesIn(setup)
  const chosen = indexes.map((index) => tables[index].table)
  if (!chosen.some(isOpenToTidy)) {
    const asSaved = chosen.map((table) => ({ ...table, declined: table.declined.filter((id) => id !== ALL_OF_TABLE) }))
    return withTables({ ...setup.mapping, tidy: false }, asSaved)
  }
  const [first, ...further] = chosen
  return withTables(setup.mapping, [{ ...first, declined: [...first.declined, ...setup.declined] }, ...further])
}

/** The engine previews a mapping's first table. The other ticked ones go with it, since they change its columns. */
export function previewedMapping(setup: Setup): Mapping {
  const { shown, ticked } = setup
  if (!ticked.includes(shown)) return { ...mappingOf(setup, [shown]), allTables: false }
  return mappingOf(setup, [shown, ...ticked.filter((index) => index !== shown)])
}

/** What an export, a preset or a command holds, whichever table is on show. Null when none is ticked. */
export function tickedMapping(setup: Setup): Mapping | null {
  return setup.ticked.length > 0 ? mappingOf(setup, setup.ticked) : null
}
