import type { Job, JobFile } from '../../shared/jobs'
import type { Notice } from '../../shared/notices'

/** Being done is no success for a file that had none of the records, so that has states of its own. */
export type ShownState = Job['state'] | JobFile['state'] | 'no-rows' | 'some-without-rows'

const saysNoRows = ({ code }: Notice) => code === 'no-rows'

export function stateOfJob({ state, outcome }: Job): ShownState {
  return state === 'done' && outcome?.notices.some(saysNoRows) ? 'some-without-rows' : state
}

/** The files of a merge have no results of their own: their notices are the job's. */
export function stateOfFile({ state, name, result }: JobFile, { outcome }: Job): ShownState {
  if (state !== 'done') return state
  const notices = result?.notices ?? outcome?.notices.filter(({ file }) => file === name)
  return notices?.some(saysNoRows) ? 'no-rows' : state
}
