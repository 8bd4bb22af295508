import type { Problem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { FileBoard, waitingFiles } from '../../jobs/batch/file-board'
import { describeProblem, describeRetry } from './describe-problem'
import { shownName } from './file-names'
import { say } from './say'
import { counted } from './wording'

const NAMES_SHOWN = 10

/** A board that reports each failure and each retry as it happens. */
export function reportingBoard(inputs: Input[], quiet: boolean, onChange?: (board: FileBoard) => void): FileBoard {
  const board = new FileBoard(waitingFiles(inputs), (file) => {
    if (file.state === 'failed') say(describeProblem({ file: file.name, ...(file.problem as Problem) }))
    if (file.state === 'retrying' && !quiet) say([describeRetry(file)])
    onChange?.(board)
  })
  return board
}

/** The errors may have scrolled away, so the last line names their files again. */
export function describeFailures({ files, failed }: FileBoard): string[] {
  if (failed === 0) return []
  const first = files.filter(({ state }) => state === 'failed').slice(0, NAMES_SHOWN)
  const more = failed > first.length ? `, and ${counted(failed - first.length, 'other')}` : ''
  return [`${counted(failed, 'file')} failed: ${first.map(({ name }) => shownName(name)).join(', ')}${more}.`]
}
