import { create } from 'zustand'
import type { SavedPreset } from '../../shared/ipc-values'
import { defaultMapping, type Mapping } from '../../shared/mapping'
import { startHistory, step, stepBack, stepForward, type UndoHistory } from './undo-history'

/** One state in the undo history. */
export interface Setup {
  mapping: Mapping
  /** The preset last applied or saved, with the very mapping that was then in use. */
  preset: SavedPreset | null
}

export const useMapping = create<UndoHistory<Setup>>(() => startHistory({ mapping: defaultMapping(), preset: null }))

export function currentMapping(): Mapping {
  return useMapping.getState().present.mapping
}

export function useCurrentMapping(): Mapping {
  return useMapping((history) => history.present.mapping)
}

export function resetMapping(setup: Setup): void {
  useMapping.setState(startHistory(setup))
}

export function setSetup(setup: Setup, topic?: string): void {
  useMapping.setState((history) => step(history, setup, topic))
}

export function editMapping(edit: (mapping: Mapping) => Mapping, topic?: string): void {
  const { mapping, preset } = useMapping.getState().present
  const edited = edit(mapping)
  if (edited !== mapping) setSetup({ mapping: edited, preset }, topic)
}

/** Names the present mapping after a preset, which is no step to undo. */
export function setPreset(preset: SavedPreset | null): void {
  useMapping.setState(({ present }) => ({ present: { ...present, preset } }))
}

export function undo(): void {
  useMapping.setState(stepBack)
}

export function redo(): void {
  useMapping.setState(stepForward)
}
