// Walks records and parents, and counts each place that a shape gives their values: see `../discover/place-layout.ts`.
import { hashBytes, sameBytes } from '../../readers/xml/assembly/lexicon'
import { ATTRIBUTE, CONTINUED, HAS_CHILDREN, HAS_TEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } from '../../tape/tape-layout'
import { formOf } from '../../values/assembly/value-form'
import { TEXT_FORM } from '../../values/value-forms-layout'
import * as P from '../discover/place-layout'
import { after, ENTRY_BYTES, findKey, nameOf, setWord, tape, useEntries, valueEnd, valueStart, word } from './entries'
import { findInAlikeRecords } from './find-in-alike'
import { readMixedText } from './mixed-text'

/** Fills in the rule of a new place, for the elements of a path. */
@external('host', 'describePlace')
declare function describePlace(place: usize, ownersRule: i32, path: i32): void

@external('host', 'rowsOf')
declare function rowsOf(rule: i32, entry: usize): i32

const PLACE_BYTES: usize = P.PLACE_WORDS * 4

let places: usize = 0
export let placesTop: usize = 0
let placesEnd: usize = 0
/** One hash table finds every place by its owner and its name or key. */
let buckets: usize = 0
let bucketShift: u32 = 0
let notesForms = false
let visits: i32 = 0

/** Of the last call to `findInRecords`. */
export let recordsFound: i32 = 0
export let rowsFound: i32 = 0

/** `table` is zeroed, and has 2 to the power of `tableBits` words. Places that do not fit before `end` go unnoted. */
export function beginPlaces(tapeStart: usize, names: usize, start: usize, end: usize, table: usize, tableBits: i32, withForms: bool): void {
  useEntries(tapeStart, names, 0)
  placesTop = places = start
  placesEnd = end
  buckets = table
  bucketShift = 32 - tableBits
  notesForms = withForms
  visits = 0
}

/** Returns 0 if there is no room. */
export function addPlace(kind: i32, owner: usize): usize {
  const place = placesTop
  if (place == placesEnd) return 0
  placesTop += PLACE_BYTES
  memory.fill(place, 0, PLACE_BYTES)
  setWord(place, P.FLAGS, kind)
  setWord(place, P.OWNER, <i32>(owner - places))
  setWord(place, P.MOST, 1)
  if (kind == P.BY_KEY || kind == P.BY_POSITION) {
    setWord(place, P.FLAGS, kind | (word(owner, P.FLAGS) & ~(P.KIND_MASK | P.IS_KEYED | P.TOO_MANY_KEYS | P.TOO_MANY_POSITIONS)))
    setWord(place, P.RULE, word(owner, P.RULE))
    setWord(place, P.MOST_POSITIONS, word(owner, P.MOST_POSITIONS))
  }
  return place
}

@inline
function bucketOf(owner: usize, hash: i32): usize {
  return buckets + (((<u32>owner * 0x85ebca6b + <u32>hash * 0x9e3779b1) >>> bucketShift) << 2)
}

function addToBucket(kind: i32, owner: usize, hash: i32): usize {
  const place = addPlace(kind, owner)
  if (place == 0) return 0
  const bucket = bucketOf(owner, hash)
  setWord(place, P.HASH, hash)
  setWord(place, P.SAME_BUCKET, load<i32>(bucket))
  store<usize>(bucket, place)
  return place
}

/** The first place with this owner and hash, from `place` on along its bucket, or 0. */
@inline
function findFrom(place: usize, owner: usize, hash: i32): usize {
  // OWNER and HASH lie side by side, and are compared at once.
  const wanted = <u64>(owner - places) | (<u64><u32>hash << 32)
  for (; load<u64>(place, P.OWNER * 4) != wanted; place = word(place, P.SAME_BUCKET)) if (place == 0) break
  return place
}

@inline
export function placeOfName(owner: usize, name: i32): usize {
  return findFrom(load<usize>(bucketOf(owner, name)), owner, name)
}

@inline
function addFlag(place: usize, flag: i32): void {
  setWord(place, P.FLAGS, word(place, P.FLAGS) | flag)
}

function placeOfKey(list: usize, element: usize): usize {
  findKey(element, word(list, P.KEY_NAME))
  const start = valueStart
  const length = <i32>(valueEnd - start)
  const hash = hashBytes(start, length)
  let place = findFrom(load<usize>(bucketOf(list, hash)), list, hash)
  for (; place != 0; place = findFrom(word(place, P.SAME_BUCKET), list, hash)) {
    const known = word(place, P.KEY_START)
    if (word(place, P.KEY_END) - known == length) if (sameBytes(start, known, length)) return place
  }
  if (word(list, P.KEY_COUNT) >= word(list, P.MOST_KEYS)) {
    addFlag(list, P.TOO_MANY_KEYS)
    return 0
  }
  place = addToBucket(P.BY_KEY, list, hash)
  if (place == 0) return 0
  setWord(list, P.KEY_COUNT, word(list, P.KEY_COUNT) + 1)
  setWord(place, P.KEY_START, <i32>start)
  setWord(place, P.KEY_END, <i32>start + length)
  return place
}

/** The place of an instance that is not the first in its parent, or 0. `first` is the place of the first. */
@inline
function placeOfRepeat(first: usize): usize {
  const position = word(first, P.POSITION) + 1
  setWord(first, P.POSITION, position)
  setWord(first, P.MOST, max(word(first, P.MOST), position + 1))
  const flags = word(first, P.FLAGS)
  if ((flags & P.IS_NUMBERED) == 0) return first
  const last = <usize>word(first, P.CURSOR)
  if (last == 0 || (flags & P.KEEPS_FIRST) != 0) return 0
  let place = <usize>word(last, P.NEXT_POSITION)
  if (place == 0) {
    if (position == word(first, P.MOST_POSITIONS)) addFlag(first, P.TOO_MANY_POSITIONS)
    else setWord(last, P.NEXT_POSITION, <i32>(place = addPlace(P.BY_POSITION, last)))
  }
  setWord(first, P.CURSOR, <i32>place)
  return place
}

function holdsText(element: usize): bool {
  for (let entry = element, end = after(element); entry < end; entry += ENTRY_BYTES) {
    if ((load<i32>(entry) & (ATTRIBUTE | HAS_TEXT)) == HAS_TEXT) return true
  }
  return false
}

@inline
function rowsIn(place: usize, entry: usize): i32 {
  return (word(place, P.FLAGS) & P.EXPANDS) == 0 ? 1 : rowsOf(word(place, P.RULE), (entry - tape) >> 2)
}

/** `row` tells one row from the next, and `weight` is how many rows have the values that are counted here. */
@inline
function count(place: usize, entry: usize, row: i32, weight: i32): void {
  const head = load<i32>(entry)
  const flags = word(place, P.FLAGS)
  if (word(place, P.PRESENT_IN) != row) {
    const present = word(place, P.PRESENT)
    if (<i32>(present == 0) | (flags & P.NESTS)) {
      const number = <i32>((entry - tape) / ENTRY_BYTES)
      if (present == 0 || number < word(place, P.FIRST)) setWord(place, P.FIRST, number)
    }
    setWord(place, P.PRESENT_IN, row)
    setWord(place, P.PRESENT, present + weight)
  }
  const hasText = (head & HAS_TEXT) != 0
  let isFilled = hasText
  if ((flags & P.IS_PROSE) != 0) isFilled = holdsText(entry) || hasText
  if (<i32>isFilled & <i32>(word(place, P.FILLED_IN) != row)) {
    const filled = word(place, P.FILLED)
    if (filled == 0) setWord(place, P.SAMPLE, <i32>((entry - tape) / ENTRY_BYTES))
    setWord(place, P.FILLED_IN, row)
    setWord(place, P.FILLED, filled + weight)
  }
  if (!notesForms) return
  if (hasText || (head & HAS_CHILDREN) == 0) {
    const form = (head & HAS_CHILDREN) != 0 ? TEXT_FORM : formOf(word(entry, TEXT_START), word(entry, TEXT_END))
    setWord(place, P.FORMS, word(place, P.FORMS) | form)
  }
}

function countChildren(owner: usize, element: usize, row: i32, weight: i32): void {
  const visit = ++visits
  for (let child = element + ENTRY_BYTES, next = child, end = after(element); child < end; child = next) {
    next = after(child)
    const name = nameOf(child)
    if (name == 0) continue
    let place = placeOfName(owner, name)
    if (place == 0) {
      place = addToBucket(P.BY_NAME, owner, name)
      if (place == 0) continue
      describePlace(place, word(owner, P.RULE), load<i32>(child) & PATH_MASK)
    }
    const flags = word(place, P.FLAGS)
    if ((flags & (P.IS_PASSED_OVER | P.IS_KEYED)) != 0) {
      place = (flags & P.IS_PASSED_OVER) != 0 ? 0 : placeOfKey(place, child)
      if (place == 0) continue
    }
    if (word(place, P.VISIT) != visit) {
      setWord(place, P.VISIT, visit)
      setWord(place, P.POSITION, 0)
      setWord(place, P.CURSOR, <i32>place)
    } else if ((place = placeOfRepeat(place)) == 0) continue
    const givesRows = (flags & P.GIVES_ROWS) != 0
    const ownRow = givesRows ? ++visits : row
    const ownWeight = givesRows ? rowsIn(place, child) : weight
    count(place, child, ownRow, ownWeight)
    if (next != child + ENTRY_BYTES) countChildren(place, child, ownRow, ownWeight)
  }
}

/** Notes an element whose fields are in `rows` rows. `entry` is an index in the tape's words. */
export function findInElement(root: usize, entry: i32, rows: i32): void {
  const row = ++visits
  count(root, tape + entry * 4, row, rows)
  countChildren(root, tape + entry * 4, row, rows)
}

/** Notes the siblings from index `first` on that are whole records of its path. Returns the index after them. */
export function findInRecords(root: usize, first: i32, end: i32): i32 {
  let record = tape + first * 4
  const path = load<i32>(record) & PATH_MASK
  recordsFound = rowsFound = 0
  while (record < tape + end * 4 && (load<i32>(record) & (PATH_MASK | CONTINUED | UNCLOSED)) == path) {
    const rows = rowsIn(root, record)
    findInElement(root, <i32>(record - tape) >> 2, rows)
    const alike = findInAlikeRecords(root, record, tape + end * 4, notesForms)
    recordsFound += 1 + alike
    rowsFound += rows + alike
    record += (1 + alike) * (after(record) - record)
  }
  return <i32>(record - tape) >> 2
}

/** Makes the text of an element with children, for a sample. Returns its start; it ends at the top of the values. */
export function mixedSample(entry: i32, isProse: bool): usize {
  readMixedText(tape + entry * 4, isProse, false, false)
  return valueStart
}
