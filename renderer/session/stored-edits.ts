import type { FileEdits } from '../../shared/ipc-values'
import { withTables } from '../../shared/mapping'
import { freshSetup, type Setup, startingMapping, tablesIn } from '../mapping/setup'
import { startHistory, step, type UndoHistory } from '../mapping/undo-history'

/** Null when nothing has been done, or all of it undone. */
export function toStored({ past, present }: UndoHistory<Setup>): FileEdits | null {
  if (past.length === 0) return null
  const { mapping, shown, ticked, declined, preset } = present
  const tables = tablesIn(present).map(({ table }) => table)
  return { mapping: withTables(mapping, tables), shown, ticked, declined, preset }
}

/** The edits of an earlier run are one step, so that Undo gives the file as Rowan would show it unasked. */
export function fromStored({ mapping, shown, ticked, declined, preset }: FileEdits): UndoHistory<Setup> {
  const unedited = startHistory(freshSetup(startingMapping(mapping.output)))
  const areTicksChosen = preset !== null || ticked.length !== 1 || ticked[0] !== shown
  return step(unedited, { ...freshSetup(mapping, shown), ticked, areTicksChosen, declined, preset })
}
