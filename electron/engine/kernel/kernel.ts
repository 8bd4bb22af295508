import { type FormatHost, type FormatKernel, formatCalls } from './format-kernel'
import { KERNEL_BASE64 } from './kernel.generated'
import { type SortingHost, type SortingKernel, sortingCalls } from './sorting-kernel'

/** The exports of `assembly/index.ts`. Addresses are offsets in `memory`. */
export interface Kernel extends FormatKernel, SortingKernel {
  memory: WebAssembly.Memory
  staticEnd(): number

  resetLexicon(start: number): number
  addWord(bytes: number, nameLength: number, keyLength: number, valueLength: number, path: number): number
  publishWord(word: number, owner: number, kind: number, tokenised: number): void
  chainDefault(previous: number, attribute: number): void
  bindToNext(word: number): void
  keyStart(word: number): number
  keyEnd(word: number): number
  hashOf(start: number, end: number): number
  stampWord(word: number, stamp: number): void

  useInput(start: number, end: number, blockStamp: number): void
  useTape(start: number, room: number): void
  useValues(start: number, end: number): void
  setValuesTop(top: number): void
  beginTape(): void
  scan(at: number): number
  inkFlag(start: number, end: number): number
  addText(start: number, end: number, flag: number): void
  writeAttribute(offset: number, path: number, start: number, end: number): void
  openElement(word: number, source: number, attributesEnd: number): void
  closeElement(sourceEnd: number, mayStop: boolean): void
  wordAt(level: number): number
  setWordAt(level: number, word: number): void
  entryAt(level: number): number
  depth(): number
  tapeLength(): number
  textStart(): number
  textEnd(): number
  valuesTop(): number
  valuesEnd(): number
  stopEntry(): number

  useColumns(delimiter: number, newline: number, row: number, paths: number, count: number): void
  useHeading(column: number, start: number, end: number): void
  scanRows(at: number, end: number, tape: number, length: number, room: number): number
  rowsTapeLength(): number

  countLineEnds(start: number, end: number): number
  countCharacters(start: number, end: number): number

  countEntries(entry: number, end: number, numbers: number, notes: number): number

  beginPlaces(
    tape: number,
    names: number,
    start: number,
    end: number,
    table: number,
    bits: number,
    forms: boolean,
  ): void
  addPlace(kind: number, owner: number): number
  findInElement(root: number, entry: number, rows: number): void
  findInRecords(root: number, first: number, end: number): number
  mixedSample(entry: number, isProse: boolean): number
  placesTop(): number
  recordsFound(): number
  rowsFound(): number

  useSlots(image: number, nameNumbers: number, trim: boolean): void
  useJoining(start: number, end: number, dropsEmptyPlaces: boolean): void
  fillCells(scope: number, tape: number, entry: number, row: number, absent: number, taken: number): void
  fillRows(
    scope: number,
    tape: number,
    first: number,
    end: number,
    blank: number,
    width: number,
    rows: number,
    room: number,
    taken: number,
  ): number
  runEnd(): number
  writeIds(cell: number, stride: number, count: number, out: number, base: number, first: number): void
  fillInIds(start: number, end: number, bases: number, out: number): number
}

/** What the kernel calls back. Each is described where the kernel declares it, and is set by the code that leads to the call. */
export interface KernelHost extends FormatHost, SortingHost {
  growValues(size: number): void
  gapOf(path: number): number
  describePlace(place: number, ownersRule: number, path: number): void
  rowsOf(rule: number, entry: number): number
  walkLater(scope: number, entry: number): void
  transform(collector: number, start: number, end: number): number
}

let compiled: WebAssembly.Module | undefined

export function createKernel(host: KernelHost): Kernel {
  compiled ??= new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'))
  const calls: KernelHost = {
    ...formatCalls(host),
    ...sortingCalls(host),
    growValues: (size) => host.growValues(size),
    gapOf: (path) => host.gapOf(path),
    describePlace: (place, ownersRule, path) => host.describePlace(place, ownersRule, path),
    rowsOf: (rule, entry) => host.rowsOf(rule, entry),
    walkLater: (scope, entry) => host.walkLater(scope, entry),
    transform: (collector, start, end) => host.transform(collector, start, end),
  }
  return new WebAssembly.Instance(compiled, { host: { ...calls } }).exports as unknown as Kernel
}
