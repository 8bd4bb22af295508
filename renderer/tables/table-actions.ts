import type { Mapping } from '../../shared/mapping'
import { resetColumns } from '../columns/columns-store'
import { showOutput } from '../grid/grid-store'
import { editMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { runnable } from '../mapping/runnable'
import { type Setup, tickedMapping } from '../mapping/setup'
import { showToast } from '../messages/message-store'
import { foundTables, useSession } from '../session/session-store'
import { freeTableName, nameOf, type TableKey, withGuessKept, withTableShown, withTicks } from './table-edits'
import { type TableLine, tableLines } from './table-lines'

const present = () => useMapping.getState().present
const found = () => foundTables(useSession.getState())

export function showTable(key: TableKey): void {
  const setup = withTableShown(present(), key, found())
  if (setup === present()) return
  setSetup(setup)
  resetColumns()
  showOutput(0)
}

function tickWhere(isTicked: (line: TableLine) => boolean, allTables = false): void {
  const lines = tableLines(present(), found()).filter(isTicked)
  const keys = lines.map(({ key }) => key)
  setSetup(withTicks(present(), keys, allTables, found()))
}

export function tickTable(key: TableKey, ticked: boolean): void {
  tickWhere((line) => (line.key === key ? ticked : line.ticked))
}

/** That takes in the tables that have yet to turn up. */
export function tickAllTables(): void {
  tickWhere((line) => line.rows !== null || line.ticked, true)
}

export function tickShownTableOnly(): void {
  tickWhere((line) => line.shown)
}

export function renameShownTable(typed: string): void {
  if (typed.trim() === '') return
  const others = tableLines(present(), found()).flatMap((line) => (line.shown ? [] : line.name))
  editMapping((mapping) => ({ ...withGuessKept(mapping, found()), name: freeTableName(typed.trim(), others) }))
}

/** Widens the table on show to more kinds of record. Its edits stay, since those kinds have much the same fields. */
export function takeRowsIn(record: string): void {
  editMapping((mapping) => ({ ...withGuessKept(mapping, found()), record }))
}

/** The ticked tables as the engine can run them; null when there is none. */
export function exportedMapping(setup: Setup = present()): Mapping | null {
  const mapping = tickedMapping(setup)
  if (!mapping) return null
  const { file, view } = useSession.getState()
  // A name would be wrong if the guess may still change, or is made for each file. A preset keeps its names.
  const isGuessFinal = view?.phase !== 'reading' && view?.phase !== 'stopped' && file?.many?.merged !== false
  const takesName = mapping.record === null && isGuessFinal && setup.preset?.mapping.name !== null
  return runnable(takesName ? { ...mapping, name: nameOf(mapping, found()) } : mapping)
}

/** As `exportedMapping`, but tells the user when no table is ticked. */
export function mappingToExport(): Mapping | null {
  const mapping = exportedMapping()
  if (!mapping) showToast('Tick at least one table')
  return mapping
}
