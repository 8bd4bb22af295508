import type { Progress } from '../../../shared/summary'

/** Where each stage starts within a whole conversion, and how much of it the stage takes. */
const SPANS: Record<Progress['stage'], [number, number]> = {
  repairing: [0, 0.1],
  reading: [0.1, 0.4],
  counting: [0.5, 0],
  writing: [0.5, 0.5],
}

export function overallFraction(stage: Progress['stage'], fractionOfStage: number): number {
  const [start, length] = SPANS[stage]
  return start + length * fractionOfStage
}
