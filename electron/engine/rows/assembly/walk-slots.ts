// Walks an element against the slots of a plan, and fills the cells of a row. A plain value's cell points straight at the
// input. Values that are joined or transformed are collected during the walk, and put together after it.
import { hashBytes, sameBytes } from '../../readers/xml/assembly/lexicon'
import { copyBytes, setValuesTop, valuesTop } from '../../readers/xml/assembly/tape-writer'
import { ATTRIBUTE, CONTINUED, HAS_CHILDREN, HAS_TEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } from '../../tape/tape-layout'
import * as slots from '../slot-layout'
import { after, ENTRY_BYTES, findKey, nameOf, roomForValue, setValue, setWord, storeValue, take, tape, useEntries, valueEnd, valueStart, word } from './entries'
import { fillAlikeRows } from './fill-alike'
import { Item, joinItems } from './join-values'
import { readMixedText } from './mixed-text'
import { branchOf, slotAt } from './slot-parts'

/** An instance of a list of rows, which is walked after the element at hand. */
@external('host', 'walkLater')
declare function walkLater(scope: i32, entry: usize): void

/** Returns the start of the result, which it has added to the values, or 0 if the value stays as it is. */
@external('host', 'transform')
declare function transform(collector: i32, start: usize, end: usize): usize

const ITEM_BYTES = offsetof<Item>()

let image: usize = 0
let fieldNames: usize = 0
let trim = true
let cells: usize = 0
/** Numbers each visit to an element, so that a count from an earlier visit is known to be stale. */
let visits: i32 = 0
let scopeVisit: i32 = 0
/** The space for the items of the element at hand. */
let itemsStart: usize = 0
let itemsTop: usize = 0
let itemsEnd: usize = 0

export function useSlots(slotImage: usize, names: usize, trimText: bool): void {
  image = slotImage
  fieldNames = names
  trim = trimText
  visits = 0
  itemsStart = itemsEnd = 0
}

/** Finds or makes an entry's value. */
@inline
function readValue(entry: usize, flags: i32): void {
  const head = load<i32>(entry)
  if ((head & HAS_CHILDREN) == 0) {
    setValue(word(entry, TEXT_START), word(entry, TEXT_END), <bool>(<i32>trim & <i32>((head & ATTRIBUTE) == 0)))
    if ((flags & slots.EXPORTED) != 0) take(entry, head)
  } else if ((flags & slots.WHOLE_TEXT) != 0 || (head & HAS_TEXT) != 0) {
    readMixedText(entry, (flags & slots.WHOLE_TEXT) != 0, trim, (flags & slots.EXPORTED) != 0)
  } else setValue(0, 0, false)
}

@inline
function point(flags: i32, cell: i32, entry: usize): void {
  if ((flags & slots.SHARES_CELL) != 0) if (word(cells, 2 * cell) != word(cells, 2 * cell + 1)) return
  readValue(entry, flags | slots.EXPORTED)
  storeValue(cells + cell * 8)
}

function growItems(): void {
  const size = max<usize>(2 * (itemsEnd - itemsStart), 256 * ITEM_BYTES)
  itemsTop = itemsStart = (roomForValue(size + 4) + 3) & ~3
  itemsEnd = itemsStart + size
  setValuesTop(itemsEnd)
}

@inline
function placeIn(list: i32): i32 {
  return list == 0 ? 0 : word(image + list, slots.LIST_COUNT) - 1
}

@inline
function collect(slot: usize, entry: usize): void {
  for (let next = word(slot, slots.SLOT_COLLECTOR); next != 0; next = word(image + next, slots.COLLECTOR_NEXT)) {
    const collector = image + next
    if (itemsTop == itemsEnd) growItems()
    const item = changetype<Item>(itemsTop)
    item.entry = entry
    item.outer = placeIn(word(collector, slots.COLLECTOR_OUTER))
    item.inner = placeIn(word(collector, slots.COLLECTOR_INNER))
    item.next = 0
    store<usize>(image + word(collector, slots.COLLECTOR_LAST), itemsTop)
    setWord(collector, slots.COLLECTOR_LAST, <i32>(itemsTop + offsetof<Item>('next') - image))
    const inUse = image + word(collector, slots.COLLECTOR_IN_USE)
    store<i32>(inUse, load<i32>(inUse) | word(collector, slots.COLLECTOR_BIT))
    itemsTop += ITEM_BYTES
  }
}

/** Uses up a collector's items. `absent` is a row of what each cell holds when its element is absent. */
function compose(collector: usize, absent: usize): void {
  const first = <usize>word(collector, slots.COLLECTOR_FIRST)
  const flags = word(collector, slots.COLLECTOR_FLAGS)
  const cell = word(collector, slots.COLLECTOR_CELL)
  setWord(collector, slots.COLLECTOR_LAST, <i32>(collector + slots.COLLECTOR_FIRST * 4 - image))
  const held = word(cells, 2 * cell)
  if ((flags & slots.SHARES_CELL) != 0 && held != word(cells, 2 * cell + 1) && held != word(absent, 2 * cell)) return
  let size: usize = 0
  let innerSteps: usize = 0
  let outer = -1
  let inner = 0
  for (let at = first; at != 0; at = changetype<Item>(at).next) {
    const item = changetype<Item>(at)
    readValue(item.entry, flags)
    if ((flags & slots.TRANSFORMS) != 0) {
      const result = transform(word(collector, slots.COLLECTOR_ID), valueStart, valueEnd)
      if (result != 0) setValue(result, valuesTop, false)
    }
    item.start = valueStart
    item.end = valueEnd
    size += valueEnd - valueStart
    innerSteps += item.outer == outer ? item.inner - inner : item.inner
    outer = item.outer
    inner = item.inner
  }
  const list = word(collector, slots.COLLECTOR_OUTER)
  if (list != 0 && size > 0) joinItems(first, size + innerSteps, placeIn(list) + 1, word(collector, slots.COLLECTOR_INNER) != 0)
  storeValue(cells + cell * 8)
}

/** Takes an element's own value. Returns whether there are slots for what is inside it. */
@inline
function enter(slot: usize, entry: usize): bool {
  const cell = word(slot, slots.SLOT_CELL)
  if (cell >= 0) point(word(slot, slots.SLOT_FLAGS), cell, entry)
  collect(slot, entry)
  return word(slot, slots.SLOT_TABLE) != 0
}

function enterList(slot: usize, entry: usize): i32 {
  const scope = word(slot, slots.SLOT_SCOPE)
  const list = image + word(slot, slots.SLOT_LIST)
  if (scope >= 0) walkLater(scope, (entry - tape) >> 2)
  else if (list != image) {
    const outermost = word(list, slots.LIST_OUTERMOST)
    const countsIn = outermost == 0 ? scopeVisit : word(image + outermost, slots.LIST_VISIT)
    setWord(list, slots.LIST_COUNT, word(list, slots.LIST_COUNTS_IN) == countsIn ? word(list, slots.LIST_COUNT) + 1 : 1)
    setWord(list, slots.LIST_COUNTS_IN, countsIn)
    setWord(list, slots.LIST_VISIT, ++visits)
    if (enter(slot, entry)) walkChildren(slot, entry)
  }
  return word(slot, slots.SLOT_FLAGS)
}

/** Returns whether the child went on towards an exported column. */
@inline
function choose(branch: usize, child: usize, visit: i32): bool {
  const position = select(word(branch, slots.BRANCH_COUNT), 0, word(branch, slots.BRANCH_VISIT) == visit)
  setWord(branch, slots.BRANCH_VISIT, visit)
  setWord(branch, slots.BRANCH_COUNT, position + 1)
  const placed = slotAt(image, branch, position)
  let flags = 0
  if (placed != 0) {
    const slot = image + placed
    flags = word(slot, slots.SLOT_FLAGS)
    if (enter(slot, child)) walkChildren(slot, child)
  }
  const all = word(branch, slots.BRANCH_ALL)
  if (all != 0) flags |= enterList(image + all, child)
  return (flags & slots.EXPORTED) != 0
}

function chooseByKey(keyed: usize, child: usize, visit: i32): void {
  const key = findKey(child, word(keyed, slots.KEYED_NAME))
  const start = valueStart
  const length = <i32>(valueEnd - start)
  const hash = hashBytes(start, length)
  const table = image + word(keyed, slots.KEYED_TABLE)
  const mask = word(keyed, slots.KEYED_MASK)
  for (let place = hash & mask; word(table, place) != 0; place = (place + 1) & mask) {
    const branch = image + word(table, place)
    if ((word(branch, slots.BRANCH_HASH) ^ hash) | (word(branch, slots.BRANCH_KEY_LENGTH) ^ length)) continue
    if (!sameBytes(start, image + word(branch, slots.BRANCH_KEY), length)) continue
    // A key that leads to an exported column is in that column's name.
    if (choose(branch, child, visit) && key != 0 && (load<i32>(key) & HAS_CHILDREN) == 0) take(key, load<i32>(key))
    return
  }
}

function walkChildren(slot: usize, entry: usize): void {
  const visit = ++visits
  for (let child = entry + ENTRY_BYTES, end = after(entry); child < end; child = after(child)) {
    const found = branchOf(image, slot, nameOf(child))
    if (found == 0) continue
    choose(image + found, child, visit)
    for (let keyed = word(image + found, slots.BRANCH_KEYED); keyed != 0; keyed = word(image + keyed, slots.KEYED_NEXT)) {
      chooseByKey(image + keyed, child, visit)
    }
  }
}

function fillScope(scope: usize, entry: usize, row: usize, absent: usize): void {
  cells = row
  scopeVisit = ++visits
  itemsTop = itemsStart
  const root = image + word(scope, slots.SCOPE_ROOT)
  if (enter(root, entry)) walkChildren(root, entry)
  if (itemsTop == itemsStart) return
  const collectors = image + word(scope, slots.SCOPE_COLLECTORS)
  for (let inUse = image + word(scope, slots.SCOPE_IN_USE), first = 0; inUse < collectors; inUse += 4, first += 32) {
    for (let bits = load<i32>(inUse); bits != 0; bits &= bits - 1) compose(collectors + (first + ctz(bits)) * slots.COLLECTOR_WORDS * 4, absent)
    store<i32>(inUse, 0)
  }
}

/** `entry` is an index in the tape's words. `taken` has a count for each path, of the values that were used. */
export function fillCells(scope: i32, tapeStart: usize, entry: i32, row: usize, absent: usize, taken: usize): void {
  useEntries(tapeStart, fieldNames, taken)
  fillScope(image + scope, tapeStart + entry * 4, row, absent)
}

export let runEnd: i32 = 0

/**
 * Makes rows of the siblings from index `first` on that are whole records of its path, each starting as a copy of
 * `blank`. Returns how many it made, and sets `runEnd`.
 */
export function fillRows(scope: i32, tapeStart: usize, first: i32, end: i32, blank: usize, width: i32, rows: usize, room: i32, taken: usize): i32 {
  useEntries(tapeStart, fieldNames, taken)
  let record = tapeStart + first * 4
  const path = load<i32>(record) & PATH_MASK
  let count = 0
  while (count < room && record < tapeStart + end * 4 && (load<i32>(record) & (PATH_MASK | CONTINUED | UNCLOSED)) == path) {
    const row = rows + count * width * 8
    copyBytes(row, blank, width * 8)
    fillScope(image + scope, record, row, blank)
    const alike = fillAlikeRows(image, image + scope, record, tapeStart + end * 4, trim, blank, width, row + width * 8, room - count - 1)
    record += (1 + alike) * (after(record) - record)
    count += 1 + alike
  }
  runEnd = <i32>(record - tapeStart) >> 2
  return count
}
