import { useMemo, useRef } from 'react'
import { create } from 'zustand'
import { hasCsvName } from '../../shared/csv-input'
import type { PresetList, ReadyMadePreset, SavedPreset } from '../../shared/ipc-values'
import type { Mapping, OutputOptions } from '../../shared/mapping'
import { isReversible, reversePreset } from '../../shared/reverse-preset'
import { currentMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { useSession } from '../session/session-store'
import { useDescribed } from '../session/use-described'
import { exportedMapping } from '../tables/table-actions'
import { nameForPreset, withPresetTables } from '../tables/table-edits'
import { samePreset } from './same-preset'

export const usePresets = create<PresetList & { readyMade: ReadyMadePreset[] }>(() => ({
  presets: [],
  unreadable: [],
  readyMade: [],
}))

/** A ready-made preset says nothing of the format, which stays as the user has it. */
export function withOutput({ name, mapping }: ReadyMadePreset, output: OutputOptions): SavedPreset {
  return { name, mapping: { ...mapping, output } }
}

/** Its table is given a name, so that the sheet or database table is called what the list of tables shows. */
export function applyReadyMade(preset: ReadyMadePreset): void {
  const { name, mapping } = withOutput(preset, currentMapping().output)
  const tableName = mapping.name ?? nameForPreset(mapping.record ?? '', name)
  applyPreset({ name, mapping: { ...mapping, name: tableName } })
}

/** On a CSV file, a preset that was made from XML turns it back into XML. The file's notices say what that loses. */
function suitedToFile(preset: Mapping): Mapping {
  const { file, view } = useSession.getState()
  if (!file) return preset
  const isCsv = view?.format ? view.format === 'csv' : file.inputs.every(({ name }) => hasCsvName(name))
  const reversed = isCsv && isReversible(preset) ? reversePreset(preset) : null
  const others = file.notices.filter(({ code }) => code !== 'not-restored')
  if (reversed || others.length < file.notices.length)
    useSession.setState({ file: { ...file, notices: reversed ? [...others, reversed.notice] : others } })
  return reversed?.mapping ?? preset
}

export function applyPreset({ name, mapping: preset }: SavedPreset): void {
  const saved = suitedToFile(preset)
  // What it took to read this file at all must outlast a preset that was made from a clean one.
  const { encoding, repair, format, delimiter, headerLine, schema } = currentMapping().input
  const mapping = {
    ...saved,
    input: {
      ...saved.input,
      encoding: encoding ?? saved.input.encoding,
      repair: repair || saved.input.repair,
      format: format ?? saved.input.format,
      delimiter: delimiter ?? saved.input.delimiter,
      schema: saved.input.schema ?? schema,
      headerLine: headerLine ?? saved.input.headerLine,
    },
  }
  setSetup({ ...withPresetTables(useMapping.getState().present, mapping), preset: { name, mapping } })
}

/** Whether the ticked tables differ from what the preset in use makes of this file. An edit taken back by hand is none. */
export function useIsPresetEdited(): boolean {
  const setup = useMapping((history) => history.present)
  const saved = setup.preset?.mapping ?? null
  const edited = useMemo(() => {
    const mapping = saved && exportedMapping(setup)
    return mapping && saved && !samePreset(mapping, saved) ? mapping : null
  }, [setup, saved])
  const [now, before] = [useDescribed(edited), useDescribed(edited && saved)]
  // Until the engine has answered an edit, its last answer stands, so that the mark does not flicker.
  const isEdited = useRef(false)
  isEdited.current = useMemo(() => {
    if (!edited) return false
    if (!now || !before) return isEdited.current
    return !now.ok || !before.ok || !samePreset(now.value.pinned, before.value.pinned)
  }, [edited, now, before])
  return isEdited.current
}
