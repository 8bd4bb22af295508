import type { Database, LoadPreview } from './database'
import type { Problem } from './errors'
import type { Input } from './input'
import type { Mapping, OutputOptions } from './mapping'
import type { Notice } from './notices'
import type { Summary } from './summary'

/** `single` is one input to one file; `merge` adds the `source_file` column; `each` writes one output for each input. */
export type JobOutput =
  | { kind: 'single' | 'merge'; path: string }
  | { kind: 'each'; folder: string }
  /** `path` is a `Database.location`. With `each`, every file is loaded in a transaction of its own. */
  | { kind: 'database'; path: string; each: boolean }

/** All that it takes to run a job, now or again. */
export interface JobSpec {
  /** Names the inputs together: "orders.xml", "12 files". */
  label: string
  inputs: Input[]
  mapping: Mapping
  presetName: string | null
  output: JobOutput
  /**
   * Without it, an output that exists makes its file fail with the remedy `overwrite`. For one output it covers the
   * file at `path` as it is now, and none of those beside it.
   */
  overwrite: boolean
}

/** What became of the values of one output, or of all a job's outputs together. */
export type Outcome = Omit<Summary, 'mapping' | 'suggestions' | 'failures'>

/** One input of a job. */
export interface JobFile {
  /** Its place in `JobSpec.inputs`. */
  index: number
  name: string
  /** `retrying`: it met a passing fault, which is in `problem`, and will be tried again in a moment. */
  state: 'waiting' | 'running' | 'retrying' | 'done' | 'failed' | 'cancelled'
  /** From 0 to 1, while it is running. */
  fraction: number
  /** While it is retrying: which try comes next, and how many there may be. */
  attempt: { next: number; of: number } | null
  /** Once it is done, in a job that writes one output each. */
  result: {
    output: string
    /** Of the main table. */
    rows: number
    /** Absent when there are none, and in entries that earlier versions stored. */
    linkedTables?: Summary['linkedTables']
    leftOut: number
    notices: Notice[]
  } | null
  problem: Problem | null
}

/** An entry of the queue, and once it has ended, of the history. */
export interface Job {
  id: string
  label: string
  presetName: string | null
  output: JobOutput
  /** The watched folder that started it. */
  watchId: string | null
  /** `partial`: some files failed or were cancelled, and the others were written. `interrupted`: Rowan ended first. */
  state: 'waiting' | 'running' | 'done' | 'partial' | 'failed' | 'cancelled' | 'interrupted'
  /** Milliseconds since 1970. */
  startedAt: number
  seconds: number
  /** From 0 to 1, of the whole job. */
  fraction: number
  files: { total: number; done: number; failed: number }
  /** Null until something has been written. Its lists hold the first few of each kind. */
  outcome: Outcome | null
  /** Why the whole job failed. The problems of single files are in their `JobFile`. */
  problem: Problem | null
}

export interface WatchSpec {
  folder: string
  /** With the format `database`, a `Database.location`. */
  outFolder: string
  mapping: Mapping
  presetName: string | null
  /** Null converts each file on arrival. */
  cron: string | null
}

/** A file of a watched folder whose latest try failed. */
export interface FailedFile {
  name: string
  /** The job that made the try. */
  jobId: string
  message: string
}

export interface Watch extends Omit<WatchSpec, 'mapping'> {
  id: string
  paused: boolean
  /** With `cron`: milliseconds since 1970. */
  nextRunAt: number | null
  /** Why the folder cannot be watched just now. */
  problem: Problem | null
  /** As far as the history goes back, newest first. */
  failed: FailedFile[]
}

export interface JobsState {
  /** The queue and the history together, newest first. */
  jobs: Job[]
  watches: Watch[]
  /** Stored files that could not be read, and were left as they are. */
  problems: Problem[]
}

/** What the window asks of the queue, the history and the watched folders. Each rejects with a `RowanError`. */
export interface JobRequests {
  state(): Promise<JobsState>
  /** Puts a job in the queue, and resolves at once. Jobs run one after another. */
  add(request: JobSpec): Promise<Job>
  files(request: { id: string }): Promise<JobFile[]>
  /** Cancels the job, or with `file` only that one. A merge then starts afresh without it. */
  cancel(request: { id: string; file?: number }): Promise<void>
  /**
   * Retries or resumes a job that has ended: all its files that are not done, or only `file`. A merge is written
   * afresh. `repair` and `overwrite` follow the remedies of those names.
   */
  resume(request: { id: string; file?: number; repair?: boolean; overwrite?: boolean }): Promise<void>
  /** The files that `runAgain` would replace, and that are not as the job left them. */
  changedOutputs(request: { id: string }): Promise<string[]>
  /** Queues a new job with the same inputs and mapping, which replaces the outputs. */
  runAgain(request: { id: string }): Promise<Job>
  /** Takes a job that has ended out of the history. */
  remove(request: { id: string }): Promise<void>
  clearHistory(): Promise<void>
  /** Notes in the history an export that was made elsewhere. It brings a `job` event and no `finished`. */
  record(request: {
    spec: JobSpec
    startedAt: number
    result: { summary: Summary } | { problem: Problem }
  }): Promise<Job>
  /** Only reads. With no tables, it tests the connection. */
  previewLoad(request: {
    database: Database
    tables: { name: string; columns: string[] }[]
    output: OutputOptions
    inputs?: Input[]
  }): Promise<LoadPreview>
  /** Replaces the passwords that jobs may use, by location. They are kept in memory only. */
  setPasswords(request: Record<string, string>): Promise<void>
  addWatch(request: WatchSpec): Promise<Watch>
  pauseWatch(request: { id: string; paused: boolean }): Promise<void>
  removeWatch(request: { id: string }): Promise<void>
  /** Stops all work. Jobs under way become `interrupted`. */
  close(): Promise<void>
}

export type JobEvent =
  /** A job is new or has changed. Changes come at most about ten times a second. */
  | { type: 'job'; job: Job }
  /** The files of a job that have changed since the last such event. */
  | { type: 'files'; id: string; files: JobFile[] }
  /** A run has ended, however it went: the moment for a desktop notification. */
  | { type: 'finished'; job: Job }
  | { type: 'removed'; ids: string[] }
  | { type: 'watches'; watches: Watch[] }
  /** The history or the watched folders could not be saved. */
  | { type: 'problem'; problem: Problem }

/** Whether one file can fail, or be tried again, without the others. */
export function isFileByFile(output: JobOutput): boolean {
  return output.kind === 'each' || (output.kind === 'database' && output.each)
}

/** How many files a job's rows come from. A merged file without records was read well, and yet is none of them. */
export function filesWithRows({ files, outcome }: Job): number {
  return files.done - (outcome?.inputsWithoutRecords ?? 0)
}

export function hasEnded(job: Job): boolean {
  return job.state !== 'waiting' && job.state !== 'running'
}
