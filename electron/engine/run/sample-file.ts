import { type Checkpoint, Survey } from '../survey/survey'
import type { CutFinder } from './cut-finder'
import type { Dataset } from './dataset'
import type { Document } from './document'
import { checkpointAfter, HEAD_SIZE, readFrom } from './read-document'

const SAMPLE_SIZE = 256 * 1024
/** Between its ends, a file of several lists is sampled about this often, so that a longer list weighs more. */
const EVEN_SAMPLES = 8
const MOST_SAMPLES = 32
/** With more, the names are probably data, and the rest of the file has others. */
const MOST_PATHS = 4096

/** The head is searched twice, so it is kept to a small share of the file. */
const HEAD_SHARE = 0.01
const LONGEST_HEAD = 16 << 20
/** A longer list has no column for each entry. */
const LONG_LIST = 64

/** It rises with each new path, and with each list that is longer than before. */
function varietyOf({ structure }: Survey<Document>): number {
  return structure.document.all().reduce((sum, node) => sum + Math.min(node.maxOccurs, LONG_LIST), 0)
}

type FindCut = (offset: number) => ReturnType<CutFinder['find']>

/** The last cut between two offsets, to within `precision`. There is none at `to`, where another list has begun. */
function lastCut(find: FindCut, from: number, to: number, precision: number): ReturnType<FindCut> {
  let last: ReturnType<FindCut> = null
  for (let [low, high] = [from, to]; high - low > precision; ) {
    const middle = Math.floor((low + high) / 2)
    const cut = find(middle)
    if (cut) [low, last] = [middle, cut]
    else high = middle
  }
  return last
}

/**
 * Surveys a large file's two ends, where headers, totals and the newest fields are. Reading can begin only after an
 * element that has been seen, so where the file goes on to other lists, it samples its way through each one's end.
 * With `isThorough` the head goes on growing while it shows more fields, which may spare a whole pass.
 * Null when the head is all of the file, or no sample can stand for it.
 */
export async function sampleFile(
  dataset: Dataset,
  document: Document,
  isThorough: boolean,
): Promise<Survey<Document> | null> {
  const { length } = document
  const survey = new Survey<Document>()
  const work = dataset.work()
  const task = { ownLength: null, survey: { sampled: survey.structure.sampled }, rows: null }
  const headSize = Math.min(HEAD_SIZE, dataset.blockSize)
  const size = Math.min(SAMPLE_SIZE, dataset.blockSize)
  if ((length ?? document.source.content?.length ?? Number.POSITIVE_INFINITY) < 2 * (headSize + size)) return null
  const reader = { pool: dataset.pool, nextTask: () => ({ work, task }) }
  const longestHead = isThorough ? Math.min((length ?? 0) * HEAD_SHARE, LONGEST_HEAD) : 0
  let after = document.start
  let variety = 0
  do {
    const head = await readFrom(document, reader, after, Math.min(Math.max(headSize, after.offset), dataset.blockSize))
    if (head.end.final || (head.counts?.paths.names.length ?? 0) > MOST_PATHS) return null
    survey.add(document, after, head, 0)
    after = checkpointAfter(after, head)
    const before = variety
    variety = varietyOf(survey)
    if (variety === before) break
  } while (2 * after.offset <= longestHead && survey.structure.size <= MOST_PATHS)

  for (let samples = 0; samples < MOST_SAMPLES; samples++) {
    const cuts = await document.cutFinder(survey.structure)
    if (cuts === null || length === null || after.state.dialect !== null) break
    // An offset must be a whole number of characters into a file in UTF-16 or UTF-32.
    const find: FindCut = (offset) => cuts.find(offset - (offset % 4), size / 2)
    const tail = Math.max(length - size, after.offset)
    const aim = Math.min(tail, after.offset + Math.max(Math.floor(length / EVEN_SAMPLES), size))
    const cut = (samples === 0 && find(tail)) || find(aim) || lastCut(find, after.offset, aim, size / 2)
    const isAhead = cut !== null && cut.offset > after.offset
    const from: Checkpoint = isAhead
      ? { ...after, offset: cut.offset, state: { ...after.state, open: cut.open } }
      : after
    const to = from.offset >= tail ? length : from.offset + size
    const paths = survey.structure.size
    const result = await document.run(dataset.pool, work, from, { to, exact: false }, task)
    if (!('end' in result)) break
    if (paths + (result.counts?.paths.names.length ?? 0) > 2 * MOST_PATHS) return null
    survey.add(document, from, result, result.end.to / length)
    if (result.end.final || (!isAhead && survey.structure.size === paths)) break
    after = checkpointAfter(from, result)
  }
  return survey
}
