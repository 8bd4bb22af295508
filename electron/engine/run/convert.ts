import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { defaultMapping, type InputOptions, type Mapping } from '../../../shared/mapping'
import type { Mend, Notice } from '../../../shared/notices'
import type { Account, Summary } from '../../../shared/summary'
import type { FileTable, RecordCandidate, Table } from '../../../shared/table'
import { rankCandidates } from '../guess/candidates'
import { explainGuess, type GuessChoice } from '../guess/explain-guess'
import { fileTables } from '../plan/choose-tables'
import { isSorted } from '../plan/plan'
import type { ExportTarget } from '../targets/export-target'
import { canTakeBack, checkTarget } from '../targets/targets'
import { accountOf } from './account'
import { declinedIn } from './choose-rewrites'
import { Dataset } from './dataset'
import { draftLayout, type Revise, reviser } from './draft'
import { discoverIn, type Layout, layOut } from './layout'
import { withLookUps } from './look-ups'
import { makeRows } from './make-rows'
import { now, type RunOptions } from './options'
import { mendsOf } from './repairs'
import { ColumnSpeculation, WritingSpeculation } from './speculative-pass'
import { type SurveyControl, surveyInputs } from './survey-pass'
import { noticesOf, openWriterFor, type WrittenTable, writeTable } from './write-table'

export interface ConvertRequest {
  /** Several are merged into one table with a `source_file` column. */
  inputs: Input[]
  mapping: Mapping
  target: ExportTarget
  /** Has the `source_file` column even with one input, as when a folder happens to hold one file. */
  merge?: boolean
  /**
   * Called when one of several inputs cannot be read. True reads it again; otherwise it adds no rows and is
   * listed in `Summary.failures`. When all fail, `convert` rejects with the first problem.
   */
  onFailure?: (input: number, problem: Problem) => Promise<boolean>
}

export interface Inspection {
  table: Table
  tables: FileTable[]
  candidates: RecordCandidate[]
  /** Why the first of them is the guess. */
  explanation: GuessChoice[]
  account: Account
  encoding: string
  notices: Notice[]
  mends: Mend[]
}

function orCancelled(error: unknown, { signal }: RunOptions): unknown {
  return signal?.aborted ? new RowanError({ kind: 'cancelled', message: 'Cancelled.' }) : error
}

async function withDataset<T>(
  inputs: Input[],
  mapping: Mapping,
  options: RunOptions,
  use: (dataset: Dataset) => Promise<T>,
): Promise<T> {
  const dataset = new Dataset(inputs, mapping.input, options, declinedIn(mapping))
  try {
    return await use(dataset)
  } catch (error) {
    throw orCancelled(error, options)
  } finally {
    await dataset.close()
  }
}

async function readAndLayOut(
  dataset: Dataset,
  mapping: Mapping,
  merged: boolean,
  control: SurveyControl & Pick<RunOptions, 'outcomeOnly' | 'plans'> & { speculation: ColumnSpeculation | null },
): Promise<Layout> {
  await surveyInputs(dataset, { ...control, holdsSmallFiles: true })
  const { survey } = dataset
  const layout = await layOut(
    survey,
    mapping,
    merged,
    async (shape, _, spans) =>
      control.speculation?.discoveryFor(shape) ?? discoverIn(dataset, shape, spans(survey.blocks), control),
    // The final layout of a large file must be comparable with its draft.
    { outcomeOnly: control.outcomeOnly, plans: control.speculation ? undefined : control.plans },
  )
  return withLookUps(dataset, layout, control)
}

async function speculationFor(
  dataset: Dataset,
  draft: Layout,
  target: ExportTarget,
  revise: Revise,
): Promise<ColumnSpeculation> {
  try {
    if (canTakeBack(target) && WritingSpeculation.suits(dataset, draft))
      return new WritingSpeculation(dataset, draft, await openWriterFor(dataset, draft, target), revise)
  } catch (error) {
    // The draft's columns may be at fault where the final ones are not.
    if (toProblem(error).kind !== 'usage' && toProblem(error).remedy?.action !== 'choose-output-encoding') throw error
  }
  return new ColumnSpeculation(dataset, draft, revise)
}

export async function convert(
  { inputs, mapping, target, merge, onFailure }: ConvertRequest,
  options: RunOptions = {},
): Promise<Summary> {
  const began = now()
  const merged = merge === true || inputs.length > 1
  await checkTarget(target, mapping, options.signal)
  let table: WrittenTable | undefined
  const write = async (dataset: Dataset) => {
    const draft = await draftLayout(dataset, mapping, merged, canTakeBack(target))
    const speculation =
      draft && (await speculationFor(dataset, draft, target, reviser(dataset, mapping, merged, options)))
    try {
      const layout = await readAndLayOut(dataset, mapping, merged, { ...options, speculation, onFailure })
      const written = speculation instanceof WritingSpeculation ? await speculation.claim(layout) : null
      table = await writeTable(dataset, layout, target, { ...options, began }, written)
      return table
    } catch (error) {
      await speculation?.abandon()
      throw error
    }
  }
  const written = await withDataset(inputs, mapping, options, write).catch(async (error) => {
    // It may be closing the inputs that failed.
    await table?.abort()
    throw error
  })
  options.onWritten?.()
  return written.finish().catch((error) => Promise.reject(orCancelled(error, options)))
}

export function inspect(inputs: Input[], mapping: Mapping, options: RunOptions = {}): Promise<Inspection> {
  const merged = inputs.length > 1
  return withDataset(inputs, mapping, options, async (dataset) => {
    const draft = await draftLayout(dataset, mapping, merged)
    const layout = await readAndLayOut(dataset, mapping, merged, {
      ...options,
      speculation: draft && new ColumnSpeculation(dataset, draft, reviser(dataset, mapping, merged, options)),
    })
    if (dataset.failures.length > 0) throw new RowanError(dataset.failures[0].problem)
    const tally = isSorted(layout.plan)
      ? await (await import('./sort-rows')).sortRows(dataset, layout, options, async () => {})
      : await makeRows(dataset, layout, null, options)
    return {
      table: layout.table,
      tables: fileTables(dataset.survey.structure.document, layout.labels),
      candidates: rankCandidates(dataset.survey.structure.document, layout.labels),
      explanation: explainGuess(dataset.survey.structure.document, layout.labels),
      account: accountOf(layout, tally),
      encoding: dataset.encoding,
      notices: noticesOf(dataset, layout, tally),
      mends: mendsOf(dataset).mends,
    }
  })
}

/** Rejects unless the input is valid against `input.schema`. */
export function validate(file: Input, input: InputOptions, options: RunOptions): Promise<void> {
  return withDataset([file], { ...defaultMapping(), input }, options, async (dataset) =>
    dataset.checkSchema(await dataset.open(0), options.signal),
  )
}
