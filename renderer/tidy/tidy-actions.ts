import type { Mapping } from '../../shared/mapping'
import type { Suggestion, Table } from '../../shared/table'
import { amendSetup, setSetup, useMapping } from '../mapping/mapping-store'
import { runnable } from '../mapping/runnable'
import { isTidy, previewedMapping, type Setup } from '../mapping/setup'
import { listedColumns } from '../mapping/shape-edits'
import { weave } from '../mapping/shelved-columns'
import { useSession } from '../session/session-store'
import { describe } from '../session/use-described'
import { type Hold, released } from './held-columns'
import { mergeColumns } from './merge-columns'
import { changesReading, withReading, withSuggestions } from './tidy-edits'

/** Turning one suggestion off can bring up another, which had changed nothing beside it. */
const MOST_ROUNDS = 3

const present = () => useMapping.getState().present

/** What gives the table on show with these settings, without any edit of its columns. */
export function withoutEdits(setup: Setup, mapping: Mapping): Mapping {
  const filter = { ...mapping.filter, conditions: [] }
  const bare: Mapping = { ...mapping, columns: [], otherColumns: 'add', transformsByName: [], filter, sort: [] }
  return runnable(previewedMapping({ ...setup, mapping: bare }))
}

/** Null if the settings have a fault. */
async function unedited(setup: Setup, mapping: Mapping, whole: boolean): Promise<Table | null> {
  const result = await describe(JSON.stringify(withoutEdits(setup, mapping)), whole)
  return result.ok ? result.value : null
}

/** Changes a setting of the table on show, and brings the columns that the user has edited in line with it. */
export async function changeSetting(edit: (mapping: Mapping) => Mapping, reorders = false): Promise<void> {
  const setup = present()
  const { file, columns: shown } = useSession.getState()
  let mapping = edit(setup.mapping)
  if (mapping.columns.length > 0) {
    const [before, after] = await Promise.all([unedited(setup, setup.mapping, true), unedited(setup, mapping, true)])
    if (useSession.getState().file !== file || present().shown !== setup.shown) return
    if (present() !== setup) return changeSetting(edit, reorders)
    if (before && after) {
      const listed = weave(listedColumns(mapping, shown), mapping.columns)
      const columns = mergeColumns(listed, before.columns, after.columns, reorders)
      mapping = { ...mapping, columns, otherColumns: 'add', transformsByName: [] }
    }
  }
  setSetup({ mapping })
}

/** Takes the columns that the whole file calls for in place of the held ones, with the user's edits. */
export async function releaseHold(hold: Hold): Promise<void> {
  const setup = present()
  let mapping = released(setup.mapping, hold)
  if (mapping.columns.length > 0) {
    const [before, after] = await Promise.all([unedited(setup, setup.mapping, true), unedited(setup, mapping, true)])
    if (present() !== setup || !before || !after) return
    const first = new Map(hold.table.columns.map((column) => [column.path, column]))
    const held = [...first.values(), ...before.columns.filter(({ path }) => !first.has(path))]
    mapping = { ...mapping, columns: mergeColumns(mapping.columns, held, after.columns, false) }
  }
  setSetup({ mapping, hold: null })
}

/** However many they are, it is one step to undo. */
export async function turnSuggestions(chosen: Suggestion[], on: boolean): Promise<void> {
  const [ofFile, ofTable] = [chosen.filter(changesReading), chosen.filter((each) => !changesReading(each))]
  const reorders = chosen.some(({ kind }) => kind === 'order')
  if (ofTable.length > 0) await changeSetting((mapping) => withSuggestions(mapping, ofTable, on), reorders)
  if (ofFile.length === 0) return
  const setup = withReading(present(), useSession.getState().columns, ofFile, on)
  if (ofTable.length > 0) amendSetup(setup)
  else setSetup(setup)
}

export async function turnAllOff(applied: Suggestion[]): Promise<void> {
  const setup = present()
  let chosen = applied
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const table = await unedited(setup, withSuggestions(setup.mapping, chosen, false), false)
    const more = table?.suggestions.filter((each) => each.applied && !changesReading(each)) ?? []
    if (more.length === 0) break
    chosen = [...chosen, ...more]
  }
  if (present() === setup) await turnSuggestions(chosen, false)
}

/** The suggestions in force, as the user has just left them. */
export function useApplied(): Suggestion[] {
  const suggestions = useSession((session) => session.table?.suggestions) ?? []
  const { mapping, declined } = useMapping((history) => history.present)
  return isTidy(mapping) ? suggestions.filter(({ id }) => ![...declined, ...mapping.declined].includes(id)) : []
}

/** Changes a setting by hand, and turns off the suggestions that would overrule it. */
export function setByHand(change: Partial<Mapping>, overruling: Suggestion[]): Promise<void> {
  return changeSetting((mapping) => ({ ...withSuggestions(mapping, overruling, false), ...change }), 'order' in change)
}
