import type { Job } from '../../shared/jobs'
import { count, rowsInTables } from '../../shared/wording'
import { number } from '../wording/quantities'

/** What came of a job that has ended, in a word or two. */
export function resultInBrief({ state, outcome, files }: Job): string {
  if (state === 'done') return rowsInTables(outcome ?? { rows: 0 })
  return state === 'partial' ? `${number(files.done)} of ${count(files.total, 'file')} done` : state
}
