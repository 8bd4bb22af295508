export interface UndoHistory<T> {
  past: T[]
  present: T
  future: T[]
  /** What the last step changed, when further changes to the same thing belong to that step. */
  topic: string | null
}

const DEPTH = 200

export function startHistory<T>(present: T): UndoHistory<T> {
  return { past: [], present, future: [], topic: null }
}

/** Steps in a row with one `topic`, such as the pauses in typing one value, are undone together. */
export function step<T>(history: UndoHistory<T>, present: T, topic: string | null = null): UndoHistory<T> {
  const continues = topic !== null && topic === history.topic
  const past = continues ? history.past : [...history.past, history.present].slice(-DEPTH)
  return { past, present, future: [], topic }
}

export function stepBack<T>(history: UndoHistory<T>): UndoHistory<T> {
  const { past, present, future } = history
  if (past.length === 0) return history
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future], topic: null }
}

export function stepForward<T>(history: UndoHistory<T>): UndoHistory<T> {
  const { past, present, future } = history
  if (future.length === 0) return history
  return { past: [...past, present], present: future[0], future: future.slice(1), topic: null }
}
