import type { Input } from '../../../shared/input'
import type { Outcome } from '../../../shared/jobs'
import { BatchTotals } from './batch-totals'
import { type FileBoard, isSettled } from './file-board'

/** Adds up outcomes in the order of their inputs, whichever file ends first, and keeps only those that must wait. */
export class TotalsInOrder {
  private readonly totals = new BatchTotals()
  private readonly waiting = new Map<number, Outcome>()
  private next = 0

  constructor(private readonly inputs: Input[]) {}

  add(index: number, outcome: Outcome): void {
    this.waiting.set(index, outcome)
  }

  /** Goes as far as the first file that may still give an outcome. One that was cancelled too late does. */
  addUp({ files }: FileBoard, running: { has(index: number): boolean }): void {
    while (this.next < files.length && isSettled(files[this.next]) && !running.has(this.next)) this.step()
  }

  total(seconds: number): Outcome {
    while (this.next < this.inputs.length) this.step()
    return this.totals.total(seconds)
  }

  private step(): void {
    const index = this.next++
    const outcome = this.waiting.get(index)
    this.waiting.delete(index)
    if (outcome) this.totals.add(outcome, this.inputs[index].name)
  }
}
