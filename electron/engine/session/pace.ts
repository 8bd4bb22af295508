import { setTimeout } from 'node:timers/promises'

const REFRESH_MS = 400
/** The first rows and the side panel take as long to draw as this many edits. */
const FIRST_PAUSES = 2

/** When a session shows what it has read, and when its background work rests so that the page has the cores to draw. */
export class Pace {
  /** The file is read so soon that it needs no rests, and is first shown whole, with the columns that all of it calls for. */
  isSmall = false
  /** Resolves after the first rest. To start helper threads any sooner would hold up the first rows. */
  readonly underWay: Promise<void>
  private getUnderWay = () => {}
  private restsUntil = 0
  private nextRefresh = 0

  /** Files that are `merged` are given a moment, so that a few small ones are first shown together. */
  constructor(
    private readonly pauseMs: number,
    merged: boolean,
  ) {
    if (merged) this.nextRefresh = performance.now() + FIRST_PAUSES * pauseMs
    this.underWay = new Promise((resolve) => {
      this.getUnderWay = resolve
    })
  }

  /** Whether it is time to show more of a file that is being read. */
  get isTimeToRefresh(): boolean {
    return !this.isSmall && performance.now() >= this.nextRefresh
  }

  refreshed(began: number): void {
    // A very wide file takes long to lay out, which must not starve the survey.
    this.nextRefresh = performance.now() + Math.max(REFRESH_MS, 4 * (performance.now() - began))
  }

  rest(pauses = 1): void {
    if (!this.isSmall) this.restsUntil = Math.max(this.restsUntil, performance.now() + pauses * this.pauseMs)
  }

  restForFirstRows(): void {
    this.rest(FIRST_PAUSES)
  }

  /** Resolves when background work may go on. */
  async rested(signal: AbortSignal): Promise<void> {
    while (this.restsUntil > performance.now()) await setTimeout(this.restsUntil - performance.now(), null, { signal })
    this.getUnderWay()
  }
}
