import { create } from 'zustand'
import type { Problem } from '../../shared/errors'
import type { Progress, Summary } from '../../shared/summary'

export type Export =
  | { step: 'idle' }
  | { step: 'asking' }
  | { step: 'running'; target: string; progress: Progress | null }
  | { step: 'done'; summary: Summary }
  | { step: 'failed'; problem: Problem }

export const useExport = create<{ now: Export }>(() => ({ now: { step: 'idle' } }))

export function setExport(now: Export): void {
  useExport.setState({ now })
}

/** Events and answers travel apart, so this can come after the answer of a quick export. */
export function receiveExportStart({ target }: { target: string }): void {
  if (useExport.getState().now.step === 'asking') setExport({ step: 'running', target, progress: null })
}

export function receiveExportProgress(progress: Progress): void {
  const { now } = useExport.getState()
  if (now.step === 'running') setExport({ ...now, progress })
}

export function isExporting(): boolean {
  const { step } = useExport.getState().now
  return step === 'asking' || step === 'running'
}
