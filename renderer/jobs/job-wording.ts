import type { Job } from '../../shared/jobs'
import { count } from '../../shared/wording'
import { number } from '../wording/quantities'

/** What came of a job that has ended, in a word or two. */
export function resultInBrief({ state, outcome, files }: Job): string {
  if (state === 'done') return count(outcome?.rows ?? 0, 'row')
  return state === 'partial' ? `${number(files.done)} of ${count(files.total, 'file')} done` : state
}
