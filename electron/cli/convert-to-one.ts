import { SOURCE_FILE_PATH } from '../../shared/computed-columns'
import { RowanError, toProblem } from '../../shared/errors'
import type { Mapping } from '../../shared/mapping'
import type { Summary } from '../../shared/summary'
import { count } from '../../shared/wording'
import type { DatabaseTarget, RunOptions } from '../engine'
import { convertTogether } from '../jobs/batch/convert-together'
import { EXIT } from './exit-status'
import type { ConvertFlags } from './flags/convert-flags'
import type { Gathered } from './gather-inputs'
import { describeOutcome, describeTidying } from './terminal/describe-outcome'
import { ProgressBar } from './terminal/progress-bar'
import { describeFailures, reportingBoard } from './terminal/report-files'
import { say } from './terminal/say'
import { tableStream } from './terminal/standard-output'
import { flag, grouped } from './terminal/wording'
import { tuneV8 } from './tune-v8'

/** `rowan convert` to one file or database, or without `place` to standard output. */
export async function convertToOne(
  { inputs, merge }: Gathered,
  mapping: Mapping,
  place: string | DatabaseTarget | undefined,
  { force: overwrite = false, quiet = false, preset, savePreset }: ConvertFlags,
  options: RunOptions,
): Promise<void> {
  const protect = [...new Set(inputs.map((input) => input.path))]
  const path = typeof place === 'object' ? place.location : place
  const target =
    typeof place === 'object'
      ? place
      : path === undefined
        ? { stream: tableStream(mapping.output) }
        : { path, overwrite, protect: preset ? [...protect, preset] : protect }
  const save =
    savePreset && (await (await import('./save-preset')).presetSaver(savePreset, path, { overwrite, protect }))
  const board = reportingBoard(inputs, quiet)
  // A bar between the rows would garble both.
  const onProgress = new ProgressBar(!quiet && (path !== undefined || !process.stdout.isTTY)).follow

  if (!merge) tuneV8(inputs[0])

  try {
    const summary = await convertTogether({ inputs, mapping, target, merge }, board, { ...options, onProgress })
    const merged = board.done - summary.inputsWithoutRecords
    if (merge && !quiet) say([`Merged ${grouped(merged)} of ${count(inputs.length, 'file')}.`])
    const hints = merge && preset ? sourceFileHint(summary) : []
    if (!quiet) say([...describeOutcome(summary), ...describeTidying(summary, mapping.tidy), ...hints])
    if (save) await save(summary.mapping)
    if (save && !quiet) say([`Saved the preset ${savePreset}.`])
  } catch (error) {
    if (options.signal?.aborted) throw error
    const pipeWasClosed = toProblem(error).kind === 'cancelled'
    if (pipeWasClosed && save) {
      throw new RowanError({ kind: 'output', message: `${savePreset} was not saved, as the output was closed early.` })
    }
    // When every input has failed, each has been reported already.
    if (!pipeWasClosed && board.failed < inputs.length) throw error
  }
  if (board.failed === 0) return
  if (inputs.length > 1) say(describeFailures(board))
  process.exitCode = EXIT.failed
}

/** A preset that was made from one file fixes its columns without `source_file`. */
function sourceFileHint({ mapping }: Summary): string[] {
  if (mapping.columns.some(({ path, included }) => path === SOURCE_FILE_PATH && included)) return []
  return [`No column names each row's file; ${flag('--add-column', SOURCE_FILE_PATH)} adds one.`]
}
