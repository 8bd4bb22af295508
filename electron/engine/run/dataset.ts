import { isDeepStrictEqual } from 'node:util'
import { hasCsvName } from '../../../shared/csv-input'
import { type Problem, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { InputOptions } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { checkRewrite, type Rewrite, readsLogLines } from '../../../shared/rewrites'
import type { Suggestion } from '../../../shared/table'
import { UNCONFIRMED } from '../input/encodings/names'
import { Structure } from '../survey/structure'
import { Survey } from '../survey/survey'
import { Pool } from '../threads/pool'
import type { Work } from '../threads/task'
import type { SchemaChecker } from './check-schema'
import { type Declined, RewriteChoice } from './choose-rewrites'
import { Document } from './document'
import { foldNotices } from './document-notices'
import type { Control, RunOptions } from './options'
import { BLOCKS_FOR_THREADS, readDocument } from './read-document'

/** Smaller blocks spend a tenth of their time on what is done once for each; larger ones fall out of the cache. */
const BLOCK_SIZE = 4 << 20

let datasets = 0

/** The inputs of one table. It opens them and chooses their rewrites; `surveyInputs` reads them. */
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
  readonly options: InputOptions
  private readonly readOptions: InputOptions
  private readonly fastLane: boolean
  private readonly threadScript: string | undefined
  private readonly wakeHelpers: () => void
  private checker: SchemaChecker | null = null
  private readonly passwordOf: RunOptions['passwordOf']
  /** Stops a query, which may be long in giving its first row. */
  private closing: AbortController | null = null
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
    const isXmlMerge = inputs.length > 1 && !inputs.every(({ name }) => hasCsvName(name))
    this.options = options
    this.readOptions = { ...options, format: options.format ?? (isXmlMerge ? 'xml' : null) }
    this.threadScript = run.threadScript
    this.passwordOf = run.passwordOf
    if (inputs[0]?.query !== undefined) {
      const closing = new AbortController()
      run.signal?.addEventListener('abort', () => closing.abort(), { signal: closing.signal })
      this.closing = closing
    }
    this.fastLane = run.fastLane ?? true
    this.blockSize = run.blockSize ?? BLOCK_SIZE
    this.pool = new Pool(run.threadScript, run.threads)
    this.wakeHelpers = () => void (run.helpersAfter?.then(() => this.pool.wake()) ?? this.pool.wake())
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

  work(what: Partial<Pick<Work, 'shape' | 'revision' | 'plan' | 'lookUps'>> = {}): Work {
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
        if (this.shareable > BLOCKS_FOR_THREADS * this.blockSize) this.wakeHelpers()
        return opened
      })
      // Its error is for whoever waits for it, which a file opened ahead has nobody doing yet.
      document.catch(() => {})
      this.opened.set(index, document)
    }
    return document
  }

  /** Puts a mended copy in a document's place. */
  async mend(document: Document, control: Control): Promise<void> {
    const mended = await document.mend(control)
    this.opened.set(document.index, Promise.resolve(mended))
    // The damage may have spoilt the sample.
    if (this.inputs.length === 1) await this.choose(mended)
  }

  /** Stops applying the suggested rewrites. False if there were none. */
  withdrawSuggestions(document: Document): boolean {
    if (!this.choice.withdraw()) return false
    document.rewrites = this.rewrites
    return true
  }

  /** Counts a document as read to its end. */
  accept(document: Document, notices: Notice[]): void {
    this.documentNotices.push(...notices)
    this.documents.push(document)
  }

  /** Closes an input, so that `open` starts afresh with it. */
  async forget(index: number): Promise<void> {
    const document = await this.opened.get(index)?.catch(() => null)
    this.opened.delete(index)
    await document?.close()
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

  /** The same, but only for the inputs that a further pass would read from the disk. */
  async checkUnchangedOnDisk(): Promise<void> {
    const documents = new Set(this.survey.blocks.map(({ document }) => document))
    for (const { isHeld, source } of documents) if (!isHeld) await source.checkUnchanged()
  }

  async close(): Promise<void> {
    this.closing?.abort()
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
    if (this.closing) return Document.ofQuery(input, options, this.passwordOf?.(input.path), this.closing.signal)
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
}
