import type { Mapping } from '../../shared/mapping'
import type { Suggestion } from '../../shared/table'
import { amendSetup, setSetup, useMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { editRepeats, editUnderRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { changesReading, isUnder, withReading, withSuggestions } from './tidy-edits'

function turnForTable(chosen: Suggestion[], on: boolean): void {
  const edit = chosen.some(({ kind }) => kind === 'join') ? editRepeats : editUnderRecord
  edit((mapping, columns) => withSuggestions(mapping, columns, chosen, on))
  // The shelf must not bring back the ticks that these decide.
  const paths = chosen.flatMap(({ kind, paths }) => (kind === 'header' || kind === 'plumbing' ? paths : []))
  const { shelvedColumns } = useMapping.getState().present
  amendSetup({ shelvedColumns: shelvedColumns.filter(({ path }) => !isUnder(path, paths)) })
}

/** However many they are, it is one step to undo. */
export function turnSuggestions(chosen: Suggestion[], on: boolean): void {
  const [ofFile, ofTable] = [chosen.filter(changesReading), chosen.filter((each) => !changesReading(each))]
  const { present } = useMapping.getState()
  if (ofTable.length > 0) turnForTable(ofTable, on)
  if (ofFile.length === 0) return
  const now = useMapping.getState().present
  const setup = withReading(now, useSession.getState().columns, ofFile, on)
  if (now === present) setSetup(setup)
  else amendSetup(setup)
}

/** The suggestions in force, as the user has just left them. */
export function useApplied(): Suggestion[] {
  const suggestions = useSession((session) => session.table?.suggestions) ?? []
  const { mapping, declined } = useMapping((history) => history.present)
  return mapping.tidy ? suggestions.filter(({ id }) => ![...declined, ...mapping.declined].includes(id)) : []
}

/** Changes a setting by hand, and turns off the suggestions that would overrule it. */
export function setByHand(edit: (mapping: Mapping, columns: ShownColumn[]) => Mapping, overruling: Suggestion[]): void {
  editUnderRecord((mapping, columns) => edit(withSuggestions(mapping, columns, overruling, false), columns))
}
