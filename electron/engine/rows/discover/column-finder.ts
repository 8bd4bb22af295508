import { type ColumnStatistics, type ListStatistics, MOST_PLACES } from '../../plan/column-statistics'
import { countsPositions, givesRows, PLAIN, type Rule, type Shape, someRuleIn } from '../../plan/shape'
import type { Name } from '../../tape/names'
import type { PathTable } from '../../tape/path-table'
import { readingText } from '../../tape/reading-text'
import { type Tape, trimXml } from '../../tape/tape'
import { ATTRIBUTE, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import { TEXT_FORM } from '../../values/value-forms-layout'
import { NO_FIELD } from '../roles'
import { firstElement } from '../snapshot'

const SAMPLE_LENGTH = 80

class PlaceCounter {
  first = Number.POSITIVE_INFINITY
  present = 0
  filled = 0
  sample = ''
  forms = 0
  /** The last row that was counted, so that a joined cell counts once. */
  presentIn = -1
  filledIn = -1
  /** By name number; null for a child that is passed over. */
  readonly lists: (List | null | undefined)[] = []
  readonly rule: Rule

  constructor(rule: Rule) {
    this.rule = rule
  }
}

class Group {
  readonly places: PlaceCounter[] = []
  most = 1
  /** The visit to the parent in which `count` instances have been seen. */
  visit = -1
  count = 0
}

class List {
  readonly byKey = new Map<string, Group>()
  readonly unkeyed: Group | null
  overflow: ListStatistics['overflow'] = null
  readonly name: Name
  readonly rule: Rule
  readonly keyNumber: number
  readonly numbered: boolean
  /** Each instance is a row, or several. */
  readonly ownRows: boolean

  constructor(name: Name, rule: Rule, paths: PathTable) {
    this.name = name
    this.rule = rule
    this.keyNumber = rule.key === null ? -1 : paths.nameNumber(rule.key)
    this.numbered = countsPositions(rule)
    this.ownRows = givesRows(rule)
    this.unkeyed = rule.key === null ? new Group() : null
    if (this.unkeyed) this.byKey.set('', this.unkeyed)
  }
}

/** Walks records, or parents, and notes each place that a shape gives their values. */
export class ColumnFinder {
  /** There were more places than any table can have, and the rest went unnoted. */
  gaveUp = false
  /** A record can give more than one row. */
  readonly expands: boolean
  private readonly root: PlaceCounter
  private readonly inParent: boolean
  /** Records lie in each other, so the first one that is seen to have a field may not have it first in the file. */
  private readonly nests: boolean
  private readonly notesForms: boolean
  private paths!: PathTable
  private fieldNames: number[] = []
  private places = 0
  private visits = 0
  private tape!: Tape
  private words!: Int32Array
  private orders: number[] | null = null

  constructor(shape: Shape, table: number, level: number) {
    const { levels, everyNode } = shape.tables[table]
    this.root = new PlaceCounter(levels[level].rule)
    this.inParent = level > 0
    this.nests = everyNode
    this.notesForms = shape.detectsTypes
    this.expands = someRuleIn(this.root.rule, ({ mode }) => mode === 'rows')
  }

  /** Every tape must have the same `PathTable`. `orders` ranks the entries of one that is not in the file's order. */
  use(tape: Tape, fieldNames: number[], orders: number[] | null = null): void {
    this.tape = tape
    this.words = tape.words
    this.paths = tape.paths
    this.fieldNames = fieldNames
    this.orders = orders
  }

  /** Notes a parent whose records give `rows` rows. */
  addParent(entry: number, rows: number): void {
    this.visit(this.root, entry, ++this.visits, rows, 1)
  }

  /** Notes `times` records of the same form as this one. */
  addRecords(entry: number, times: number): void {
    this.visit(this.root, entry, ++this.visits, times * this.rowsOf(entry), times)
  }

  rowsOf(entry: number, rule = this.root.rule): number {
    return this.expands ? Math.max(1, this.rowsBelow(entry, rule)) : 1
  }

  private rowsBelow(entry: number, rule: Rule): number {
    const { words } = this
    const seen = new Set<Rule>()
    let rows = 0
    for (let child = entry + ENTRY; child < words[entry + NEXT]; child = words[child + NEXT]) {
      const childRule = rule.children.get(this.paths.names[words[child] & PATH_MASK])
      if (this.fieldNames[words[child] & PATH_MASK] === NO_FIELD) continue
      if (!childRule || childRule.mode === 'tables' || (childRule.mode === 'first' && seen.has(childRule))) continue
      seen.add(childRule)
      rows += childRule.mode === 'rows' ? this.rowsOf(child, childRule) : this.rowsBelow(child, childRule)
    }
    return rows
  }

  private visit(place: PlaceCounter, entry: number, row: number, weight: number, times: number): void {
    const { words } = this
    const head = words[entry]
    if (place.presentIn !== row) {
      const order = this.orders ? this.orders[entry / ENTRY] : entry / ENTRY
      if (place.presentIn < 0 || (this.nests && order < place.first)) place.first = order
      place.presentIn = row
      place.present += weight
    }
    if (place.filledIn !== row && ((head & HAS_TEXT) !== 0 || (place.rule.prose && this.textOf(place, entry) !== ''))) {
      if (place.sample === '') place.sample = this.textOf(place, entry)
      place.filledIn = row
      place.filled += weight
    }
    if (this.notesForms && (head & HAS_TEXT) !== 0) place.forms |= this.formOf(entry)
    const end = words[entry + NEXT]
    if (end === entry + ENTRY) return

    const visit = ++this.visits
    const { fieldNames } = this
    for (let child = entry + ENTRY; child < end; child = words[child + NEXT]) {
      const nameNumber = fieldNames[words[child] & PATH_MASK]
      if (nameNumber === NO_FIELD) continue
      let list = place.lists[nameNumber]
      if (list === undefined) list = this.addList(place, child, nameNumber)
      if (list === null) continue
      const group = list.unkeyed ?? this.groupOf(list, child)
      if (group === null) continue
      if (group.visit !== visit) {
        group.visit = visit
        group.count = 0
      } else if (++group.count >= group.most) group.most = group.count + 1
      const position = list.numbered ? group.count : 0
      if (position === group.places.length && !this.addPlace(list, group)) continue
      if (position >= group.places.length) continue
      if (list.ownRows) this.visit(group.places[0], child, ++this.visits, times * this.rowsOf(child, list.rule), times)
      else this.visit(group.places[position], child, row, weight, times)
    }
  }

  private formOf(entry: number): number {
    const { words } = this
    if ((words[entry] & HAS_CHILDREN) !== 0) return TEXT_FORM
    return this.tape.heap.kernel.formOf(words[entry + TEXT_START], words[entry + TEXT_END])
  }

  private textOf(place: PlaceCounter, entry: number): string {
    const { tape, words } = this
    let text: string
    if ((words[entry] & HAS_CHILDREN) === 0) {
      const start = words[entry + TEXT_START]
      text = tape.heap.text(start, Math.min(words[entry + TEXT_END], start + 4096))
    } else if (this.inParent && place === this.root) text = tape.lead(firstElement(tape, entry))
    else text = readingText(tape, entry, !place.rule.prose)
    return [...trimXml(text).slice(0, 2 * SAMPLE_LENGTH)].slice(0, SAMPLE_LENGTH).join('')
  }

  private addList(place: PlaceCounter, child: number, nameNumber: number): List | null {
    const name = this.paths.names[this.words[child] & PATH_MASK]
    const inline = place.rule.prose && (this.words[child] & ATTRIBUTE) === 0
    const rule = place.rule.children.get(name) ?? (this.inParent || inline ? null : PLAIN)
    place.lists[nameNumber] = rule && new List(name, rule, this.paths)
    return place.lists[nameNumber]
  }

  private groupOf(list: List, child: number): Group | null {
    const { tape, words } = this
    const field = tape
      .children(child)
      .find((entry) => this.paths.nameNumbers[words[entry] & PATH_MASK] === list.keyNumber)
    const key = field === undefined ? '' : trimXml(tape.text(field))
    let group = list.byKey.get(key)
    if (group) return group
    if (list.byKey.size >= list.rule.mostKeys) list.overflow = 'keys'
    if (list.overflow === 'keys' || this.gaveUp) return null
    group = new Group()
    list.byKey.set(key, group)
    return group
  }

  private addPlace(list: List, group: Group): boolean {
    if (list.rule.mode === 'first' && group.places.length === 1) return false
    if (group.places.length === list.rule.mostPositions) {
      list.overflow ??= 'positions'
      return false
    }
    if (++this.places > MOST_PLACES) this.gaveUp = true
    if (!this.gaveUp) group.places.push(new PlaceCounter(list.rule))
    return !this.gaveUp
  }

  result(place = this.root): ColumnStatistics {
    const children = new Map<Name, ListStatistics>()
    for (const list of Object.values(place.lists)) {
      if (!list) continue
      const byKey: ListStatistics['byKey'] = new Map()
      for (const [key, group] of list.byKey) {
        const places: ColumnStatistics[] = []
        for (const child of group.places) places.push(this.result(child))
        byKey.set(key, { places, most: group.most })
      }
      children.set(list.name, { byKey, overflow: list.overflow })
    }
    const { first, present, filled, sample, forms } = place
    return { first, present, filled, sample, forms, children }
  }
}
