import type { Job } from '../../../shared/jobs'
import { count, rowsInTables } from '../../../shared/wording'

/** The desktop notification for a job that has ended. One that the user cancelled needs none. */
export function jobNote({ label, state, files, outcome, problem }: Job): { title: string; body: string } | null {
  const rows = rowsInTables(outcome ?? { rows: 0 })
  switch (state) {
    case 'done':
      return { title: `Converted ${label}`, body: `${rows} from ${count(files.done, 'file')}.` }
    case 'partial':
      return {
        title: `Converted part of ${label}`,
        body: `${rows} from ${files.done.toLocaleString('en-US')} of ${count(files.total, 'file')}.`,
      }
    case 'failed':
      return { title: `Could not convert ${label}`, body: problem?.message ?? `${count(files.failed, 'file')} failed.` }
    default:
      return null
  }
}
