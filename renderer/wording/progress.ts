import type { Progress } from '../../shared/summary'
import { timeLeft } from './quantities'

const STAGES: Record<Progress['stage'], string> = {
  repairing: 'Repairing',
  reading: 'Reading',
  counting: 'Counting rows',
  sorting: 'Sorting',
  writing: 'Writing',
}

/** "Reading, 71%, 2 s left" */
export function describeProgress({ stage, fraction, secondsLeft }: Progress): string {
  const words = `${STAGES[stage]}, ${Math.floor(100 * fraction)}%`
  return secondsLeft === null ? words : `${words}, ${timeLeft(secondsLeft)}`
}
