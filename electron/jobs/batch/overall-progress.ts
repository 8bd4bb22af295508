import type { Progress } from '../../../shared/summary'

/** Returns the function that turns a fraction of a stage into one of the whole conversion. */
export function overallProgress(): (stage: Progress['stage'], fraction: number) => number {
  let hasRead = false
  return (stage, fraction) => {
    // The engine writes as it reads where it can, and then has no other stage.
    if (stage === 'writing') return hasRead ? (1 + fraction) / 2 : fraction
    hasRead = true
    return stage === 'repairing' ? 0 : stage === 'reading' ? fraction / 2 : 0.5
  }
}
