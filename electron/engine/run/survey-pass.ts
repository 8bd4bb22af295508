import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { MANY_NAMES } from '../plan/too-wide'
import { namespaceVersions } from '../survey/namespace-versions'
import { Structure } from '../survey/structure'
import { type Block, type Checkpoint, Survey } from '../survey/survey'
import type { BlockResult, Task, Work } from '../threads/task'
import { localRunner } from '../threads/task-runner'
import type { Dataset } from './dataset'
import type { Document } from './document'
import { DocumentNotices } from './document-notices'
import { type Control, progressReporter } from './options'
import { readDocument } from './read-document'
import { BundleSurvey } from './survey-bundles'

const OPENED_AHEAD = 8
/** Where one block adds so many to a wide survey, the file's names are data. */
const MANY_NEW_PATHS = 4096

/** Further work done in the same pass as the survey, on a guess at what will be wanted. */
export interface SpeculativePass {
  nextTask(): { work: Work; rows: Task['rows'] }
  take(block: Block<Document>, result: BlockResult): Promise<void>
  /** The survey starts again, without it. */
  abandon(): Promise<void>
}

export interface SurveyControl extends Control {
  speculation?: SpeculativePass | null
  /**
   * Lets small files stay in memory for the later passes, and those of a merge share blocks. Not for a preview, which
   * lasts long and shows each row's place in its file.
   */
  holdsSmallFiles?: boolean
  /** The survey waits for this. */
  afterBlock?: () => Promise<void>
  /** See `ConvertRequest.onFailure`. */
  onFailure?: (input: number, problem: Problem) => Promise<boolean>
}

type Report = ReturnType<typeof progressReporter>

/** Reads every input once, into the dataset's survey. */
export async function surveyInputs(dataset: Dataset, control: SurveyControl): Promise<void> {
  const report = progressReporter(control.speculation?.nextTask().rows ? 'writing' : 'reading', control)
  const { inputs, options } = dataset
  const readSingly = (index: number) => readOrNoteFailure(dataset, index, control, report)
  const mayBundle = control.holdsSmallFiles && inputs.length > 1 && options.schema === null
  const bundles = mayBundle ? new BundleSurvey(dataset, readSingly, report) : null
  for (let index = 0; index < inputs.length; ) {
    if (bundles) index = await bundles.readFrom(index)
    else await readSingly(index++)
  }
  if (dataset.documents.length === 0)
    throw new RowanError(dataset.failures[0]?.problem ?? { kind: 'usage', message: 'There is no file to read.' })
}

async function readOrNoteFailure(
  dataset: Dataset,
  index: number,
  control: SurveyControl,
  report: Report,
): Promise<void> {
  const { length } = dataset.inputs
  for (let ahead = index; ahead < Math.min(index + OPENED_AHEAD, length); ahead++) void dataset.open(ahead)
  try {
    await readOrMend(dataset, index, control, report)
  } catch (error) {
    const problem = toProblem(error)
    const isOfAll = length === 1 || dataset.survey.structure.size >= LIMITS.paths
    if (problem.kind === 'cancelled' || isOfAll) throw error
    await dataset.forget(index)
    if (await control.onFailure?.(index, problem)) await readOrNoteFailure(dataset, index, control, report)
    else dataset.failures.push({ input: index, problem })
  }
}

/** A sound file is read as it is, even when repair is allowed. */
async function readOrMend(dataset: Dataset, index: number, control: SurveyControl, report: Report): Promise<void> {
  const document = await dataset.open(index)
  try {
    await dataset.checkSchema(document, control.signal)
    await readOne(dataset, document, control, report)
  } catch (error) {
    const { kind, remedy } = toProblem(error)
    const alone = dataset.inputs.length === 1
    const isMendable = remedy?.action === 'repair' || (!document.csv && (kind === 'encoding' || kind === 'limit'))
    // A suggestion must not be why a file is refused.
    const isWithdrawn = alone && kind === 'limit' && dataset.withdrawSuggestions(document)
    if (!isWithdrawn) {
      if (!dataset.options.repair || !isMendable || document.mended) throw error
      await dataset.mend(document, control)
    }
    await control.speculation?.abandon()
    if (alone) dataset.survey = new Survey<Document>()
    await readOrMend(dataset, index, { ...control, speculation: null }, progressReporter('reading', control))
  }
}

/** Each thread holds all the names that it has met, and so does a search for columns. Names that are data seldom come again. */
async function saveMemory({ pool }: Dataset, { speculation }: SurveyControl): Promise<void> {
  pool.workAlone()
  localRunner().forgetNames()
  await speculation?.abandon()
}

async function readOne(dataset: Dataset, document: Document, control: SurveyControl, report: Report): Promise<void> {
  const { speculation, afterBlock } = control
  const { survey } = dataset
  survey.reading = { rewrites: dataset.rewrites, suggestions: dataset.suggestions }
  const alone = dataset.inputs.length === 1
  document.isHeld = alone && control.holdsSmallFiles === true && document.source.content !== undefined
  const structure = alone ? survey.structure : new Structure()
  const notices = new DocumentNotices(document)
  const held: [Checkpoint, BlockResult, number][] = []
  const plain = { work: dataset.work(), rows: null }
  let rows = 0
  await readDocument(document, {
    pool: dataset.pool,
    blockSize: dataset.blockSize,
    structure,
    nextTask() {
      const { work, rows } = speculation?.nextTask() ?? plain
      return { work, task: { ownLength: null, survey: { sampled: survey.structure.sampled }, rows } }
    },
    take: async (from, result) => {
      const fraction =
        (document.index + (result.end.final ? 1 : document.source.fractionAt(result.end.to))) / dataset.inputs.length
      const paths = structure.size
      notices.add(from.place, result.end)
      if (alone) {
        const block = survey.add(document, from, result, fraction)
        await speculation?.take(block, result)
      } else if (result.counts) {
        structure.add(result.counts)
        held.push([from, result, fraction])
      }
      if (structure.size > LIMITS.columns && structure.size > paths + MANY_NEW_PATHS) await saveMemory(dataset, control)
      rows += result.rows?.counts[0].rows ?? 0
      report(fraction, document.index, rows)
      await afterBlock?.()
    },
  }).catch((error) => {
    throw error instanceof RowanError && error.problem.kind === 'limit' ? document.error(error.problem) : error
  })
  if (structure.size > MANY_NAMES) localRunner().forgetNames()
  if (structure.document.children.size === 0) {
    const what = document.cutShort
      ? 'The file ends before its first element does, so there is nothing to keep.'
      : 'The file holds no elements.'
    throw document.error({ kind: document.cutShort ? 'malformed' : 'not-xml', message: what })
  }
  if (document.csv?.names.length === 0) throw document.error({ kind: 'not-xml', message: 'The file holds no rows.' })
  if (!alone && document.aliases.length === 0) {
    document.aliases = namespaceVersions(survey.structure.document, structure.document)
    if (document.aliases.length > 0) return readOne(dataset, document, control, report)
  }
  for (const [from, result, fraction] of held) survey.add(document, from, result, fraction)
  dataset.accept(document, notices.list(structure.document))
  await document.release()
}
