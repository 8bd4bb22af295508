import { filesWithRows, type Job } from '../../../shared/jobs'
import { count, rowsInTables } from '../../../shared/wording'

/** The desktop notification for a job that has ended. One that the user cancelled needs none. */
export function jobNote(job: Job): { title: string; body: string } | null {
  const { label, state, files, outcome, problem } = job
  const giving = filesWithRows(job)
  const ofAll = `${giving.toLocaleString('en-US')} of ${count(files.total, 'file')}`
  const rows = rowsInTables(outcome ?? { rows: 0 })
  switch (state) {
    case 'done':
      return {
        title: `Converted ${label}`,
        body: `${rows} from ${giving < files.done && files.done > 1 ? ofAll : count(files.done, 'file')}.`,
      }
    case 'partial':
      return {
        title: `Converted part of ${label}`,
        body: `${rows} from ${ofAll}.`,
      }
    case 'failed':
      return { title: `Could not convert ${label}`, body: problem?.message ?? `${count(files.failed, 'file')} failed.` }
    default:
      return null
  }
}
