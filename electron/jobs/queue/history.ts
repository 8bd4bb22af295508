import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import { type Problem, toProblem, usageError } from '../../../shared/errors'
import { hasEnded, type Job, type JobFile, type JobSpec } from '../../../shared/jobs'
import { ledgerPathIn } from '../batch/ledger'
import { makeFolder } from '../batch/output-folder'
import { damaged, readStored, writeStored } from '../stored-file'
import { jobFileShape, jobShape, jobSpecShape } from '../stored-shapes'
import type { Stamps } from './output-stamps'

/** Counted apart for watched folders, so that a busy one does not push out what the user did by hand. */
const JOBS_KEPT = 200
const WHAT = 'This entry of the history'
const JOB_SUFFIX = '.job.json'

const jobFile = z.object({ job: jobShape })
const detailsFile = z
  .object({
    spec: jobSpecShape,
    files: z.array(jobFileShape),
    stamps: z.array(z.tuple([z.string(), z.string()])).default([]),
  })
  .refine(({ spec, files }) => files.length === spec.inputs.length && files.every((file, at) => file.index === at))

/** The part of a job that grows with its files, and so is read only when it is wanted. */
export interface JobDetails {
  spec: JobSpec
  files: JobFile[]
  /** For a job with one output: the files that it wrote, or that the user agreed to replace. */
  stamps: Stamps
}

/** Jobs on disk. Each has files of its own, so a damaged one costs only itself. */
export class History {
  readonly problems: Problem[] = []
  private readonly jobs = new Map<string, Job>()
  private readonly folder: string

  constructor(stateFolder: string) {
    this.folder = join(stateFolder, 'history')
    const attempt = (read: () => void) => {
      try {
        read()
      } catch (error) {
        this.problems.push(toProblem(error))
      }
    }
    attempt(() => {
      makeFolder(this.folder)
      for (const name of readdirSync(this.folder)) if (name.endsWith(JOB_SUFFIX)) attempt(() => this.load(name))
    })
  }

  newestFirst(): Job[] {
    return [...this.jobs.values()].sort((a, b) => b.startedAt - a.startedAt || (a.id < b.id ? 1 : -1))
  }

  get(id: string): Job {
    const job = this.jobs.get(id)
    if (!job) throw usageError('This job is no longer in the history.')
    return job
  }

  /** Changes the job in memory only. */
  set(job: Job): void {
    this.jobs.set(job.id, job)
  }

  details(id: string): JobDetails {
    const path = this.pathsOf(this.get(id).id).details
    const details = readStored(path, detailsFile, WHAT)
    if (!details) throw damaged(this.pathsOf(id).job, WHAT)
    return details
  }

  /** The details go first, so that a job on disk always has them. */
  async save(id: string, details: JobDetails): Promise<void> {
    const paths = this.pathsOf(id)
    await writeStored(paths.details, details)
    if (this.jobs.has(id)) await writeStored(paths.job, { job: this.jobs.get(id) })
    if (!this.jobs.has(id)) this.remove(id)
  }

  /** A watched folder's list of finished files outlives its jobs, and is shared with `rowan watch`. */
  ledgerPath({ id, watchId, output }: Job): string {
    return watchId !== null && output.kind === 'each' ? ledgerPathIn(output.folder) : this.pathsOf(id).ledger
  }

  remove(id: string): void {
    this.jobs.delete(id)
    for (const path of Object.values(this.pathsOf(id))) rmSync(path, { force: true })
  }

  /** The ids of the oldest jobs, beyond those that are kept. */
  surplus(): string[] {
    const ended = this.newestFirst().filter(hasEnded)
    return [true, false]
      .flatMap((byHand) => ended.filter((job) => (job.watchId === null) === byHand).slice(JOBS_KEPT))
      .map((job) => job.id)
  }

  private load(name: string): void {
    const path = join(this.folder, name)
    const job = readStored(path, jobFile, WHAT)?.job
    if (job && name !== job.id + JOB_SUFFIX) throw damaged(path, WHAT)
    if (job) this.set(job)
  }

  private pathsOf(id: string) {
    const stem = join(this.folder, id)
    return { job: stem + JOB_SUFFIX, details: `${stem}.files.json`, ledger: `${stem}.done.jsonl` }
  }
}
