import type { FileEdits } from '../../shared/ipc-values'
import type { Setup } from '../mapping/setup'
import type { UndoHistory } from '../mapping/undo-history'
import type { OpenFile } from './session-store'
import { fromStored } from './stored-edits'

const FILES_KEPT = 10

type Opened = Pick<OpenFile, 'inputs' | 'many'>

/** A folder is the same input when files have come or gone, and so are several files dropped in another order. */
export function keyOf({ inputs: [{ path, member }], many }: Opened): string {
  return JSON.stringify(many ? [...many.paths].sort() : { path, member })
}

/** The edits to the last few inputs that were closed or gave way to another. */
export class EarlierEdits {
  /** Oldest first. */
  private readonly histories = new Map<string, UndoHistory<Setup>>()

  /** Takes up those of an earlier run. */
  restore(stored: [key: string, edits: FileEdits][]): void {
    for (const [key, edits] of stored) this.histories.set(key, fromStored(edits))
  }

  keep(file: Opened, history: UndoHistory<Setup>): void {
    // A file that was only looked at must not push out one that was worked on.
    if (history.past.length + history.future.length === 0) return
    this.histories.set(keyOf(file), { ...history, topic: null })
    for (const key of [...this.histories.keys()].slice(0, -FILES_KEPT)) this.histories.delete(key)
  }

  take(file: Opened): UndoHistory<Setup> | undefined {
    const history = this.histories.get(keyOf(file))
    this.histories.delete(keyOf(file))
    return history
  }
}
