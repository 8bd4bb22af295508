import { Attached } from '../../../shared/attached'
import { type Problem, toProblem } from '../../../shared/errors'
import { BlockCellError } from '../formats/encoding-sink'
import { loadCodec } from '../input/codec'
import type { Codec } from '../input/source'
import { threadHeap } from '../kernel/heap'
import type { RowPlan } from '../plan/plan'
import { type BlockReading, readBlock, type Stretch } from '../readers/xml/read-block'
import { XmlReader } from '../readers/xml/read-xml'
import { HtmlNamesNeeded, loadHtmlNames } from '../readers/xml/references'
import { discoverBlock } from '../rows/discover/discover-block'
import { findInTape } from '../scans/find-in-tape'
import { countBlock } from '../survey/count-block'
import { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { ATTRIBUTE, ENTRY, SOURCE_START } from '../tape/tape-layout'
import { RowMaker } from './row-maker'
import type { BlockResult, PackedResult, PackedTask, RowsOutcome, Task, TaskResult, Work } from './task'

/** The index of the first element that starts at or after an address. */
function firstEntryFrom(tape: Tape, address: number): number {
  const { words } = tape
  let entry = ENTRY
  while (entry < tape.length && ((words[entry] & ATTRIBUTE) !== 0 || words[entry + SOURCE_START] < address))
    entry += ENTRY
  return entry
}

function problemOf(error: unknown): Problem {
  const { syscall, code, message } = error as NodeJS.ErrnoException
  if (syscall === undefined) return toProblem(error)
  if (code === 'ENOENT')
    return { kind: 'input-changed', message: 'The file was moved or deleted while it was being read.' }
  return {
    kind: 'unreadable-input',
    message: `The file could not be read (${message}).`,
    passing: code === 'EBUSY' || code === 'EAGAIN',
  }
}

function outcomeOf<Rows>(make: () => Rows | undefined): RowsOutcome<Rows> {
  try {
    return { rows: make() ?? null, badCell: null }
  } catch (error) {
    if (!(error instanceof BlockCellError)) throw error
    return { rows: null, badCell: { message: error.message, table: error.table, row: error.row, column: error.column } }
  }
}

/** Files that share a plan share what is compiled from it, unless that holds a file's own look-ups. */
const makerOwner = (work: Work) => (work.plan && work.lookUps.length === 0 && work.fastLane ? work.plan : work)

/** Does tasks in the thread that it lives in. All waiting comes before the heap is used, so calls may overlap. */
export class TaskRunner {
  readonly heap = threadHeap()
  private readonly reader = new XmlReader(this.heap)
  private readonly codecs = new Map<string, Codec>()
  private readonly makers = new Attached<Work | RowPlan, RowMaker>()
  private csv: { read: typeof import('../readers/csv/read-csv-block').readCsvBlock } | null = null
  private csvPaths = { dataset: -1, paths: new PathTable() }
  private dataset = -1
  private inherited = false

  async run(work: Work, task: Task | PackedTask): Promise<TaskResult | PackedResult> {
    const owner = makerOwner(work)
    try {
      if (work.plan && task.rows && !this.makers.has(owner)) {
        const maker = await RowMaker.create(this.heap, work.plan, work)
        // An overlapping call may have made one, and prepared it.
        if (!this.makers.has(owner)) this.makers.set(owner, maker)
      }
      if (task.rows) await this.makers.get(owner)?.prepare(task.rows.delivery)
      if ('packed' in task) return outcomeOf(() => this.makers.get(owner)?.unpack(task))
      const { encoding } = task.stretch
      if (!this.codecs.has(encoding)) this.codecs.set(encoding, await loadCodec(encoding))
      if (task.stretch.csv) this.csv ??= { read: (await import('../readers/csv/read-csv-block')).readCsvBlock }
      return this.runNow(work, task)
    } catch (error) {
      if (!(error instanceof HtmlNamesNeeded)) return { problem: problemOf(error) }
      await loadHtmlNames()
      return this.run(work, task)
    }
  }

  forgetNames(): void {
    this.reader.forget()
  }

  /** Names learned from one small file are kept for the next, or a batch of them would never reach the fast lane. */
  private read(work: Work, stretch: Stretch): BlockReading {
    const { reader } = this
    const codec = this.codecs.get(stretch.encoding) as Codec
    if (stretch.csv && this.csv) {
      if (this.csvPaths.dataset !== work.dataset) this.csvPaths = { dataset: work.dataset, paths: new PathTable() }
      return this.csv.read(this.heap, this.csvPaths.paths, codec, stretch, stretch.csv, work.fastLane)
    }
    if (work.dataset !== this.dataset) {
      this.inherited = stretch.final && !reader.isParticular
      if (!this.inherited) reader.forget()
      this.dataset = work.dataset
    }
    const reading = readBlock(this.heap, reader, codec, stretch, work.fastLane)
    if (!this.inherited || !reader.isParticular) return reading
    this.dataset = -1
    return this.read(work, stretch)
  }

  private runNow(work: Work, task: Task): TaskResult {
    const { stretch } = task
    const reading = this.read(work, stretch)
    if (!('end' in reading)) return reading

    const { tape, start, end } = reading
    const limit = start + (task.ownLength ?? end.length)
    const ownLength = task.ownLength === null ? tape.length : firstEntryFrom(tape, limit)
    const isBundle = stretch.fileEnds !== undefined
    const block = { tape, ownLength, limit, isBundle, start, end: start + end.length, place: stretch.place }
    const result: BlockResult = {
      end,
      counts: task.survey && countBlock(tape, task.survey.sampled),
      matches: work.find === undefined ? undefined : findInTape(tape, work.find),
      discovery: work.shape && discoverBlock(block, work.shape),
      revision: work.revision,
      ...outcomeOf(() => (task.rows ? this.makers.get(makerOwner(work))?.make(block, task.rows) : undefined)),
    }
    return result
  }
}

let shared: TaskRunner | undefined

/** One for each thread, made when first needed. */
export function localRunner(): TaskRunner {
  shared ??= new TaskRunner()
  return shared
}
