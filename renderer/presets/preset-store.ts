import { useMemo } from 'react'
import { create } from 'zustand'
import type { PresetList, SavedPreset } from '../../shared/ipc-values'
import type { Mapping } from '../../shared/mapping'
import { currentMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { shelveRecord } from '../mapping/shelved-records'
import { currentRecord } from '../session/edit-table'
import { pinnedForm } from '../session/follow-engine'
import { type SessionState, useSession } from '../session/session-store'
import { samePreset } from './same-preset'

export const usePresets = create<PresetList>(() => ({ presets: [], unreadable: [] }))

export function applyPreset({ name, mapping: saved }: SavedPreset): void {
  // What it took to read this file at all must outlast a preset that was made from a clean one.
  const { encoding, repair, format, delimiter, headerLine } = currentMapping().input
  const mapping = {
    ...saved,
    input: {
      ...saved.input,
      encoding: encoding ?? saved.input.encoding,
      repair: repair || saved.input.repair,
      format: format ?? saved.input.format,
      delimiter: delimiter ?? saved.input.delimiter,
      headerLine: headerLine ?? saved.input.headerLine,
    },
  }
  const shelvedRecords = shelveRecord(useMapping.getState().present, currentRecord())
  setSetup({ mapping, preset: { name, mapping }, shelvedColumns: [], shelvedRecords })
}

function pinnedOf({ table, settled, problem, nameFaults }: SessionState): Mapping | null {
  return table && settled && !problem && nameFaults.size === 0 ? table.pinned : null
}

/** What a preset saved now would hold; null while the mapping has a fault or no answer yet. */
export function usePinnedMapping(): Mapping | null {
  return useSession(pinnedOf)
}

/** Whether the table differs from what the preset in use made of this file. An edit that is taken back by hand is none. */
export function useIsPresetEdited(): boolean {
  const { mapping, preset } = useMapping((history) => history.present)
  // Until the engine has answered an edit, its last answer stands, so that the mark does not flicker.
  const pinned = useSession(({ table, problem }) => (problem ? undefined : (pinnedForm(mapping) ?? table?.pinned)))
  return useMemo(() => {
    if (!preset || preset.mapping === mapping) return false
    return !samePreset(pinned ?? mapping, pinnedForm(preset.mapping) ?? preset.mapping)
  }, [preset, mapping, pinned])
}
