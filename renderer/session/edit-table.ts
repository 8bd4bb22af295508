import type { InputOptions, Mapping, OutputOptions, RepeatChoice } from '../../shared/mapping'
import { showOutput } from '../grid/grid-store'
import { type ColumnEdit, toChoices } from '../mapping/column-edits'
import { currentMapping, editMapping, setSetup } from '../mapping/mapping-store'
import { withRecord, withRepeat } from '../mapping/shape-edits'
import type { ShownColumn } from '../mapping/shown-columns'
import { useSession } from './session-store'

/** For edits with paths that start at the record: from here on the record must stay, whatever the guess becomes. */
export function editUnderRecord(edit: (mapping: Mapping, columns: ShownColumn[]) => Mapping, topic?: string): void {
  const { table, columns, outdated } = useSession.getState()
  editMapping((mapping) => {
    const edited = edit(mapping, outdated ? [] : columns)
    return edited === mapping ? mapping : { ...edited, record: mapping.record ?? table?.record ?? null }
  }, topic)
}

export function editColumns(edit: ColumnEdit, topic?: string): void {
  if (useSession.getState().outdated) return
  editUnderRecord((mapping, columns) => {
    const edited = edit(columns)
    // The columns carry the transforms that were given by name, which must not then run twice.
    return edited === columns ? mapping : { ...mapping, columns: toChoices(edited), transformsByName: [] }
  }, topic)
}

export function chooseRecord(record: string | null): void {
  const { table, problem } = useSession.getState()
  if (!problem && record === (currentMapping().record ?? table?.record)) return
  setSetup({ mapping: withRecord(currentMapping(), record), preset: null })
  showOutput(0)
}

export function chooseRepeat(path: string, choice: RepeatChoice | null): void {
  editUnderRecord((mapping, columns) => withRepeat(mapping, columns, path, choice))
}

export function setInputOptions(change: Partial<InputOptions>): void {
  editMapping((mapping) => ({ ...mapping, input: { ...mapping.input, ...change } }))
}

export function setOutputOptions(change: Partial<OutputOptions>): void {
  editMapping((mapping) => ({ ...mapping, output: { ...mapping.output, ...change } }))
}
