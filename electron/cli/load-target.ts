import { randomUUID } from 'node:crypto'
import { databaseAt } from '../../shared/database'
import type { Mapping } from '../../shared/mapping'
import { count } from '../../shared/wording'
import type { DatabaseTarget, RunOptions } from '../engine'
import { loadEach } from '../jobs/batch/load-files'
import { EXIT } from './exit-status'
import type { Gathered } from './gather-inputs'
import { describeCounts, describeLoaded, describeRemarks, describeRepair } from './terminal/describe-outcome'
import { describeFailures, reportingBoard } from './terminal/report-files'
import { say } from './terminal/say'
import { duration, grouped } from './terminal/wording'

export function databaseTarget(text: string, once: boolean): DatabaseTarget {
  return { ...databaseAt(text), run: randomUUID(), once }
}

/** `rowan convert -o DATABASE --resume`. */
export async function loadNewFiles(
  { inputs, merge }: Gathered,
  mapping: Mapping,
  target: DatabaseTarget,
  quiet: boolean,
  options: RunOptions,
): Promise<void> {
  const board = reportingBoard(inputs, quiet)
  const outcome = await loadEach({ inputs, mapping, target, merge }, board, {
    ...options,
    onConverted: ({ name }, own) => quiet || say(describeRepair(own, name)),
  })
  const loaded = board.files.filter(({ result }) => result).length
  if (!quiet) {
    say([
      `Loaded ${grouped(loaded)} of ${count(inputs.length, 'file')} into ${target.location} in ${duration(outcome.seconds)}.`,
      ...(loaded > 0 ? [`${describeCounts(outcome)}.`] : []),
      ...describeLoaded(outcome),
      ...describeRemarks(outcome),
    ])
  }
  say(describeFailures(board))
  if (board.failed > 0) process.exitCode = EXIT.failed
}
