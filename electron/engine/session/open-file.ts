import { EventEmitter, once } from 'node:events'
import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { Mapping } from '../../../shared/mapping'
import { FIRST_CELLS, type SessionEvent, type SessionView } from '../../../shared/session'
import type { Summary } from '../../../shared/summary'
import type { Target } from '../../files/target'
import { isSorted } from '../plan/plan'
import { declinedIn } from '../run/choose-rewrites'
import { Dataset } from '../run/dataset'
import type { Document } from '../run/document'
import { type Layout, layOut } from '../run/layout'
import { withLookUps } from '../run/look-ups'
import { makeRows } from '../run/make-rows'
import type { Control, RunOptions } from '../run/options'
import { surveyInputs } from '../run/survey-pass'
import type { Tally } from '../run/tally'
import { writeTable } from '../run/write-table'
import type { Survey } from '../survey/survey'
import { describeReading } from './describe-reading'
import { Discoveries } from './discoveries'
import { LatestSort, type Sort } from './latest-sort'
import { Pace } from './pace'
import { Preview } from './preview'

const COUNT_REFRESH_MS = 150
/** This many are sorted so soon that the rows are not first shown in the file's order. */
const SPANS_SORTED_AT_ONCE = 3

/** See `Pace.isSmall`. */
const BLOCKS_OF_SMALL_FILE = 4

export interface SessionOptions extends RunOptions {
  /** How long the work on a large file rests after an edit. */
  pauseMs?: number
}

let versions = 0

/** The inputs that the window has open: it reads them in the background, and keeps the view in step with the mapping. */
export class OpenFile {
  readonly dataset: Dataset
  mapping: Mapping
  preview: Preview | null = null
  version = ++versions

  private readonly emit: (event: SessionEvent) => void
  private readonly discoveries: Discoveries
  private readonly pace: Pace
  private readonly latestSort = new LatestSort()
  private readonly twins = new Map<Document, Promise<Document>>()
  private readonly closing = new AbortController()
  private readonly changes = new EventEmitter().setMaxListeners(0)
  private readonly tasks = new Set<Promise<void>>()
  private revision: number
  private refreshing = new AbortController()
  private isRefreshing = false
  private surveyed = false
  private stopped = false
  private exporting = false
  private readProblem: Problem | null = null

  constructor(
    inputs: Input[],
    mapping: Mapping,
    revision: number,
    { pauseMs = 0, ...options }: SessionOptions,
    emit: (event: SessionEvent) => void,
  ) {
    this.pace = new Pace(pauseMs, inputs.length > 1)
    const run = { ...options, helpersAfter: this.pace.underWay }
    this.dataset = new Dataset(inputs, mapping.input, run, declinedIn(mapping))
    this.discoveries = new Discoveries(this.dataset)
    this.mapping = mapping
    this.revision = revision
    this.emit = (event) => this.closing.signal.aborted || emit(event)
    this.track(this.read())
  }

  setMapping(mapping: Mapping, revision: number): void {
    this.mapping = mapping
    this.revision = revision
    this.pace.rest()
    this.refresh()
  }

  setStopped(stopped: boolean): void {
    if (stopped === this.stopped) return
    this.stopped = stopped
    this.changes.emit('change')
    this.refresh()
  }

  /** Passes over the file wait for an export: they would take half the cores, and rewind a compressed file under it. */
  async export(target: Target, control: Control & { began: number }, mapping = this.mapping): Promise<Summary> {
    this.exporting = true
    if (this.isRefreshing) this.refresh()
    try {
      const table = await writeTable(this.dataset, await this.finalLayout(mapping, control), target, control)
      return await table.finish()
    } finally {
      this.exporting = false
      this.changes.emit('change')
    }
  }

  async afterExport(signal: AbortSignal): Promise<void> {
    while (this.exporting) await once(this.changes, 'change', { signal })
  }

  /** For a mapping other than the previewed one: see `SessionRequests.describe`. */
  layOut(mapping: Mapping, whole: boolean, signal = this.closing.signal): Promise<Layout> {
    const { dataset, discoveries } = this
    const { survey } = dataset
    const discover = whole && this.surveyed ? discoveries.whole(survey, { signal }) : discoveries.quick(survey)
    return layOut(survey, mapping, this.merged, discover)
  }

  /** A preview of another mapping, which only has its first rows. */
  async tryOut(mapping: Mapping): Promise<Preview> {
    const { signal } = this.closing
    const layout = await withLookUps(this.dataset, await this.layOut(mapping, false), { signal })
    return new Preview(this.dataset, layout, this.twins)
  }

  /** Waits for the survey, and finds the columns in the whole file. */
  private async finalLayout(mapping: Mapping, control: Control): Promise<Layout> {
    this.setStopped(false)
    const relay = control.onProgress ?? (() => {})
    this.changes.on('progress', relay)
    try {
      while (!this.surveyed && !this.readProblem) await once(this.changes, 'change', { signal: control.signal })
    } finally {
      this.changes.off('progress', relay)
    }
    if (this.readProblem) throw new RowanError(this.readProblem)
    const { survey } = this.dataset
    const layout = await layOut(survey, mapping, this.merged, this.discoveries.whole(survey, control))
    return withLookUps(this.dataset, layout, control)
  }

  async close(): Promise<void> {
    this.closing.abort()
    this.refreshing.abort()
    await Promise.all(this.tasks)
    this.preview?.closing.abort()
    await this.latestSort.drop()
    for (const twin of this.twins.values()) await (await twin.catch(() => null))?.release()
    await this.dataset.close()
  }

  private get merged(): boolean {
    return this.dataset.inputs.length > 1
  }

  private track(task: Promise<void>): void {
    this.tasks.add(task)
    void task.finally(() => this.tasks.delete(task))
  }

  private control(signal: AbortSignal): Control {
    return { signal, onProgress: (progress) => this.emit({ type: 'progress', task: 'read', progress }) }
  }

  private async read(): Promise<void> {
    const { signal } = this.closing
    try {
      const first = this.merged ? null : await this.dataset.open(0).catch(() => null)
      this.pace.isSmall = (first?.length ?? Infinity) <= BLOCKS_OF_SMALL_FILE * this.dataset.blockSize
      await surveyInputs(this.dataset, {
        signal,
        speculation: this.discoveries.speculation,
        onProgress: (progress) => {
          this.emit({ type: 'progress', task: 'read', progress })
          this.changes.emit('progress', progress)
        },
        afterBlock: async () => {
          if (!this.isRefreshing && this.dataset.survey.blocks.length > 0 && this.pace.isTimeToRefresh) {
            const refreshed = this.refresh()
            if (!this.preview) await refreshed
          }
          await this.pace.rested(signal)
          await this.discoveries.speculation.begin(this.mapping)
          while (this.stopped) await once(this.changes, 'change', { signal })
        },
      })
      this.surveyed = true
    } catch (error) {
      this.readProblem = toProblem(error)
    }
    this.changes.emit('change')
    this.refresh()
  }

  /** Starts on a new view, dropping any that is being worked on. */
  private async refresh(): Promise<void> {
    this.refreshing.abort()
    if (this.closing.signal.aborted) return
    this.refreshing = new AbortController()
    const { signal } = this.refreshing
    const began = performance.now()
    this.isRefreshing = true
    const task = this.update(this.dataset.survey, signal).catch((error) => {
      if (!signal.aborted) this.publish(null, this.readProblem ?? toProblem(error), 'failed')
    })
    this.track(
      task.then(() => {
        if (signal.aborted) return
        this.isRefreshing = false
        this.pace.refreshed(began)
      }),
    )
    await task
  }

  private async update(survey: Survey<Document>, signal: AbortSignal): Promise<void> {
    const { dataset, mapping, surveyed, stopped, readProblem } = this
    const unfinished = readProblem ? 'failed' : stopped ? 'stopped' : 'reading'
    if (survey.structure.document.children.size === 0) return this.publish(null, readProblem, unfinished)

    const show = async (planned: Layout, phase: SessionView['phase']) => {
      const layout = await withLookUps(dataset, planned, { signal })
      const preview = new Preview(dataset, layout, this.twins)
      const isSoonSorted = () => layout.spans.length <= SPANS_SORTED_AT_ONCE || this.latestSort.for(layout)
      if (phase === 'counting' && isSorted(layout.plan) && isSoonSorted()) return preview
      if (preview.before.length === 1) await preview.countFirstRows(signal)
      // The window asks for them itself if they are missing, and then hears of the fault.
      const firstCells = this.preview ? undefined : await preview.page(FIRST_CELLS).catch(() => undefined)
      signal.throwIfAborted()
      this.publish(preview, readProblem, phase, { firstCells })
      if (firstCells) this.pace.restForFirstRows()
      return preview
    }

    let layout: Layout | null = null
    try {
      layout = await layOut(survey, mapping, this.merged, this.discoveries.quick(survey))
    } catch (error) {
      // A record or column that the mapping names may yet turn up.
      if (toProblem(error).kind !== 'usage') throw error
      if (!surveyed && !signal.aborted) return this.publish(null, readProblem, unfinished)
    }
    const isWhole = surveyed && layout !== null && this.discoveries.isWhole(layout.discovery)
    let preview = layout && (await show(layout, isWhole ? 'counting' : unfinished))
    if (!surveyed || stopped) return
    await this.pace.rested(signal)
    await this.afterExport(signal)
    const control = this.control(signal)
    if (!preview || !isWhole)
      preview = await show(
        await layOut(survey, mapping, this.merged, this.discoveries.whole(survey, control)),
        'counting',
      )
    if (!isSorted(preview.layout.plan)) return this.count(preview, control)
    const kept = this.latestSort.for(preview.layout)
    const showSort = this.showSort.bind(this, preview.layout)
    signal.throwIfAborted()
    if (kept) return showSort(kept)
    // Its room on the disk is free for the new one, unless its rows are still on show.
    if (this.preview === preview) await this.latestSort.drop()
    await this.latestSort.make(dataset, preview.layout, control, showSort)
  }

  private showSort(layout: Layout, { rows, after, tally }: Sort): void {
    const preview = new Preview(this.dataset, layout, this.twins, rows)
    for (const [span, before] of after.entries()) preview.counted(span + 1, before)
    this.publish(preview, null, 'ready', { tally })
  }

  /** Makes every row without writing it, for the account, and for the rows before each block when there is a filter. */
  private async count(preview: Preview, control: Control): Promise<void> {
    let spans = 0
    let published = performance.now()
    const tally = await makeRows(this.dataset, preview.layout, null, control, ({ before }) => {
      const known = preview.before.length
      preview.counted(++spans, before)
      if (preview.before.length === known || performance.now() - published < COUNT_REFRESH_MS) return
      published = performance.now()
      this.publish(preview, null, 'counting')
    })
    control.signal?.throwIfAborted()
    this.publish(preview, null, 'ready', { tally })
  }

  private publish(
    preview: Preview | null,
    problem: Problem | null,
    phase: SessionView['phase'],
    { tally = null, firstCells }: { tally?: Tally | null; firstCells?: string[][] } = {},
  ): void {
    if (preview !== this.preview) {
      this.version = ++versions
      this.preview?.closing.abort()
    }
    this.preview = preview
    const { revision, version } = this
    const described = describeReading(this.dataset, this.mapping, preview, phase, tally)
    if (preview) preview.account = described.account
    this.emit({ type: 'view', view: { revision, version, phase, problem, firstCells, ...described } })
  }
}
