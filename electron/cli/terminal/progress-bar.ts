import type { Progress } from '../../../shared/summary'
import { count } from '../../../shared/wording'
import { isInteractive, showStatus } from './say'

const WIDTH = 24
/** Work that is over sooner shows no bar at all. */
const FIRST_AFTER_MS = 300
const REDRAW_MS = 100

const STAGES: Record<Progress['stage'], string> = {
  repairing: 'Repairing',
  reading: 'Reading',
  counting: 'Counting',
  sorting: 'Sorting',
  writing: 'Writing',
}

/** Draws on a terminal only. Any message takes the bar away. */
export class ProgressBar {
  private nextDrawAt: number

  constructor(wanted: boolean) {
    this.nextDrawAt = wanted && isInteractive() ? Date.now() + FIRST_AFTER_MS : Number.POSITIVE_INFINITY
  }

  readonly follow = ({ stage, fraction, rows, secondsLeft }: Progress): void => {
    this.show(STAGES[stage], fraction, () => [
      ...(rows > 0 ? [count(rows, 'row')] : []),
      ...(secondsLeft === null ? [] : [timeLeft(secondsLeft)]),
    ])
  }

  show(label: string, fraction: number, details: () => string[]): void {
    if (Date.now() < this.nextDrawAt) return
    this.nextDrawAt = Date.now() + REDRAW_MS
    const bar = '#'.repeat(Math.floor(fraction * WIDTH)).padEnd(WIDTH, '-')
    showStatus(`${label} [${bar}] ${[`${Math.floor(fraction * 100)}%`, ...details()].join(', ')}`)
  }
}

function timeLeft(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s left` : `${Math.round(seconds / 60)} min left`
}
