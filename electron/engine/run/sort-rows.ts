import { setImmediate } from 'node:timers/promises'
import { keepOrFree } from '../formats/byte-builder'
import type { Writer } from '../formats/format'
import { borrowHeap, giveBack } from '../formats/spare-heap'
import { freeBuffer } from '../kernel/free-buffer'
import { KeptRows, parentsFirst } from '../sorting/kept-rows'
import { LongRows } from '../sorting/long-rows'
import { type MergedChunk, Merger, type Run } from '../sorting/merge-runs'
import { SortKeys } from '../sorting/sort-key'
import { SpillFile } from '../sorting/spill-file'
import { linksAhead, withoutLostLinks } from '../sorting/tree-links'
import { isLong, type RowsOutcome } from '../threads/task'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import { deliverRows, type Receiver, rowsOf } from './make-rows'
import { type Control, progressReporter } from './options'
import type { Tally } from './tally'

/**
 * Gives the rows of every table in their final order, packed, and without those beyond a limit. The threads sort each
 * block's rows into a run; the runs are spilled to disk, and merged here. `onSpan` is as for `makeRows`.
 */
export async function sortRows(
  dataset: Dataset,
  layout: Layout,
  control: Control,
  take: (table: number, chunk: MergedChunk) => Promise<void>,
  { stage = 'sorting', onSpan }: { stage?: 'sorting' | 'writing'; onSpan?: (tally: Tally) => void } = {},
): Promise<Tally> {
  const { tables } = layout.plan
  const spill = new SpillFile()
  const runs = tables.map((): Run[] => [])
  const longRows = tables.map(() => new LongRows(spill))
  const spares: ArrayBuffer[] = []
  const receiver: Receiver = {
    delivery: () => ({ kind: 'sort', spare: spares.pop() ?? null }),
    async write({ chunks, longRows: setAside, buffer }, before) {
      for (const { table, bytes } of setAside) await longRows[table].add(bytes, before.rows[table])
      for (const { table, bytes } of chunks)
        runs[table].push({ ...(await spill.append(bytes)), base: before.rows[table] })
      keepOrFree(buffer, spares)
    },
  }
  const pause = () => setImmediate().then(() => control.signal?.throwIfAborted())

  try {
    const report = progressReporter('sorting', control)
    // Where nothing is written, the merge is the last part of the sorting.
    const share = stage === 'sorting' ? 0.7 : 1
    const onBlock = (fraction: number, input: number) => report(share * fraction, input)
    const tally = await deliverRows(dataset, layout, { receiver, defersIds: false, report: onBlock }, control, onSpan)
    for (const spare of spares.splice(0)) freeBuffer(spare)

    const reportMerge = stage === 'sorting' ? report : progressReporter(stage, control)
    const total = tables.reduce((sum, { limit }, table) => sum + Math.min(tally.rows[table], limit ?? Infinity), 0)
    const heap = borrowHeap()
    const merger = new Merger(spill, heap)
    async function* mergeAll(kept: KeptRows[]): AsyncGenerator<[table: number, chunk: MergedChunk]> {
      for (const table of parentsFirst(tables)) {
        const keys = new SortKeys(tables[table])
        const rows = new KeptRows(tables, table, tally.rows[table], kept)
        kept[table] = rows
        runs[table] = await merger.fewerRuns(runs[table], keys, pause)
        for (const chunk of longRows[table].putBack(merger.merge(runs[table], keys))) {
          yield [table, rows.keep(chunk)]
          if (rows.isFull) break
        }
      }
    }

    // With a limit on a tree, a first merge only finds which rows are kept.
    const ahead = tables.map((_, table) => linksAhead(tables, table))
    const foreseen: KeptRows[] = []
    if (ahead.some((links) => links.length > 0)) for await (const _ of mergeAll(foreseen)) await pause()

    const kept: KeptRows[] = []
    let done = 0
    for await (const [table, chunk] of mergeAll(kept)) {
      const links = ahead[table]
      if (chunk.rows > 0) await take(table, links.length > 0 ? withoutLostLinks(chunk, links, foreseen) : chunk)
      done += chunk.rows
      const fraction = (share % 1) + ((1 - (share % 1)) * done) / total
      reportMerge(fraction, dataset.inputs.length - 1, stage === 'writing' ? (kept[0]?.count ?? 0) : 0)
      await pause()
    }
    for (const [table, { count, misfits }] of kept.entries()) tally.keep(table, count, misfits)
    giveBack(heap)
    return tally
  } finally {
    await spill.close()
  }
}

/** Writes the sorted rows, which the threads encode as they do those of a block. */
export async function writeSorted(
  dataset: Dataset,
  layout: Layout,
  writer: Pick<Writer, 'write'>,
  control: Control,
): Promise<Tally> {
  const { plan, lookUps } = layout
  const work = dataset.work({ plan, lookUps })
  const encoding: Promise<RowsOutcome>[] = []
  const spares: ArrayBuffer[] = []
  const written = plan.tables.map(() => 0)
  let guarded = 0

  async function writeAllBut(left: number): Promise<void> {
    while (encoding.length > left) {
      const { chunks, buffer } = rowsOf(await (encoding.shift() as Promise<RowsOutcome>), layout, written)
      for (const chunk of chunks) {
        await writer.write(chunk.table, chunk)
        written[chunk.table] += chunk.rows
        guarded += chunk.guarded
      }
      keepOrFree(buffer, spares)
    }
  }

  async function encode(table: number, { bytes }: MergedChunk): Promise<void> {
    const packed = { table, bytes, isSpent: true }
    const ahead = isLong({ packed }) ? 0 : dataset.pool.window
    const delivery = { kind: 'encode', spare: spares.pop() ?? null } as const
    const result = dataset.pool.runPacked(work, { packed, rows: { delivery } })
    // It may fail while an earlier one is being waited for; the failure is thrown in its turn.
    result.catch(() => {})
    encoding.push(result)
    await writeAllBut(ahead)
  }

  try {
    const tally = await sortRows(dataset, layout, control, encode, { stage: 'writing' })
    await writeAllBut(0)
    tally.guarded = guarded
    return tally
  } finally {
    await Promise.allSettled(encoding)
  }
}
