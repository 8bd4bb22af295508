import { create } from 'zustand'
import type { Problem } from '../../shared/errors'

interface MessageState {
  /** A passing word that something was done. */
  toast: string | null
  /** Shown one at a time, each until it is dismissed. */
  problems: Problem[]
}

const TOAST_MS = 4000

export const useMessages = create<MessageState>(() => ({ toast: null, problems: [] }))

let toastTimer = 0

export function showToast(toast: string): void {
  useMessages.setState({ toast })
  window.clearTimeout(toastTimer)
  toastTimer = window.setTimeout(() => useMessages.setState({ toast: null }), TOAST_MS)
}

export function showProblem(problem: Problem): void {
  if (problem.kind !== 'cancelled') useMessages.setState(({ problems }) => ({ problems: [...problems, problem] }))
}

export function dismissProblem(): void {
  useMessages.setState(({ problems }) => ({ problems: problems.slice(1) }))
}
