import type { Job } from '../../shared/jobs'
import type { Notice } from '../../shared/notices'
import { count } from '../../shared/wording'

/** What came of a job that has ended, in a word or two. */
export function resultInBrief({ state, outcome, files }: Job): string {
  if (state === 'done') return count(outcome?.rows ?? 0, 'row')
  return state === 'partial' ? `${count(files.done, 'file')} of ${files.total} done` : state
}

/** The names of the inputs that were read, and had none of the records. */
export function filesWithoutRows(notices: Notice[] = []): Set<string | undefined> {
  return new Set(notices.filter(({ code }) => code === 'no-rows').map(({ file }) => file))
}
