// Walks an element against the slots of a plan. Plain values go straight to their cells; for the rest it lists events.
import { ATTRIBUTE, CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, TAKEN, TEXT_END, TEXT_START, UNCLOSED } from '../../tape/tape-layout'
import { sameBytes } from '../../readers/xml/assembly/lexicon'
import * as slots from '../slot-layout'

let image: usize = 0
let nameNumbers: usize = 0
let trim = true
let tape: usize = 0
let cells: usize = 0
let taken: usize = 0
let events: usize = 0
let eventRoom: i32 = 0
let eventCount: i32 = 0
let visits: i32 = 0

/** `names` has each path's name number, or one that no slot has for a path that is no field. */
export function useSlots(slotImage: usize, names: usize, trimText: bool): void {
  image = slotImage
  nameNumbers = names
  trim = trimText
  visits = 0
}

export function useEvents(start: usize, room: i32): void {
  events = start
  eventRoom = room
}

@inline
function word(record: usize, index: i32): i32 {
  return load<i32>(record + index * 4)
}

@inline
function nameOf(entry: usize): i32 {
  return word(nameNumbers, load<i32>(entry) & PATH_MASK)
}

function note(kind: i32, slot: usize, entry: usize): void {
  if (eventCount < eventRoom) {
    store<i32>(events + eventCount * 8, kind + 4 * word(slot, slots.SLOT_ID))
    store<usize>(events + eventCount * 8, (entry - tape) >> 2, 4)
  }
  eventCount++
}

@inline
function take(entry: usize, head: i32): void {
  const count = taken + (head & PATH_MASK) * 4
  store<i32>(count, load<i32>(count) + <i32>((head & (HAS_TEXT | TAKEN)) == HAS_TEXT))
  store<i32>(entry, head | TAKEN)
}

@inline
function point(slot: usize, cell: i32, entry: usize): void {
  const head = load<i32>(entry)
  if ((word(slot, slots.SLOT_FLAGS) & slots.SHARES_CELL) != 0 && word(cells, 2 * cell) != word(cells, 2 * cell + 1)) return
  if ((head & HAS_CHILDREN) != 0) {
    if ((word(slot, slots.SLOT_FLAGS) & slots.WHOLE_TEXT) != 0 || (head & HAS_TEXT) != 0) note(slots.MIXED_EVENT, slot, entry)
    return
  }
  let start = <usize>word(entry, TEXT_START)
  let end = <usize>word(entry, TEXT_END)
  if (start != end && min(load<u8>(start), load<u8>(end - 1)) <= 0x20 && (head & ATTRIBUTE) == 0 && trim) {
    while (start < end && load<u8>(start) <= 0x20) start++
    while (end > start && load<u8>(end - 1) <= 0x20) end--
  }
  store<usize>(cells + cell * 8, start)
  store<usize>(cells + cell * 8, end, 4)
  take(entry, head)
}

/** Returns whether the child went on towards an exported column. */
@inline
function choose(branch: usize, child: usize, visit: i32): bool {
  const position = select(word(branch, slots.BRANCH_COUNT), 0, word(branch, slots.BRANCH_VISIT) == visit)
  store<i32>(branch, visit, slots.BRANCH_VISIT * 4)
  store<i32>(branch, position + 1, slots.BRANCH_COUNT * 4)
  const placed = position < word(branch, slots.BRANCH_LENGTH) ? word(image + word(branch, slots.BRANCH_POSITIONS), position) : 0
  let flags = 0
  if (placed != 0) {
    const slot = image + placed
    flags = word(slot, slots.SLOT_FLAGS)
    const cell = word(slot, slots.SLOT_CELL)
    if (cell >= 0 && (word(slot, slots.SLOT_TABLE) | (flags & slots.COLLECTS)) == 0) point(slot, cell, child)
    else walk(slot, child)
  }
  const all = word(branch, slots.BRANCH_ALL)
  if (all != 0) flags |= enterList(image + all, child)
  return (flags & slots.EXPORTED) != 0
}

function enterList(slot: usize, entry: usize): i32 {
  const flags = word(slot, slots.SLOT_FLAGS)
  if ((flags & slots.STARTS_SCOPE) != 0) note(slots.SCOPE_EVENT, slot, entry)
  else if ((flags & slots.JOINS) != 0) {
    note(slots.JOIN_EVENT, slot, entry)
    walk(slot, entry)
  }
  return flags
}

function chooseByKey(keyed: usize, child: usize, visit: i32): void {
  const childEnd = tape + word(child, NEXT) * 4
  let key = child + ENTRY * 4
  while (key < childEnd && nameOf(key) != word(keyed, slots.KEYED_NAME)) key = tape + word(key, NEXT) * 4
  let start: usize = key < childEnd ? word(key, TEXT_START) : 0
  let end: usize = key < childEnd ? word(key, TEXT_END) : 0
  while (start < end && load<u8>(start) <= 0x20) start++
  while (end > start && load<u8>(end - 1) <= 0x20) end--
  let hash = 0
  for (let at = start; at < end; at++) hash = hash * 31 + load<u8>(at)

  const table = image + word(keyed, slots.KEYED_TABLE)
  const mask = word(keyed, slots.KEYED_MASK)
  const length = <i32>(end - start)
  for (let place = hash & mask; word(table, place) != 0; place = (place + 1) & mask) {
    const branch = image + word(table, place)
    if (word(branch, slots.BRANCH_HASH) != hash || word(branch, slots.BRANCH_KEY_LENGTH) != length) continue
    if (!sameBytes(start, image + word(branch, slots.BRANCH_KEY), length)) continue
    // A key that leads to an exported column is in that column's name.
    if (choose(branch, child, visit) && key < childEnd && (load<i32>(key) & HAS_CHILDREN) == 0) take(key, load<i32>(key))
    return
  }
}

function walk(slot: usize, entry: usize): void {
  const cell = word(slot, slots.SLOT_CELL)
  if (cell >= 0) point(slot, cell, entry)
  if ((word(slot, slots.SLOT_FLAGS) & slots.COLLECTS) != 0) note(slots.COLLECT_EVENT, slot, entry)
  if (word(slot, slots.SLOT_TABLE) == 0) return
  const table = image + word(slot, slots.SLOT_TABLE)
  const mask = word(slot, slots.SLOT_MASK)
  const visit = ++visits
  const end = tape + word(entry, NEXT) * 4
  for (let child = entry + ENTRY * 4; child < end; child = tape + word(child, NEXT) * 4) {
    const name = nameOf(child)
    let place = name & mask
    let found = word(table, place)
    while (found != 0 && word(image + found, slots.BRANCH_HASH) != name) found = word(table, (place = (place + 1) & mask))
    if (found == 0) continue
    choose(image + found, child, visit)
    for (let keyed = word(image + found, slots.BRANCH_KEYED); keyed != 0; keyed = word(image + keyed, slots.KEYED_NEXT)) {
      chooseByKey(image + keyed, child, visit)
    }
  }
}

/** Returns how many events there are, which may be more than there was room for. Doing it twice does no harm. */
export function fillCells(slot: i32, tapeStart: usize, entry: i32, row: usize, takenCounts: usize): i32 {
  tape = tapeStart
  cells = row
  taken = takenCounts
  eventCount = 0
  walk(image + slot, tapeStart + entry * 4)
  return eventCount
}

export let runEnd: i32 = 0

/**
 * Makes rows of the siblings from index `first` on that are whole records of its path, each starting as a copy of
 * `blank`. It stops before a record that has events. Returns how many it made, and sets `runEnd`.
 */
export function fillRows(slot: i32, tapeStart: usize, first: i32, end: i32, blank: usize, width: i32, rows: usize, room: i32, takenCounts: usize): i32 {
  const path = word(tapeStart, first) & PATH_MASK
  let record = first
  let count = 0
  while (count < room && record < end && (word(tapeStart, record) & (PATH_MASK | CONTINUED | UNCLOSED)) == path) {
    const row = rows + count * width * 8
    for (let at = 0; at < width * 8; at += 16) v128.store(row + at, v128.load(blank + at))
    if (fillCells(slot, tapeStart, record, row, takenCounts) > 0) break
    record = word(tapeStart, record + NEXT)
    count++
  }
  runEnd = record
  return count
}
