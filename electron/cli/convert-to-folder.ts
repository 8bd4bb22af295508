import type { Input } from '../../shared/input'
import type { Outcome } from '../../shared/jobs'
import type { Mapping } from '../../shared/mapping'
import { count } from '../../shared/wording'
import type { RunOptions } from '../engine'
import { convertEach } from '../jobs/batch/convert-each'
import { EXIT } from './exit-status'
import type { ConvertFlags } from './flags/convert-flags'
import {
  describeCounts,
  describeMisfits,
  describeRemarks,
  describeRepair,
  describeRowsLeftOut,
} from './terminal/describe-outcome'
import { shownName } from './terminal/file-names'
import { ProgressBar } from './terminal/progress-bar'
import { describeFailures, reportingBoard } from './terminal/report-files'
import { say } from './terminal/say'
import { duration, grouped } from './terminal/wording'
import { tuneV8ForBatch } from './tune-v8'

/** `rowan convert --out-dir`. */
export async function convertToFolder(
  inputs: Input[],
  mapping: Mapping,
  folder: string,
  { force: overwrite = false, resume = false, quiet = false }: ConvertFlags,
  options: RunOptions,
): Promise<void> {
  const bar = new ProgressBar(!quiet)
  const board = reportingBoard(inputs, quiet, ({ fraction, done, failed }) =>
    bar.show('Converting', fraction, () => [
      `${grouped(done)} of ${count(inputs.length, 'file')}`,
      ...(failed > 0 ? [`${grouped(failed)} failed`] : []),
    ]),
  )
  // What comes with a line or a row is reported with its file; the rest is added up.
  const onConverted = ({ name }: Input, outcome: Outcome) => {
    const misfits = describeMisfits(outcome.misfits).map((line) => line.replace(/^(?! )/, () => `${shownName(name)}: `))
    const lines = [...describeRepair(outcome, name), ...misfits]
    if (lines.length > 0 && !quiet) say(lines)
  }
  tuneV8ForBatch()
  const request = { inputs, mapping, folder, overwrite, resume }
  const { outcome, doneEarlier } = await convertEach(request, board, { ...options, onConverted })

  if (!quiet) {
    const earlier = doneEarlier > 0 ? ` (${grouped(doneEarlier)} by an earlier run)` : ''
    const files = `${grouped(board.done)} of ${count(inputs.length, 'file')}${earlier}`
    say([
      `Converted ${files} into ${folder} in ${duration(outcome.seconds)}.`,
      ...describeRowsLeftOut(outcome),
      ...(board.done > 0 ? [`${describeCounts(outcome)}.`] : []),
      ...outcome.linkedTables.map(({ name, rows }) => `Wrote ${count(rows, 'row')} of the linked table ${name}.`),
      ...describeRemarks(outcome),
    ])
  }
  say(describeFailures(board))
  if (board.failed > 0) process.exitCode = EXIT.failed
}
