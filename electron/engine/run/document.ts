import { statSync } from 'node:fs'
import { type Place, type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { InputOptions } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { type Rewrite, readsLogLines } from '../../../shared/rewrites'
import { bundleSource } from '../input/bundle-source'
import { loadCodec } from '../input/codec'
import { openSource } from '../input/open-source'
import type { Source } from '../input/source'
import type { CsvForm } from '../readers/csv/csv-form'
import type { Aliases } from '../readers/xml/lexicon'
import { START_STATE, type Stretch } from '../readers/xml/read-block'
import type { Mended } from '../readers/xml/repair/mend-source'
import type { Structure } from '../survey/structure'
import type { Checkpoint } from '../survey/survey'
import type { Pool } from '../threads/pool'
import { type BlockResult, isLong, type Task, type TaskResult, type Work } from '../threads/task'
import { CutFinder } from './cut-finder'
import { type Control, progressReporter } from './options'
import { StreamReader } from './stream-reader'

const BYTES_BEFORE_FAULT = 4096
const BYTES_AFTER_FAULT = 65_536

/** Where a stretch ends: see `Stretch`. Whether it is `final` is found out, unless it is known. */
export interface End {
  to: number
  exact: boolean
  final?: boolean
}

/** One input, opened: it hands stretches of itself to the threads. */
export class Document {
  readonly input: Input
  readonly index: number
  readonly mended: Mended | null
  readonly source: Source
  /** In the offsets of `source`; unknown for a compressed one. */
  readonly length: number | null
  /** Set for a merge, before the document is surveyed for good. */
  aliases: Aliases = []
  /** A change makes the checkpoints of an earlier reading useless. */
  rewrites: Rewrite[] = []
  /** Set for a CSV file. */
  csv?: CsvForm
  /** Set for a bundle of small files: see `survey-bundles.ts`. Its own `input` and `index` are those of the last. */
  bundle?: { members: Document[]; fileEnds: number[] }
  /** Its `source.content` stays in memory until it is closed. */
  isHeld = false
  /** What was unusual at its start. */
  readonly notices: Notice[]
  private readonly options: InputOptions
  private readonly reader: StreamReader
  private removeSource?: () => Promise<void>

  static async open(input: Input, index: number, options: InputOptions, isLog = false): Promise<Document> {
    const source = await openSource(input, options.encoding, isLog, options.format)
    return new Document(input, index, options, source, null).withHeadRead()
  }

  static async ofQuery(
    input: Input,
    options: InputOptions,
    password: string | undefined,
    signal: AbortSignal,
  ): Promise<Document> {
    const { source, columns, remove } = await (await import('../input/query-result')).runQuery(input, password, signal)
    const document = new Document(input, 0, options, source, null)
    const [names, types] = [columns.map(({ name }) => name), columns.map(({ type }) => type)]
    document.csv = {
      delimiter: 0x2c,
      newline: 0x0a,
      names,
      types,
      header: null,
      longest: names.length,
      offset: 0,
      line: 1,
    }
    document.removeSource = remove
    return document
  }

  /** Null if one of the members cannot be decoded. */
  static async ofBundle(members: Document[]): Promise<Document | null> {
    const bundled = await bundleSource(members.map(({ source }) => source))
    if (!bundled) return null
    const { input, index, options } = members[members.length - 1]
    const document = new Document(input, index, options, bundled.source, null)
    document.bundle = { members, fileEnds: bundled.fileEnds }
    return document
  }

  private constructor(input: Input, index: number, options: InputOptions, source: Source, mended: Mended | null) {
    this.input = input
    this.index = index
    this.options = options
    this.notices = [...source.notices]
    this.source = source
    this.mended = mended
    this.reader = new StreamReader(source)
    this.length = source.file === null ? null : mended ? statSync(source.file).size : source.size
  }

  private async withHeadRead(): Promise<Document> {
    if (this.source.format === 'xml') return this
    const { readHead } = await import('../readers/csv/read-head')
    const { form, notices } = await readHead(this.source, this.options)
    this.csv = form
    this.notices.push(...notices)
    return this
  }

  get start(): Checkpoint {
    const { offset = this.source.start, line = 1 } = this.csv ?? {}
    return { offset, state: START_STATE, place: { line, column: 1 } }
  }

  /** What guesses where blocks end. Only a file on disk can be read ahead. */
  async cutFinder(structure: Structure): Promise<Pick<CutFinder, 'find'> | null> {
    const { file, encoding } = this.source
    if (file === null || this.length === null) return null
    const codec = await loadCodec(encoding)
    if (!this.csv) return new CutFinder(file, codec, structure)
    const { RowCuts } = await import('../readers/csv/row-cuts')
    return new RowCuts(file, this.length, codec, this.csv)
  }

  get cutShort(): boolean {
    return (this.mended?.cutTail ?? null) !== null
  }

  async mend(control: Control): Promise<Document> {
    const report = progressReporter('repairing', control)
    const options = {
      signal: control.signal,
      isLog: readsLogLines(this.rewrites),
      onProgress: (fraction: number) => report(fraction, this.index),
    }
    const mended = this.csv
      ? await (await import('../readers/csv/mend-csv')).mendCsv(this.source, this.csv, options)
      : await (await import('../readers/xml/repair/mend-source')).mendSource(this.source, options)
    await this.source.release()
    const copy = new Document(this.input, this.index, this.options, mended.source, mended)
    return Object.assign(copy, { rewrites: this.rewrites }).withHeadRead()
  }

  /** A twin that can be read without disturbing this one, which matters when it is compressed. */
  async twin(): Promise<Document> {
    if (this.length !== null) return this
    const { aliases, rewrites } = this
    const twin = await Document.open(this.input, this.index, this.options, readsLogLines(rewrites))
    return Object.assign(twin, { aliases, rewrites })
  }

  /** Runs a task on the stretch from a checkpoint to an end, or to the document's if that comes first. */
  async run(
    pool: Pool,
    work: Work,
    from: Checkpoint,
    { to, exact, final }: End,
    task: Omit<Task, 'stretch'>,
  ): Promise<TaskResult> {
    const { source, length } = this
    const stretch = (content: Stretch['content'], end: number, atEnd: boolean): Stretch => ({
      content,
      from: from.offset,
      to: end,
      final: final ?? atEnd,
      exact,
      entry: from.state,
      place: from.place,
      encoding: source.encoding,
      folder: source.folder,
      aliases: this.aliases,
      cutShort: this.cutShort,
      rewrites: this.rewrites,
      csv: this.csv,
      fileEnds: this.bundle?.fileEnds,
    })
    if (source.content) {
      const bytes = source.content.subarray(from.offset, to)
      const atEnd = to >= source.content.length
      // Waiting for the event loop would put the files of a batch out of step, and take longer than the task.
      const isAllThereIs = this.isHeld && !this.bundle && from.offset === source.start && atEnd
      return pool.run(work, { ...task, stretch: stretch({ bytes }, from.offset + bytes.length, atEnd) }, isAllThereIs)
    }
    if (source.file !== null && length !== null) {
      return pool.run(work, { ...task, stretch: stretch({ file: source.file }, Math.min(to, length), to >= length) })
    }
    const size = to - from.offset
    const isAlone = isLong({ isRetry: task.isRetry, stretch: { from: from.offset, to } })
    const read = (bytes: Uint8Array) =>
      pool.run(work, { ...task, stretch: stretch({ bytes }, from.offset + bytes.length, bytes.length < size) }, isAlone)
    return this.reader.with(from.offset, size, read, isAlone).catch((error) => ({ problem: toProblem(error) }))
  }

  /** Throws a task's problem, unless a change to the file is the likelier cause. */
  async fail(result: Exclude<TaskResult, BlockResult>): Promise<never> {
    await this.source.checkUnchanged()
    if ('stuck' in result)
      throw this.error({ kind: 'input-changed', message: 'The file changed while it was being read.' })
    throw this.error('problem' in result ? result.problem : await this.explainBadBytes(result.badBytes, result.place))
  }

  private async explainBadBytes(offset: number, place: Place): Promise<Problem> {
    const { source } = this
    const from = Math.max(source.start, offset - BYTES_BEFORE_FAULT)
    const near = await this.reader.with(from, offset - from + BYTES_AFTER_FAULT, async (bytes) => new Uint8Array(bytes))
    if (!this.csv && from + near.length - offset < 4 && !near.subarray(offset - from).some((byte) => byte === 0x3e)) {
      return {
        kind: 'encoding',
        message: 'The file ends in the middle of a character.',
        place,
        remedy: { action: 'repair' },
      }
    }
    const { explainMisfit } = await import('../input/explain-misfit')
    return { kind: 'encoding', place, ...(await explainMisfit(near, offset - from, source.encoding)) }
  }

  error(problem: Problem): RowanError {
    if (problem.kind === 'cancelled' || problem.kind === 'usage') return new RowanError(problem)
    const triedRepair = this.mended !== null && problem.remedy?.action === 'repair'
    const file = (this.bundle && problem.file) ?? this.input.name
    return new RowanError({ ...problem, file, remedy: triedRepair ? undefined : problem.remedy })
  }

  async release(): Promise<void> {
    if (!this.isHeld) await this.reader.release()
  }

  async close(): Promise<void> {
    await this.reader.release()
    await this.mended?.remove()
    await this.removeSource?.()
  }
}
