import type { Input } from '../../../shared/input'
import type { JobFile } from '../../../shared/jobs'

export function waitingFiles(inputs: Input[]): JobFile[] {
  return inputs.map(({ name }, index) => ({
    index,
    name,
    state: 'waiting',
    fraction: 0,
    attempt: null,
    result: null,
    problem: null,
  }))
}

export function isSettled({ state }: JobFile): boolean {
  return state === 'done' || state === 'failed' || state === 'cancelled'
}

/** The state of each file of a run. A run takes the files that are `waiting`. */
export class FileBoard {
  done = 0
  failed = 0
  /** Set by the run, to stop its work on a file that has been cancelled. */
  onCancel: (index: number) => void = () => {}
  /** A settled file counts as 1. */
  private fractionSum = 0

  constructor(
    readonly files: JobFile[],
    private readonly onChange: (file: JobFile) => void = () => {},
  ) {
    for (const file of files) this.count(file, 1)
  }

  get fraction(): number {
    return Math.min(1, Math.max(0, this.fractionSum / Math.max(1, this.files.length)))
  }

  waiting(): number[] {
    return this.files.filter((file) => file.state === 'waiting').map((file) => file.index)
  }

  set(index: number, state: JobFile['state'], details: Partial<JobFile> = {}): void {
    const old = this.files[index]
    const fraction = state === 'done' ? 1 : 0
    const file = { index, name: old.name, state, fraction, attempt: null, result: null, problem: null, ...details }
    this.count(old, -1)
    this.count(file, 1)
    this.files[index] = file
    this.onChange(file)
  }

  /** Progress never goes back, and never revives a file that has been cancelled. */
  advance(index: number, fraction: number): void {
    const file = this.files[index]
    if (isSettled(file) || (file.state === 'running' && fraction <= file.fraction)) return
    this.set(index, 'running', { fraction })
  }

  cancel(index: number): void {
    if (!this.files[index] || isSettled(this.files[index])) return
    this.set(index, 'cancelled')
    this.onCancel(index)
  }

  cancelRest(): void {
    for (const file of this.files) if (!isSettled(file)) this.set(file.index, 'cancelled')
  }

  private count(file: JobFile, sign: 1 | -1): void {
    if (file.state === 'done') this.done += sign
    if (file.state === 'failed') this.failed += sign
    this.fractionSum += sign * (isSettled(file) ? 1 : file.fraction)
  }
}
