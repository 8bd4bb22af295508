import type { JobSpec, Outcome } from '../../../shared/jobs'
import { stampOf } from '../batch/ledger'

/** Files as they were at some moment. A job may replace one for as long as it stays so. */
export type Stamps = [path: string, stamp: string][]

export function stampsOf(paths: string[]): Stamps {
  return paths.map((path) => [path, stampOf(path)])
}

export function unchangedPaths(stamps: Stamps): string[] {
  return stamps.filter(([path, stamp]) => stampOf(path) === stamp).map(([path]) => path)
}

/** The save dialog asks about the file that it names, and about none of those beside it. */
export function agreedStamps({ output, overwrite }: JobSpec): Stamps {
  return overwrite && output.kind !== 'each' ? stampsOf([output.path]) : []
}

/** Empty for a job with an output for each file, whose ledger holds its stamps. */
export function writtenStamps({ output }: JobSpec, { files, mendsFile, droppedFile }: Outcome): Stamps {
  return output.kind === 'each' ? [] : stampsOf([...files, mendsFile, droppedFile].filter((path) => path !== null))
}
