import { create } from 'zustand'
import type { SavedPreset } from '../../shared/ipc-values'
import { defaultMapping, type Mapping } from '../../shared/mapping'
import { freshSetup, type Setup } from './setup'
import { startHistory, step, stepBack, stepForward, type UndoHistory } from './undo-history'

export const useMapping = create<UndoHistory<Setup>>(() => startHistory(freshSetup(defaultMapping())))

export function currentMapping(): Mapping {
  return useMapping.getState().present.mapping
}

export function useCurrentMapping(): Mapping {
  return useMapping((history) => history.present.mapping)
}

export function setSetup(change: Partial<Setup>, topic?: string): void {
  useMapping.setState((history) => step(history, { ...history.present, ...change }, topic))
}

/** Changes the present state without making a step to undo. */
export function amendSetup(change: Partial<Setup>): void {
  useMapping.setState(({ present }) => ({ present: { ...present, ...change } }))
}

export function editMapping(edit: (mapping: Mapping) => Mapping, topic?: string): void {
  const mapping = currentMapping()
  const edited = edit(mapping)
  if (edited !== mapping) setSetup({ mapping: edited }, topic)
}

/** Names the present mapping after a preset, which is no step to undo. */
export function setPreset(preset: SavedPreset | null): void {
  amendSetup({ preset })
}

export function undo(): void {
  useMapping.setState(stepBack)
}

export function redo(): void {
  useMapping.setState(stepForward)
}
