import type { InputOptions, Mapping, OutputOptions, RepeatChoice } from '../../shared/mapping'
import { withFormulasFollowed, withReferencesKept } from '../formulas/follow-columns'
import { type ColumnEdit, toChoices } from '../mapping/column-edits'
import { isAround } from '../mapping/field-paths'
import { amendSetup, currentMapping, editMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { listedColumns, withAllRepeats, withParents, withRepeat } from '../mapping/shape-edits'
import { weave, withPresentTicks } from '../mapping/shelved-columns'
import type { ShownColumn } from '../mapping/shown-columns'
import { withGuessKept } from '../tables/table-edits'
import { foundTables, useSession } from './session-store'

/** For edits with paths that start at the record: from here on the record must stay, whatever the guess becomes. */
export function editUnderRecord(edit: (mapping: Mapping, columns: ShownColumn[]) => Mapping, topic?: string): void {
  const session = useSession.getState()
  const { columns, moved, outdated } = session
  editMapping((mapping) => {
    const edited = edit(mapping, outdated ? [] : columns)
    if (edited === mapping) return mapping
    const listed = new Set(edited.columns.map(({ path }) => path))
    const kept = mapping.columns.filter(({ path }) => moved.has(path) || listed.has(path))
    const whole = moved.size > 0 ? { ...edited, columns: weave(edited.columns, kept) } : edited
    return withGuessKept(whole, foundTables(session))
  }, topic)
}

export function editColumns(edit: ColumnEdit, topic?: string): void {
  if (useSession.getState().outdated) return
  editUnderRecord((mapping, columns) => {
    const edited = edit(columns)
    if (edited === columns) return mapping
    const kept = withReferencesKept(columns, edited)
    // The columns carry the transforms that were given by name, which must not then run twice.
    return { ...withFormulasFollowed(mapping, columns, kept), columns: toChoices(kept), transformsByName: [] }
  }, topic)
}

function editRepeats(edit: (mapping: Mapping, columns: ShownColumn[]) => Mapping): void {
  const { columns, outdated } = useSession.getState()
  const { mapping, shelvedColumns } = useMapping.getState().present
  editUnderRecord(edit)
  const listed = listedColumns(mapping, outdated ? [] : columns)
  amendSetup({ shelvedColumns: weave(listed, withPresentTicks(listed, shelvedColumns, columns)) })
}

export function chooseRepeat(path: string, choice: RepeatChoice | null): void {
  editRepeats((mapping, columns) => withRepeat(mapping, columns, path, choice))
}

export function chooseAllRepeats(repeats: Mapping['repeats']): void {
  editRepeats((mapping, columns) => withAllRepeats(mapping, columns, repeats))
}

export function chooseParents(parents: Mapping['parents']): void {
  editUnderRecord((mapping, columns) => withParents(mapping, columns, parents))
  // This choice decides which of the parents' fields are ticked, so the shelf must not bring back older ticks.
  const { shelvedColumns } = useMapping.getState().present
  amendSetup({ shelvedColumns: shelvedColumns.filter(({ path }) => !isAround(path)) })
}

export function resetColumnEdits(): void {
  const withoutFormulas = withFormulasFollowed(currentMapping(), useSession.getState().columns, [])
  const mapping: Mapping = { ...withoutFormulas, columns: [], otherColumns: 'add', transformsByName: [] }
  setSetup({ mapping, shelvedColumns: [] })
}

export function setInputOptions(change: Partial<InputOptions>): void {
  editMapping((mapping) => ({ ...mapping, input: { ...mapping.input, ...change } }))
}

export function setOutputOptions(change: Partial<OutputOptions>): void {
  editMapping((mapping) => ({ ...mapping, output: { ...mapping.output, ...change } }))
}
