import { isDeepStrictEqual } from 'node:util'
import { hasCsvName } from '../../../shared/csv-input'
import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { LIMITS } from '../../../shared/limits'
import type { InputOptions } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { checkRewrite, type Rewrite, readsLogLines } from '../../../shared/rewrites'
import type { Suggestion } from '../../../shared/table'
import { UNCONFIRMED } from '../input/encodings/names'
import { namespaceVersions } from '../survey/namespace-versions'
import { Structure } from '../survey/structure'
import type { Checkpoint } from '../survey/survey'
import { type Block, Survey } from '../survey/survey'
import { Pool } from '../threads/pool'
import type { BlockResult, Task, Work } from '../threads/task'
import type { SchemaChecker } from './check-schema'
import { type Declined, RewriteChoice } from './choose-rewrites'
import { Document } from './document'
import { DocumentNotices, foldNotices } from './document-notices'
import { type Control, progressReporter, type RunOptions } from './options'
import { BLOCKS_FOR_THREADS, readDocument } from './read-document'

/** Smaller blocks spend a tenth of their time on what is done once for each; larger ones fall out of the cache. */
const BLOCK_SIZE = 4 << 20
const OPENED_AHEAD = 8

/** Further work done in the same pass as the survey, on a guess at what will be wanted. */
export interface SpeculativePass {
  nextTask(): { work: Work; rows: Task['rows'] }
  take(block: Block<Document>, result: BlockResult): Promise<void>
  /** The survey starts again, without it. */
  abandon(): Promise<void>
}

export interface SurveyControl extends Control {
  speculation?: SpeculativePass | null
  /** The survey waits for this. */
  afterBlock?: () => Promise<void>
  /** See `ConvertRequest.onFailure`. */
  onFailure?: (input: number, problem: Problem) => Promise<boolean>
}

let datasets = 0

/** The inputs of one table. */
export class Dataset {
  readonly inputs: Input[]
  readonly pool: Pool
  readonly blockSize: number
  /** Those that have been read to their end. */
  readonly documents: Document[] = []
  readonly failures: { input: number; problem: Problem }[] = []
  /** With one input it grows block by block; with several, file by file, so that a bad one adds nothing. */
  survey = new Survey<Document>()
  /** Of the inputs opened so far. */
  bytes = 0
  /** Of the first. */
  encoding = ''
  format: 'xml' | 'csv' | null = null
  /** The bytes that helper threads could read. */
  private shareable = 0
  private readonly id = ++datasets
  private readonly options: InputOptions
  private readonly readOptions: InputOptions
  private readonly fastLane: boolean
  private readonly threadScript: string | undefined
  private checker: SchemaChecker | null = null
  private readonly passwordOf: RunOptions['passwordOf']
  /** Stops a query, which may be long in giving its first row. */
  private readonly closing = new AbortController()
  private readonly opened = new Map<number, Promise<Document>>()
  private readonly documentNotices: Notice[] = []
  private readonly choice: RewriteChoice
  /** Settles once the first input has been sampled for rewrites, or has failed to open. */
  private choosing: Promise<unknown> | null = null

  /** With `declined`, the rewrites that the first input suggests are applied to all. */
  constructor(inputs: Input[], options: InputOptions, run: RunOptions, declined: Declined = null) {
    this.choice = new RewriteChoice(options.rewrites, declined)
    this.inputs = inputs
    // A merge is of one format, so a CSV file that a wildcard caught among XML files is refused and changes nothing.
    const isMixed = inputs.length > 1 && !inputs.every(({ name }) => hasCsvName(name))
    this.options = options
    this.readOptions = { ...options, format: options.format ?? (isMixed ? 'xml' : null) }
    this.threadScript = run.threadScript
    this.passwordOf = run.passwordOf
    if (inputs[0]?.query !== undefined)
      run.signal?.addEventListener('abort', () => this.closing.abort(), { signal: this.closing.signal })
    this.fastLane = run.fastLane ?? true
    this.blockSize = run.blockSize ?? BLOCK_SIZE
    this.pool = new Pool(run.threadScript, run.threads)
  }

  get notices(): Notice[] {
    return foldNotices([...this.choice.notices, ...this.documentNotices])
  }

  /** The mapping's own and the suggested ones that are applied. They are known once an input is open. */
  get rewrites(): Rewrite[] {
    return this.choice.rewrites
  }

  /** Those that change how the inputs are read, applied or not. */
  get suggestions(): Suggestion[] {
    return this.choice.suggestions
  }

  /** Whether its survey serves these choices too. */
  isReadAs(options: InputOptions, declined: Declined): boolean {
    return isDeepStrictEqual(options, this.options) && this.choice.holdsFor(declined)
  }

  work(what: Partial<Pick<Work, 'shape' | 'plan' | 'lookUps'>> = {}): Work {
    return { dataset: this.id, fastLane: this.fastLane, shape: null, plan: null, lookUps: [], ...what }
  }

  open(index: number): Promise<Document> {
    let document = this.opened.get(index)
    if (!document) {
      document = this.openDocument(index).then((opened) => {
        this.bytes += opened.source.size
        this.format ??= opened.source.format
        this.encoding ||= opened.source.encoding.replace(UNCONFIRMED, '')
        // A tiny file takes longer to send to a thread than to read.
        if (opened.length !== null && opened.length > this.blockSize / 16) this.shareable += opened.length
        if (this.shareable > BLOCKS_FOR_THREADS * this.blockSize) this.pool.wake()
        return opened
      })
      // Its error is for whoever waits for it, which a file opened ahead has nobody doing yet.
      document.catch(() => {})
      this.opened.set(index, document)
    }
    return document
  }

  /** Reads every input once. */
  async read(control: SurveyControl): Promise<void> {
    const report = progressReporter(control.speculation?.nextTask().rows ? 'writing' : 'reading', control)
    for (let index = 0; index < this.inputs.length; index++) {
      for (let ahead = index; ahead < Math.min(index + OPENED_AHEAD, this.inputs.length); ahead++) void this.open(ahead)
      try {
        await this.readOrMend(index, control, report)
      } catch (error) {
        const problem = toProblem(error)
        const isOfAll = this.inputs.length === 1 || this.survey.structure.size >= LIMITS.paths
        if (problem.kind === 'cancelled' || isOfAll) throw error
        await this.forget(index)
        if (await control.onFailure?.(index, problem)) index--
        else this.failures.push({ input: index, problem })
      }
    }
    if (this.documents.length === 0)
      throw new RowanError(this.failures[0]?.problem ?? { kind: 'usage', message: 'There is no file to read.' })
  }

  /** Rejects if there is a schema and the document is not valid against it. */
  async checkSchema(document: Document, signal?: AbortSignal): Promise<void> {
    const { schema } = this.options
    if (schema === null) return
    if (!this.threadScript) throw new Error('checking against a schema needs the script of a thread')
    this.checker ??= new (await import('./check-schema')).SchemaChecker(schema, this.threadScript)
    const task = { ownLength: null, survey: null, rows: null }
    const nextTask = () => ({ work: this.work(), task })
    const take = async () => signal?.throwIfAborted()
    const reader = { pool: this.pool, blockSize: this.blockSize, structure: new Structure(), nextTask, take }
    await this.checker.check(document, () => readDocument(document, reader), signal)
  }

  async checkUnchanged(): Promise<void> {
    for (const document of this.documents) await document.source.checkUnchanged()
  }

  async close(): Promise<void> {
    this.closing.abort()
    this.pool.close()
    for (const index of [...this.opened.keys()]) await this.forget(index)
  }

  private async openDocument(index: number): Promise<Document> {
    if (!this.choosing) {
      const first = this.openAndChoose(index)
      this.choosing = first.catch(() => {})
      return first
    }
    await this.choosing
    const document = await Document.open(this.inputs[index], index, this.readOptions, readsLogLines(this.rewrites))
    return Object.assign(document, { rewrites: this.rewrites })
  }

  private async openAndChoose(index: number): Promise<Document> {
    const { choice, options } = this
    const input = this.inputs[index]
    if (input.query !== undefined)
      return Document.ofQuery(input, options, this.passwordOf?.(input.path), this.closing.signal)
    for (const rewrite of options.rewrites) checkRewrite(rewrite)
    const open = (isLog: boolean) => Document.open(this.inputs[index], index, this.readOptions, isLog)
    let refusal: unknown = null
    const document = await open(readsLogLines(options.rewrites)).catch((error) => {
      if (toProblem(error).kind !== 'not-xml' || !choice.mayFindLog) throw error
      refusal = error
      return open(true).catch(() => Promise.reject(error))
    })
    try {
      await this.choose(document)
      if (refusal && !readsLogLines(this.rewrites)) throw refusal
      return document
    } catch (error) {
      await document.close()
      throw error
    }
  }

  private async choose(document: Document): Promise<void> {
    // Only XML has rewrites to suggest.
    if (!document.csv) await this.choice.decide(document, { pool: this.pool, work: this.work() })
    document.rewrites = this.rewrites
  }

  private async forget(index: number): Promise<void> {
    const document = await this.opened.get(index)?.catch(() => null)
    this.opened.delete(index)
    await document?.close()
  }

  /** A sound file is read as it is, even when repair is allowed. */
  private async readOrMend(
    index: number,
    control: SurveyControl,
    report: ReturnType<typeof progressReporter>,
  ): Promise<void> {
    const document = await this.open(index)
    try {
      await this.checkSchema(document, control.signal)
      await this.readOne(document, control, report)
    } catch (error) {
      const { kind, remedy } = toProblem(error)
      const alone = this.inputs.length === 1
      const isMendable = remedy?.action === 'repair' || (!document.csv && (kind === 'encoding' || kind === 'limit'))
      // A suggestion must not be why a file is refused.
      if (alone && kind === 'limit' && this.choice.withdraw()) document.rewrites = this.rewrites
      else if (this.options.repair && isMendable && !document.mended) {
        const mended = await document.mend(control)
        this.opened.set(index, Promise.resolve(mended))
        // The damage may have spoilt the sample.
        if (alone) await this.choose(mended)
      } else throw error
      await control.speculation?.abandon()
      if (alone) this.survey = new Survey<Document>()
      await this.readOrMend(index, { ...control, speculation: null }, progressReporter('reading', control))
    }
  }

  private async readOne(
    document: Document,
    { speculation, afterBlock }: SurveyControl,
    report: ReturnType<typeof progressReporter>,
  ): Promise<void> {
    const { survey } = this
    survey.reading = { rewrites: this.rewrites, suggestions: this.suggestions }
    const alone = this.inputs.length === 1
    const structure = alone ? survey.structure : new Structure()
    const notices = new DocumentNotices(document)
    const held: [Checkpoint, BlockResult, number][] = []
    const plain = { work: this.work(), rows: null }
    let rows = 0
    await readDocument(document, {
      pool: this.pool,
      blockSize: this.blockSize,
      structure,
      nextTask() {
        const { work, rows } = speculation?.nextTask() ?? plain
        return { work, task: { ownLength: null, survey: { sampled: survey.structure.sampled }, rows } }
      },
      take: async (from, result) => {
        const fraction =
          (document.index + (result.end.final ? 1 : document.source.fractionAt(result.end.to))) / this.inputs.length
        notices.add(from.place, result.end)
        if (alone) {
          const block = survey.add(document, from, result, fraction)
          await speculation?.take(block, result)
        } else if (result.counts) {
          structure.add(result.counts)
          held.push([from, result, fraction])
        }
        rows += result.rows?.counts[0].rows ?? 0
        report(fraction, document.index, rows)
        await afterBlock?.()
      },
    }).catch((error) => {
      throw error instanceof RowanError && error.problem.kind === 'limit' ? document.error(error.problem) : error
    })
    if (structure.document.children.size === 0) {
      const what = document.cutShort
        ? 'The file ends before its first element does, so there is nothing to keep.'
        : 'The file holds no elements.'
      throw document.error({ kind: document.cutShort ? 'malformed' : 'not-xml', message: what })
    }
    if (document.csv?.names.length === 0) throw document.error({ kind: 'not-xml', message: 'The file holds no rows.' })
    if (!alone && document.aliases.length === 0) {
      document.aliases = namespaceVersions(survey.structure.document, structure.document)
      if (document.aliases.length > 0) return this.readOne(document, { speculation, afterBlock }, report)
    }
    for (const [from, result, fraction] of held) survey.add(document, from, result, fraction)
    this.documentNotices.push(...notices.list(structure.document))
    this.documents.push(document)
    await document.release()
  }
}
