import { isDeepStrictEqual } from 'node:util'
import type { Writer } from '../formats/format'
import { hasOutgrownList } from '../plan/numbered-lists'
import { isNumbered, isSorted } from '../plan/plan'
import { type Shape, shapeCovers } from '../plan/shape'
import type { RowsRequest } from '../rows/block-rows'
import { Discovery, type Spanning } from '../rows/discover/discovery'
import type { Block } from '../survey/survey'
import type { BlockResult, Work } from '../threads/task'
import { BlockWriter, canDeferIds } from './block-writer'
import type { Dataset } from './dataset'
import type { Document } from './document'
import type { Revise } from './draft'
import type { Layout } from './layout'
import { reread } from './reread'
import { dependsOnOrder, spanningReader } from './rows-request'
import type { SpeculativePass } from './survey-pass'
import { Tally } from './tally'

const UNSEEN_BYTES = 1 << 20

/** A revision searches again all that has been read, so late in a file it would save little over a further pass. */
const LATEST_REVISION = 0.75
/** All revisions together may read so many times the file. */
const MOST_REVISED = 1.25

/**
 * Searches for columns during the survey, with the shape of a draft. Given `revise`, it changes to another shape when
 * the survey rules that one out, which costs less than a further pass if it happens early.
 */
export class ColumnSpeculation implements SpeculativePass {
  protected discovery: Discovery | null
  private searching: Work
  private readonly idle: Work
  private readonly mostBytes: number
  /** Searches that gave up. The final layout tries their shapes first, as a revision did. */
  private readonly failed: Discovery[] = []
  private revisions = 0
  private revisedShare = 0

  constructor(
    private readonly dataset: Dataset,
    draft: Layout,
    private revise: Revise | null = null,
  ) {
    this.discovery = new Discovery(draft.plan.shape)
    this.searching = dataset.work({ shape: draft.plan.shape })
    this.idle = dataset.work()
    this.mostBytes = draft.discovery.spanning.reduce((most, { bytes }) => Math.max(most, bytes), 0) + UNSEEN_BYTES
  }

  /** What it has found so far, if that holds for the shape. */
  discoveryFor(shape: Shape): Discovery | null {
    return [this.discovery, ...this.failed].find((each) => each && shapeCovers(each.shape, shape)) ?? null
  }

  nextTask(): ReturnType<SpeculativePass['nextTask']> {
    return { work: this.discovery?.gaveUp === false ? this.searching : this.idle, rows: null }
  }

  async take(block: Block<Document>, result: BlockResult): Promise<void> {
    if (!this.discovery || this.discovery.gaveUp) return
    // The block may have been started before the last revision.
    const isStale = result.revision !== this.searching.revision
    const { discovery } = isStale ? await reread(this.dataset, this.searching, { block, last: block }, null) : result
    // A record that reaches past its block needs the checkpoints after it, which are not there yet.
    if (!discovery || discovery.unfinished !== null) return this.abandon()
    this.discovery?.add(block.index, block.openedIn, discovery)
    // A list that the draft has not seen would be copied whole, as fields of the record around it.
    if (this.discovery?.blocks.get(block.index)?.spanning.some(({ bytes }) => bytes > this.mostBytes))
      return this.abandon()
    await this.reviseIfRuledOut(block)
  }

  async abandon(): Promise<void> {
    this.discovery = null
    this.failed.length = 0
  }

  protected get isRevised(): boolean {
    return this.revisions > 0
  }

  private async reviseIfRuledOut({ fraction }: Block<Document>): Promise<void> {
    const { dataset, discovery, revise } = this
    const { structure } = dataset.survey
    if (!discovery || !revise || fraction > Math.min(LATEST_REVISION, MOST_REVISED - this.revisedShare)) return
    if (!discovery.gaveUp && !hasOutgrownList(discovery.shape, structure.document)) return
    this.revisedShare += fraction
    if (discovery.gaveUp) this.failed.push(discovery)
    const layout = await revise(async (shape, search) => {
      const known = this.discoveryFor(shape)
      const found = known ?? (await search())
      if (!known && found.gaveUp) this.failed.push(found)
      return found
    })
    const revised = layout?.discovery ?? discovery
    if (revised === discovery || [...revised.blocks.values()].some(({ unfinished }) => unfinished !== null)) {
      this.revise = null
      return
    }
    this.discovery = revised
    this.searching = dataset.work({ shape: revised.shape, revision: ++this.revisions })
  }
}

/** What a plan reads of the elements that reach over several blocks, without the ranks, which depend on the blocks. */
function spanningText({ plan, discovery }: Layout): string {
  const fields = discovery.spanning.map(spanningReader(plan)).filter((element) => element !== null)
  return JSON.stringify(fields, (key, value) => (key === 'order' ? null : value))
}

/**
 * Also writes the draft's rows. Most large files are uniform, and are then converted in a single pass. The fields of
 * the elements around the records, such as the root's, are taken from the draft, which has seen their ends.
 */
export class WritingSpeculation extends ColumnSpeculation {
  /** Null once the guess has failed. */
  private writer: Writer | null
  private readonly blocks: BlockWriter
  private readonly draft: Layout
  private readonly writing: Work
  private readonly tally: Tally
  private readonly request: RowsRequest
  private readonly begun = new Set<string>()
  private readonly fieldsOf: ReturnType<typeof spanningReader>

  constructor(dataset: Dataset, draft: Layout, writer: Writer, revise: Revise) {
    super(dataset, draft, revise)
    const { plan, discovery } = draft
    this.draft = draft
    this.writing = dataset.work({ shape: plan.shape, plan })
    this.writer = writer
    this.blocks = new BlockWriter(writer, this.writing)
    this.tally = new Tally(plan)
    this.fieldsOf = spanningReader(plan)
    const spanning = discovery.spanning.flatMap((element) => {
      const fields = this.fieldsOf(element)
      return fields ? [{ ...fields, continued: null }] : []
    })
    this.request = { files: [dataset.inputs[0].name], before: this.tally.before, defersIds: true, spanning, from: 0 }
  }

  /** Rows may be written on a guess only where they need nothing that comes later. */
  static suits(dataset: Dataset, draft: Layout): boolean {
    const { plan } = draft
    if (isSorted(plan)) return false
    const knowsIds = !isNumbered(plan) || (canDeferIds(dataset.work({ plan })) && !dependsOnOrder(draft))
    return draft.table.records > 0 && plan.lookUps.length === 0 && knowsIds
  }

  override nextTask(): ReturnType<SpeculativePass['nextTask']> {
    if (!this.writer) return super.nextTask()
    return { work: this.writing, rows: { request: this.request, delivery: this.blocks.delivery() } }
  }

  override async take(block: Block<Document>, result: BlockResult): Promise<void> {
    await super.take(block, result)
    const { rows } = result
    const addsColumns = this.draft.tables.some(({ context }) => context.mapping.otherColumns === 'add')
    const hasNewColumns =
      this.isRevised ||
      this.discovery?.gaveUp ||
      (addsColumns && (this.discovery?.places ?? 0) > this.draft.discovery.places)
    const spanning = this.discovery?.blocks.get(block.index)?.spanning ?? []
    const hasOtherParent = spanning.some(
      (element) => element.openedIn === block.index && this.isSecondOfItsPath(element),
    )
    if (!rows || rows.incomplete || rows.resumeAt !== null || hasNewColumns || hasOtherParent) await this.stopWriting()
    if (!rows || !this.writer) return
    await this.blocks.write(rows, this.tally.before)
    this.tally.add(rows)
  }

  override async abandon(): Promise<void> {
    await super.abandon()
    await this.stopWriting()
  }

  /** Hands over what it wrote if that is what the final layout would write, and otherwise throws it away. */
  async claim(layout: Layout): Promise<{ writer: Writer; tally: Tally } | null> {
    const [drafted, { plan }] = [this.draft.plan, layout]
    const same =
      isDeepStrictEqual({ ...plan, shape: null }, { ...drafted, shape: null }) &&
      shapeCovers(drafted.shape, plan.shape) &&
      spanningText(layout) === spanningText(this.draft)
    if (!same) await this.stopWriting()
    return this.writer && { writer: this.writer, tally: this.tally }
  }

  /** Threads know the draft's elements by their paths alone, so a second of one path would get the first's fields. */
  private isSecondOfItsPath({ chain }: Spanning): boolean {
    const isDrafted = this.request.spanning.some((element) => isDeepStrictEqual(element.chain, chain))
    return isDrafted && this.begun.size === this.begun.add(chain.join(' ')).size
  }

  async stopWriting(): Promise<void> {
    const { writer } = this
    this.writer = null
    await writer?.abort()
  }
}
