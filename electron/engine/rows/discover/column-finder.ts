import { MOST_PLACES } from '../../plan/column-statistics'
import { countsPositions, givesRows, PLAIN, type Rule, type Shape, someRuleIn } from '../../plan/shape'
import { isAttribute, type Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { ENTRY, HAS_CHILDREN, LEAD_START, NEXT, PATH_MASK, TEXT_START } from '../../tape/tape-layout'
import { NO_FIELD } from '../roles'
import { firstElement } from '../snapshot'
import { type FoundPlaces, SAMPLE_BYTES } from './found-places'
import * as layout from './place-layout'

/** One level of one of `Shape.tables`. Level 0 is the records, and the others are their parents. */
export interface Level {
  table: number
  level: number
}

/** What the kernel's rule numbers stand for. */
interface Setting {
  rule: Rule
  inParent: boolean
  /** The flags that a level hands down to all its places. */
  flags: number
  /** The numbers of the settings inside it. A wide table has thousands of places, and few rules. */
  inner: Map<Rule, number>
}

/** Keyed lists and elements that are passed over also take a record each. */
const MOST_RECORDS = 2 * MOST_PLACES
const MOST_TABLE_BITS = 16

function flagsOf(rule: Rule): number {
  return (
    (rule.key === null ? 0 : layout.IS_KEYED) |
    (countsPositions(rule) ? layout.IS_NUMBERED : 0) |
    (rule.mode === 'first' ? layout.KEEPS_FIRST : 0) |
    (givesRows(rule) ? layout.GIVES_ROWS : 0) |
    (rule.prose ? layout.IS_PROSE : 0)
  )
}

/** Searches one tape for the places that a shape gives to values. The kernel does the walk, and asks here for the rules. */
export class ColumnFinder {
  private readonly tape: Tape
  private readonly fieldNames: number[]
  private readonly settings: Setting[] = []
  private readonly names = new Map<Name, number>()
  private readonly start: number
  private readonly end: number

  /** Each of `levels` gets a root, which the other methods know by its index. */
  constructor(tape: Tape, fieldNames: number[], shape: Shape, levels: Level[]) {
    const { heap, paths } = tape
    this.tape = tape
    this.fieldNames = fieldNames
    const entries = tape.length / ENTRY
    const size = 4 * layout.PLACE_WORDS * (Math.min(2 * entries * levels.length, MOST_RECORDS) + levels.length)
    this.start = heap.reserve(size)
    this.end = this.start + size
    const bits = Math.min(32 - Math.clz32(entries), MOST_TABLE_BITS)
    const [names, table] = [heap.addWords(fieldNames), heap.reserveWords(2 ** bits)]
    heap.kernel.beginPlaces(tape.address, names, this.start, this.end, table, bits, shape.detectsTypes)
    heap.host.describePlace = (place, ownersRule, path) => this.describe(place, this.settings[ownersRule], path)
    heap.host.rowsOf = (rule, entry) => this.rowsOf(entry, this.settings[rule].rule)
    heap.host.gapOf = (path) => paths.gapOf(path)
    for (const { table, level } of levels) {
      const { rule } = shape.tables[table].levels[level]
      const expands = someRuleIn(rule, ({ mode }) => mode === 'rows')
      const flags = (expands ? layout.EXPANDS : 0) | (shape.tables[table].everyNode ? layout.NESTS : 0)
      this.setRule(heap.kernel.addPlace(layout.ROOT, this.start), this.addSetting(rule, level > 0, flags))
    }
  }

  /** Notes an element whose fields are in `rows` rows. */
  addElement(root: number, entry: number, rows: number): void {
    this.tape.heap.kernel.findInElement(this.addressOf(root), entry, rows)
  }

  /** Notes the record at `entry` and those like it that follow before `end`. `next` is the entry after them. */
  addRecords(root: number, entry: number, end: number): { next: number; records: number; rows: number } {
    const { kernel } = this.tape.heap
    const next = kernel.findInRecords(this.addressOf(root), entry, end)
    return { next, records: kernel.recordsFound(), rows: kernel.rowsFound() }
  }

  result(): FoundPlaces {
    const { heap } = this.tape
    const top = heap.kernel.placesTop()
    const words = heap.words.slice(this.start / 4, top / 4)
    let size = 0
    for (let at = 0; at < words.length; at += layout.PLACE_WORDS) {
      if (words[at + layout.FILLED] > 0) words.set(this.sampleOf(words, at), at + layout.SAMPLE_START)
      size += words[at + layout.KEY_END] - words[at + layout.KEY_START]
      size += words[at + layout.SAMPLE_END] - words[at + layout.SAMPLE_START]
    }
    const text = new Uint8Array(size)
    const { bytes } = heap
    let out = 0
    const moveToText = (range: number) => {
      const [start, end] = [words[range], words[range + 1]]
      words[range] = out
      for (let at = start; at < end; at++) text[out++] = bytes[at]
      words[range + 1] = out
    }
    for (let at = 0; at < words.length; at += layout.PLACE_WORDS) {
      moveToText(at + layout.KEY_START)
      moveToText(at + layout.SAMPLE_START)
    }
    return { words, text, names: [...this.names.keys()], gaveUp: top === this.end }
  }

  private addressOf(root: number): number {
    return this.start + 4 * layout.PLACE_WORDS * root
  }

  private describe(place: number, { rule: outer, inParent, flags, inner }: Setting, path: number): void {
    const { heap, paths } = this.tape
    const name = paths.names[path]
    const isUnwanted = inParent || (outer.prose && !isAttribute(name))
    const rule = outer.children.get(name) ?? (isUnwanted ? null : PLAIN)
    if (!rule) heap.words[place / 4 + layout.FLAGS] |= layout.IS_PASSED_OVER
    else {
      if (!this.names.has(name)) this.names.set(name, this.names.size)
      heap.words[place / 4 + layout.NAME] = this.names.get(name) as number
      if (!inner.has(rule)) inner.set(rule, this.addSetting(rule, inParent, flags))
      this.setRule(place, inner.get(rule) as number)
    }
  }

  private addSetting(rule: Rule, inParent: boolean, flags: number): number {
    return this.settings.push({ rule, inParent, flags, inner: new Map() }) - 1
  }

  private setRule(place: number, setting: number): void {
    const { heap, paths } = this.tape
    const { rule, flags } = this.settings[setting]
    const { words } = heap
    const at = place / 4
    words[at + layout.FLAGS] |= flagsOf(rule) | flags
    words[at + layout.RULE] = setting
    words[at + layout.KEY_NAME] = rule.key === null ? NO_FIELD : paths.nameNumber(rule.key)
    words[at + layout.MOST_KEYS] = rule.mostKeys
    words[at + layout.MOST_POSITIONS] = rule.mostPositions
  }

  private rowsOf(entry: number, rule: Rule): number {
    return Math.max(1, this.rowsBelow(entry, rule))
  }

  private rowsBelow(entry: number, rule: Rule): number {
    const { words, paths } = this.tape
    const seen = new Set<Rule>()
    let rows = 0
    for (let child = entry + ENTRY; child < words[entry + NEXT]; child = words[child + NEXT]) {
      const childRule = rule.children.get(paths.names[words[child] & PATH_MASK])
      if (this.fieldNames[words[child] & PATH_MASK] === NO_FIELD) continue
      if (!childRule || childRule.mode === 'tables' || (childRule.mode === 'first' && seen.has(childRule))) continue
      seen.add(childRule)
      rows += childRule.mode === 'rows' ? this.rowsOf(child, childRule) : this.rowsBelow(child, childRule)
    }
    return rows
  }

  /** The heap addresses of the start of a place's first value. */
  private sampleOf(places: Int32Array, at: number): [number, number] {
    const { tape } = this
    const { heap } = tape
    const entry = ENTRY * places[at + layout.SAMPLE]
    const { rule, inParent } = this.settings[places[at + layout.RULE]]
    const isParent = inParent && (places[at + layout.FLAGS] & layout.KIND_MASK) === layout.ROOT
    const isMixed = (tape.words[entry] & HAS_CHILDREN) !== 0
    // A parent's own text is what stands before its first child.
    const range = isMixed && isParent ? firstElement(tape, entry) + LEAD_START : entry + TEXT_START
    let start = isMixed && !isParent ? heap.kernel.mixedSample(entry, rule.prose) : tape.words[range]
    let end = isMixed && !isParent ? heap.kernel.valuesTop() : tape.words[range + 1]
    while (start < end && heap.bytes[start] <= 0x20) start++
    while (end > start && heap.bytes[end - 1] <= 0x20) end--
    return [start, Math.min(end, start + SAMPLE_BYTES)]
  }
}
