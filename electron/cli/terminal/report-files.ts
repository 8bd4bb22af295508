import type { Problem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { count, someOf } from '../../../shared/wording'
import { FileBoard, waitingFiles } from '../../jobs/batch/file-board'
import { describeProblem, describeRetry } from './describe-problem'
import { shownName } from './file-names'
import { say } from './say'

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
  const names = files.filter(({ state }) => state === 'failed').map(({ name }) => shownName(name))
  return [`${count(failed, 'file')} failed: ${someOf(names)}.`]
}
