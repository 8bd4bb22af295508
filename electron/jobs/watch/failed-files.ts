import { type FailedFile, hasEnded, type Job, type JobFile } from '../../../shared/jobs'

/** From one folder's jobs, newest first. A file counts once however often it was tried, and not once it has gone through. */
export function failedFiles(jobs: Job[], filesOf: (job: Job) => JobFile[]): FailedFile[] {
  const failed = new Map<string, FailedFile>()
  for (const job of jobs.filter(hasEnded).reverse()) {
    // A job's files are read from disk, which a folder without failures is spared.
    if (failed.size === 0 && job.files.failed === 0) continue
    for (const { name, state, problem } of filesOf(job)) {
      if (state === 'done' || state === 'failed') failed.delete(name)
      if (state === 'failed') failed.set(name, { name, jobId: job.id, message: problem?.message ?? '' })
    }
  }
  return [...failed.values()].reverse()
}
