import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { basename, join, relative } from 'node:path'
import type { Input } from '../../../shared/input'
import type { Outcome } from '../../../shared/jobs'
import type { Mapping } from '../../../shared/mapping'
import { storedForm } from '../../../shared/mapping-version'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import type { FileTarget } from '../../files/destination'
import { errorCode, outputError, outputFault } from '../../files/faults'
import { checkWindowsName } from '../../files/windows-names'
import type { FileResult } from './convert-group'
import { Ledger, type LedgerEntry, ledgerPathIn, stampOf } from './ledger'
import { outputStems } from './output-names'

export interface EachRequest {
  inputs: Input[]
  mapping: Mapping
  /** Of the preset that the mapping comes from, for telling of a file that does not fit it. */
  presetName?: string | null
  folder: string
  overwrite: boolean
  /** Passes over the files that are finished, and replaces the unchanged outputs of earlier runs for the others. */
  resume: boolean
  /** Where the list of finished files is kept, when not in `folder`. */
  ledgerPath?: string
}

/** One output that is under way. */
interface Write {
  target: FileTarget
  /** Null for one that is about to be refused, and must not be taken for this run's work by a later one. */
  entry: LedgerEntry | null
  earlier: LedgerEntry | undefined
  inputStamp: string
}

export function makeFolder(folder: string): void {
  try {
    checkWindowsName(folder)
    // Windows refuses to make a drive's root, rather than say that it exists.
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fs.mkdirSync(folder, { recursive: true })
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw outputError(folder, `${folder} is a file, and the outputs need a folder.`)
    throw outputFault(error, folder)
  }
}

/** The folder that takes one output for each input: where each goes, what may be replaced, and what is finished. */
export class OutputFolder {
  private readonly stems: Map<string, string>
  private readonly mappingKey: string
  private readonly inputsByFirstWord = new Map<string, string[]>()

  private constructor(
    private readonly request: EachRequest,
    private readonly ledger: Ledger,
  ) {
    const { inputs, mapping } = request
    const earlier = new Map([...ledger.entries].map(([name, entry]) => [name, entry.stem]))
    const names = inputs.map((input) => input.name)
    this.stems = outputStems(names, mapping, earlier)
    // Repair changes nothing in a file that could be read without it, so resuming with it redoes only the others.
    const deciding = storedForm({ ...mapping, input: { ...mapping.input, repair: false } }).mapping
    this.mappingKey = createHash('sha256').update(JSON.stringify(deciding, sortKeys)).digest('hex').slice(0, 16)
    for (const path of new Set(inputs.map((input) => input.path))) {
      const namesakes = this.inputsByFirstWord.get(firstWord(path))
      if (namesakes) namesakes.push(path)
      else this.inputsByFirstWord.set(firstWord(path), [path])
    }
  }

  static async read(request: EachRequest): Promise<OutputFolder> {
    return new OutputFolder(request, await Ledger.open(request.ledgerPath ?? ledgerPathIn(request.folder)))
  }

  /** The outcome of an earlier run, if input, mapping and outputs are all still as they were then. */
  finishedEarlier(input: Input): Outcome | null {
    const done = this.entryOf(input)?.done
    if (!done || done.mapping !== this.mappingKey || done.input !== stampOf(input.path)) return null
    if (!done.outputs.every(([name, stamp]) => stampOf(join(this.request.folder, name)) === stamp)) return null
    return { ...done.outcome, files: done.outputs.map(([name]) => join(this.request.folder, name)) }
  }

  /** Runs `convertTo` with a target for each input. Each has a line in the ledger before it and after it. */
  async write(inputs: Input[], convertTo: (targets: FileTarget[]) => Promise<FileResult[]>): Promise<FileResult[]> {
    const writes = inputs.map((input) => this.prepare(input))
    this.ledger.note(writes.flatMap(({ entry }) => (entry ? { ...entry, writing: true } : [])))
    const results = await convertTo(writes.map(({ target }) => target))
    this.ledger.note(writes.flatMap((write, at) => this.entryAfter(write, results[at]) ?? []))
    return results
  }

  private prepare(input: Input): Write {
    const { folder, mapping, overwrite, resume } = this.request
    const stem = this.stems.get(input.name) as string
    const path = join(folder, `${stem}.${OUTPUT_FORMATS[mapping.output.format].extensions[0]}`)
    const old = entryAt(path)
    const earlier = this.entryOf(input)
    const mayReplace = overwrite || (resume && earlier !== undefined && this.isOwnWork(earlier, path))
    // Comparing every output with every input would take time by the square. Only a link can hide its input's name.
    const protect = old?.isSymbolicLink()
      ? this.request.inputs.map((other) => other.path)
      : (this.inputsByFirstWord.get(firstWord(path)) ?? [])
    const entry = old && !mayReplace ? null : { name: input.name, source: this.sourceOf(input), stem }
    return { target: { path, overwrite: mayReplace, protect }, entry, earlier, inputStamp: stampOf(input.path) }
  }

  private entryAfter({ entry, earlier, inputStamp }: Write, result: FileResult): LedgerEntry | null {
    if (!entry) return null
    if ('problem' in result) return earlier ?? entry
    const { outcome } = result
    const outputs = outcome.files.map((file): [string, string] => [basename(file), stampOf(file)])
    const kept = { ...outcome, files: [], mends: [], seconds: 0 }
    // This run will not ask about it again, and thousands of outcomes take much memory.
    this.ledger.entries.delete(entry.name)
    const { name, source, stem } = entry
    return { name, source, stem, done: { input: inputStamp, mapping: this.mappingKey, outputs, outcome: kept } }
  }

  private sourceOf(input: Input): string {
    return relative(this.request.folder, input.path)
  }

  private entryOf(input: Input): LedgerEntry | undefined {
    const entry = this.ledger.entries.get(input.name)
    return entry?.source === this.sourceOf(input) ? entry : undefined
  }

  /** An output that someone has edited since is theirs. */
  private isOwnWork({ writing, done }: LedgerEntry, path: string): boolean {
    if (writing) return true
    if (done?.outputs[0]?.[0] !== basename(path)) return false
    return done.outputs.every(([name, stamp]) => ['', stamp].includes(stampOf(join(this.request.folder, name))))
  }
}

/** A path that cannot be looked at is reported when it is written, so that the fault is that file's alone. */
function entryAt(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

function firstWord(path: string): string {
  return basename(path).split('.')[0].normalize('NFC').toLowerCase()
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
