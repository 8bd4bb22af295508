import { LIMITS } from '../../../shared/limits'
import type { Shape } from '../plan/shape'
import type { BlockResult, Task, Work } from '../threads/task'
import type { Dataset } from './dataset'
import type { Document } from './document'
import type { Block, Survey } from './file-index'

/** A block, and the last block that its records reach into. */
export interface Span {
  block: Block
  last: Block
}

/** The depth of the record that is open at a block's end, or 0. */
function openRecordDepth({ openNames }: Block, { records }: Shape): number {
  return records.find((chain) => chain.every((name, depth) => openNames[depth] === name))?.length ?? 0
}

/** Leaves out the blocks that lie wholly inside a record, and refuses a record past the limit. */
export function spansOf(survey: Survey, blocks: Block[], shape: Shape, deeperRecord: () => string | undefined): Span[] {
  return blocks.flatMap((block) => {
    const depth = openRecordDepth(block, shape)
    if (depth > 0 && block.minDepth >= depth) return []
    const last = (depth > 0 && survey.closingBlock(block, depth)) || block
    if (last.from.offset - block.to <= LIMITS.recordBytes) return [{ block, last }]
    const suggestion = deeperRecord()
    const message = `One record is larger than 256 MB, which is the limit. Choose an element that lies deeper as the record${suggestion ? `, such as ${suggestion}` : ''}.`
    throw block.document.error({ kind: 'limit', message, remedy: { action: 'choose-record', suggestion } })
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
      while (next < items.length && started.length < window(item)) {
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
  return last.to - block.from.offset > 8 * dataset.blockSize ? 1 : dataset.pool.window
}
