import { KERNEL_BASE64 } from './kernel.generated'

/** The exports of `assembly/index.ts`. Addresses are offsets in `memory`. */
export interface Kernel {
  memory: WebAssembly.Memory
  staticEnd(): number

  resetLexicon(start: number): number
  addWord(bytes: number, nameLength: number, keyLength: number, valueLength: number, path: number): number
  publishWord(word: number, owner: number, kind: number, tokenised: number): void
  chainDefault(previous: number, attribute: number): void
  bindToNext(word: number): void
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
  formOf(start: number, end: number): number
  beginGroups(pathFlags: number, groups: number, tellsValueForms: boolean): void
  groupRecords(tape: number, first: number, end: number): number
  groupsEnd(): number
  recordsGrouped(): number

  useSlots(image: number, nameNumbers: number, trim: boolean): void
  useEvents(start: number, room: number): void
  fillCells(slot: number, tape: number, entry: number, row: number, taken: number): number
  fillRows(
    slot: number,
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
  appendEscaped(out: number, start: number, end: number, nested: boolean): number

  useDialect(delimiter: number, crlf: boolean, quoteAll: boolean, formulaGuard: boolean): void
  writeCsv(cells: number, rows: number, width: number, out: number, limit: number): number
  csvEnd(): number
  guardedCells(): number

  gatherColumn(cells: number, rows: number, step: number, out: number): number
  compressSnappy(start: number, end: number, out: number): number
}

/** What the kernel calls back. */
export interface KernelHost {
  needsGuard(start: number, end: number): boolean
}

let compiled: WebAssembly.Module | undefined

export function createKernel(host: KernelHost): Kernel {
  compiled ??= new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'))
  const imports = { host: { needsGuard: (start: number, end: number) => host.needsGuard(start, end) } }
  return new WebAssembly.Instance(compiled, imports).exports as unknown as Kernel
}
