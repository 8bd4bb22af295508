import type { Mapping } from '../../shared/mapping'
import type { Suggestion } from '../../shared/table'
import { amendSetup, useMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { editRepeats, editUnderRecord } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { isUnder, withSuggestions } from './tidy-edits'

export function turnSuggestions(chosen: Suggestion[], on: boolean): void {
  const edit = chosen.some(({ kind }) => kind === 'join') ? editRepeats : editUnderRecord
  edit((mapping, columns) => withSuggestions(mapping, columns, chosen, on))
  // The shelf must not bring back the ticks that these decide.
  const paths = chosen.flatMap(({ kind, paths }) => (kind === 'header' || kind === 'plumbing' ? paths : []))
  const { shelvedColumns } = useMapping.getState().present
  amendSetup({ shelvedColumns: shelvedColumns.filter(({ path }) => !isUnder(path, paths)) })
}

/** The suggestions in force, as the user has just left them. */
export function useApplied(): Suggestion[] {
  const suggestions = useSession((session) => session.table?.suggestions) ?? []
  const { tidy, declined } = useMapping((history) => history.present.mapping)
  return tidy ? suggestions.filter(({ id }) => !declined.includes(id)) : []
}

/** Changes a setting by hand, and turns off the suggestions that would overrule it. */
export function setByHand(edit: (mapping: Mapping, columns: ShownColumn[]) => Mapping, overruling: Suggestion[]): void {
  editUnderRecord((mapping, columns) => edit(withSuggestions(mapping, columns, overruling, false), columns))
}
