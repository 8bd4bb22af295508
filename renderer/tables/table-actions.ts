import type { ColumnChoice, Mapping } from '../../shared/mapping'
import { resetColumns } from '../columns/columns-store'
import { showOutput } from '../grid/grid-store'
import { editMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { isCompleteTransform, runnable } from '../mapping/runnable'
import { type Setup, tablesIn, tickedMapping } from '../mapping/setup'
import { showToast } from '../messages/message-store'
import { foundTables, useSession } from '../session/session-store'
import { freeTableName, type TableKey, withGuessKept, withRowsTakenIn, withTableShown, withTicks } from './table-edits'
import { clash, isLeftOut, type TableLine, tableLines } from './table-lines'

const present = () => useMapping.getState().present
const found = () => foundTables(useSession.getState())

export function showTable(key: TableKey, keepsTicks = false): void {
  const setup = withTableShown(present(), key, found(), keepsTicks)
  if (setup === present()) return
  setSetup(setup)
  resetColumns()
  showOutput(0)
}

/** To look at a table changes no tick that the user or a preset has set. */
export function lookAtTable(key: TableKey): void {
  showTable(key, present().areTicksChosen)
}

const lines = () => tableLines(present(), found())

function tickWhere(isTicked: (line: TableLine) => boolean, allTables = false): void {
  const keys = lines().flatMap((line) => (isTicked(line) ? line.key : []))
  setSetup(withTicks(present(), keys, allTables, found()))
}

/** A table that has some of the same rows loses its tick. */
export function tickTable(key: TableKey, ticked: boolean): void {
  const all = lines()
  const chosen = all.find((line) => line.key === key)
  if (chosen) tickWhere((line) => (line.key === key ? ticked : line.ticked && !(ticked && clash(line, chosen))))
}

/** That takes in the tables that have yet to turn up. */
export function tickAllTables(): void {
  const all = lines()
  tickWhere((line) => line.ticked || isLeftOut(line, all), true)
}

export function tickShownTableOnly(): void {
  tickWhere((line) => line.shown)
}

export function renameShownTable(typed: string): void {
  if (typed.trim() === '') return
  const others = lines().flatMap((line) => (line.shown ? [] : line.name))
  editMapping((mapping) => ({ ...withGuessKept(mapping, found()), name: freeTableName(typed.trim(), others) }))
}

export function takeRowsIn(record: string): void {
  setSetup(withRowsTakenIn(present(), record, found()))
}

/** The ticked tables as the engine can run them; null when there is none. */
export function exportedMapping(setup: Setup = present()): Mapping | null {
  const mapping = tickedMapping(setup)
  return mapping && runnable(mapping)
}

/** As `exportedMapping`, but tells the user when no table is ticked. */
export function mappingToExport(): Mapping | null {
  const mapping = exportedMapping()
  if (!mapping) showToast('Tick at least one table')
  return mapping
}

/** Shows a ticked table that has a transform which is not filled in, if there is one, and says so. */
export function showUnfinishedTable(): boolean {
  const setup = present()
  const tables = tablesIn(setup)
  const isUnfinished = ({ included, transforms }: ColumnChoice) => included && !transforms.every(isCompleteTransform)
  const index = setup.ticked.find((at) => at !== setup.shown && tables[at].table.columns.some(isUnfinished))
  if (index === undefined) return false
  showTable(index)
  showToast('Fill in or remove the transform in this table before you export')
  return true
}
