import { toProblem } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import { Survey } from '../survey/survey'
import type { Dataset } from './dataset'
import type { Document } from './document'
import { discoverIn, type Layout, layOut } from './layout'
import { checkpointAfter, HEAD_SIZE, readFrom } from './read-document'

const TAIL_SIZE = 256 * 1024

/** Surveys a file's two ends, where headers, totals and the newest fields are. Null when the head is all of it. */
async function sample(dataset: Dataset, document: Document): Promise<Survey<Document> | null> {
  const survey = new Survey<Document>()
  const work = dataset.work()
  const task = { ownLength: null, survey: { sampled: survey.structure.sampled }, rows: null }
  const headSize = Math.min(HEAD_SIZE, dataset.blockSize)
  const tailSize = Math.min(TAIL_SIZE, dataset.blockSize)
  if (document.length !== null && document.length < 2 * (headSize + tailSize)) return null
  const head = await readFrom(
    document,
    { pool: dataset.pool, nextTask: () => ({ work, task }) },
    document.start,
    headSize,
  )
  if (head.end.final) return null
  survey.add(document, document.start, head, 0)

  const cuts = await document.cutFinder(survey.structure)
  const after = checkpointAfter(document.start, head)
  if (cuts === null || document.length === null || after.state.dialect !== null) return survey
  const aim = document.length - tailSize
  const cut = cuts.find(aim - (aim % 4), tailSize / 2)
  if (!cut || cut.offset < after.offset) return survey
  const from = { ...after, offset: cut.offset, state: { ...after.state, open: cut.open } }
  const tail = await document.run(dataset.pool, work, from, { to: document.length, exact: true }, task)
  if ('end' in tail) survey.add(document, from, tail, 1)
  return survey
}

/**
 * A guess at the layout of one large file, from a sample. Work based on it rides along with the survey, and is kept
 * only if the whole file gives the same. Null when there is none worth having: any error will come again in its turn.
 */
export async function draftLayout(dataset: Dataset, mapping: Mapping, merged: boolean): Promise<Layout | null> {
  if (dataset.inputs.length > 1) return null
  try {
    const survey = await sample(dataset, await dataset.open(0))
    return (
      survey &&
      (await layOut(survey, mapping, merged, (shape, _, spans) => discoverIn(dataset, shape, spans(survey.blocks), {})))
    )
  } catch (error) {
    if (toProblem(error).kind === 'internal') throw error
    return null
  }
}
