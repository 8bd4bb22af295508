import type { Problem } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Shape } from '../plan/shape'
import { LONG_STRETCH } from '../readers/load-stretch'
import type { Block, Survey } from '../survey/survey'
import type { BlockResult, Task, Work } from '../threads/task'
import type { Dataset } from './dataset'
import type { Document } from './document'

/** A longer one takes up to three times its size in the calling thread, so the helper threads give their memory back. */
const HUGE_SPAN = 3 * LONG_STRETCH

/** A block, and the last block that its records reach into. */
export interface Span {
  block: Block<Document>
  last: Block<Document>
}

/** The outermost record that is open at a block's end and must be read whole. */
function openRecord({ openNames }: Block<Document>, { tables }: Shape): { table: number; depth: number } | undefined {
  const open = tables.flatMap(({ records, streams }, table) => {
    const chain = streams ? undefined : records.find((each) => each.every((name, depth) => openNames[depth] === name))
    return chain ? [{ table, depth: chain.length }] : []
  })
  return open.sort((a, b) => a.depth - b.depth)[0]
}

/** `deeper` is an element inside the record that could be the record instead. */
export function recordTooLarge(deeper: string | undefined): Problem {
  const message = `One record is larger than 256 MB, which is the limit. Choose an element that lies deeper as the record${deeper ? `, such as ${deeper}` : ''}.`
  return { kind: 'limit', message, remedy: { action: 'choose-record', suggestion: deeper } }
}

/** Leaves out the blocks that lie wholly inside a record, and refuses a record past the limit. */
export function spansOf(
  survey: Survey<Document>,
  blocks: Block<Document>[],
  shape: Shape,
  deeperRecord: (table: number) => string | undefined,
): Span[] {
  return blocks.flatMap((block) => {
    const record = openRecord(block, shape)
    if (!record) return [{ block, last: block }]
    if (block.minDepth >= record.depth) return []
    const last = survey.closingBlock(block, record.depth) ?? block
    if (last.from.offset - block.to <= LIMITS.recordBytes) return [{ block, last }]
    throw block.document.error(recordTooLarge(deeperRecord(record.table)))
  })
}

/** Reads a span again. `document` may be a twin of the block's own. */
export async function reread(
  dataset: Dataset,
  work: Work,
  { block, last }: Span,
  rows: Task['rows'],
  document: Document = block.document,
): Promise<BlockResult> {
  if (last.to - block.from.offset > HUGE_SPAN) dataset.pool.workAlone()
  const task = { ownLength: last === block ? null : block.length, survey: null, rows }
  const result = await document.run(
    dataset.pool,
    work,
    block.from,
    { to: last.to, exact: true, final: last.final },
    task,
  )
  if (!('end' in result)) return document.fail(result)
  if (result.end.to !== last.to) return document.fail({ stuck: block.from.place })
  // A merge may have thousands of compressed inputs. A page is likely to be followed by its neighbour.
  if (last.final && document.length === null && rows?.delivery.kind !== 'page') await document.release()
  return result
}

/** Starts up to `window()` items ahead, and takes their results in order. */
export async function inOrder<Item, Result>(
  items: Item[],
  window: (item: Item) => number,
  start: (item: Item) => Promise<Result>,
  take: (item: Item, result: Result) => Promise<void> | void,
): Promise<void> {
  const started: Promise<Result>[] = []
  let next = 0
  try {
    for (const item of items) {
      while (next < items.length && started.length < Math.min(window(item), window(items[next]))) {
        const result = start(items[next++])
        // It may fail while an earlier one is being waited for; the failure is thrown in its turn.
        result.catch(() => {})
        started.push(result)
      }
      await take(item, await (started.shift() as Promise<Result>))
    }
  } finally {
    await Promise.allSettled(started)
  }
}

/** Long records are read one at a time, so that memory holds only one. */
export function windowFor(dataset: Dataset, { block, last }: Span): number {
  return last.to - block.from.offset > Math.min(8 * dataset.blockSize, LONG_STRETCH) ? 1 : dataset.pool.window
}
