import { isDeepStrictEqual } from 'node:util'
import type { Writer } from '../formats/format'
import { type Shape, shapeCovers } from '../plan/shape'
import { Discovery } from '../rows/discover/discovery'
import type { BlockResult, Work } from '../threads/task'
import type { Dataset, Rider } from './dataset'
import type { Block } from './file-index'
import type { Layout } from './layout'
import { Tally } from './tally'

/** Searches for columns during the survey, with the shape of a draft. */
export class ColumnRider implements Rider {
  protected discovery: Discovery | null
  private readonly searching: Work
  private readonly idle: Work

  constructor(dataset: Dataset, draft: Layout) {
    this.discovery = new Discovery(draft.surveyed.shape)
    this.searching = dataset.work({ shape: draft.surveyed.shape })
    this.idle = dataset.work()
  }

  /** What it has found so far, if that holds for the shape. */
  discoveryFor(shape: Shape): Discovery | null {
    return this.discovery && shapeCovers(this.discovery.shape, shape) ? this.discovery : null
  }

  nextTask(): ReturnType<Rider['nextTask']> {
    return { work: this.discovery ? this.searching : this.idle, rows: null }
  }

  async take(block: Block, { discovery }: BlockResult): Promise<void> {
    // A record that reaches past its block needs the checkpoints after it, which are not there yet.
    if (!discovery || discovery.unfinished !== null || this.discovery?.gaveUp) await this.abandon()
    else this.discovery?.add(block.index, block.openedIn, discovery)
  }

  async abandon(): Promise<void> {
    this.discovery = null
  }
}

/** Also writes the draft's rows. Most large files are uniform, and are then converted in a single pass. */
export class WritingRider extends ColumnRider {
  private writer: Writer | null
  private readonly draft: Layout
  private readonly writing: Work
  private readonly tally: Tally
  private readonly file: string
  private readonly spares: ArrayBuffer[] = []

  constructor(dataset: Dataset, draft: Layout, writer: Writer) {
    super(dataset, draft)
    this.writer = writer
    this.draft = draft
    this.writing = dataset.work({ shape: draft.surveyed.shape, plan: draft.plan })
    this.tally = new Tally(draft.plan)
    this.file = dataset.inputs[0].name
  }

  override nextTask(): ReturnType<Rider['nextTask']> {
    if (!this.writer) return super.nextTask()
    const request = { file: this.file, bases: [0], parents: [], skip: 0 }
    return { work: this.writing, rows: { request, delivery: { kind: 'encode', spare: this.spares.pop() ?? null } } }
  }

  override async take(block: Block, result: BlockResult): Promise<void> {
    await super.take(block, result)
    const { rows } = result
    const hasNewColumns =
      (this.discovery?.places ?? 0) > this.draft.discovery.places && this.draft.surveyed.mapping.otherColumns === 'add'
    if (!rows || rows.incomplete || rows.resumeAt !== null || hasNewColumns) await this.stopWriting()
    if (!rows || !this.writer) return
    this.tally.add(rows)
    for (const chunk of rows.chunks) await this.writer.write(chunk.table, chunk)
    if (rows.buffer) this.spares.push(rows.buffer)
  }

  override async abandon(): Promise<void> {
    await super.abandon()
    await this.stopWriting()
  }

  /** Hands over what it wrote if that is what the final layout would write, and otherwise throws it away. */
  async claim({ plan }: Layout): Promise<{ writer: Writer; tally: Tally } | null> {
    const drafted = this.draft.plan
    const same = isDeepStrictEqual({ ...plan, shape: plan.shape.records }, { ...drafted, shape: drafted.shape.records })
    if (!same || !shapeCovers(drafted.shape, plan.shape)) await this.stopWriting()
    return this.writer && { writer: this.writer, tally: this.tally }
  }

  async stopWriting(): Promise<void> {
    const { writer } = this
    this.writer = null
    await writer?.abort()
  }
}
