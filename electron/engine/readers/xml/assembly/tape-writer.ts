// Writes the tape, for both lanes: the fast one inlines these functions and the slow one calls them.
import { ATTRIBUTE, ENTRY, HAS_CHILDREN, HAS_TEXT, TEXT_AFTER_CHILD } from '../../../tape/tape-layout'
import { Word } from './lexicon'

export const ENTRY_BYTES = ENTRY * 4
export const MAX_DEPTH = 1000

/** An open element: its word, and the offset of its entry on the tape. */
const frames = memory.data((MAX_DEPTH + 2) * 8, 16)

export let tape: usize = 0
/** In bytes. */
export let tapeLength: usize = 0
export let tapeRoom: usize = 0
export let depth: i32 = 0

/** Where values go that cannot stay where they stand in the input, because they had to be decoded or joined. */
export let valuesTop: usize = 0
export let valuesEnd: usize = 0

/** Text that waits for the next tag to show whose it is. */
export let textStart: usize = 0
export let textEnd: usize = 0
export let textFlag: i32 = 0

/**
 * The offset of the entry that was closed last, or 0. A block may stop only just after an end tag, so that no value
 * is ever cut in two.
 */
export let stopEntry: usize = 0

@inline
export function wordAt(level: i32): Word {
  return changetype<Word>(load<usize>(frames + (level << 3)))
}

@inline
export function entryAt(level: i32): usize {
  return load<usize>(frames + (level << 3), 4)
}

export function setWordAt(level: i32, word: usize): void {
  store<usize>(frames + (level << 3), word)
}

export function beginTape(): void {
  setState(ENTRY_BYTES, 0, 0, 0, 0)
  stopEntry = 0
  memory.fill(tape, 0, ENTRY_BYTES)
}

export function useTape(start: usize, room: usize): void {
  tape = start
  tapeRoom = room
}

export function useValues(start: usize, end: usize): void {
  valuesTop = start
  valuesEnd = end
}

@inline
export function setValuesTop(top: usize): void {
  valuesTop = top
}

/** Adding it sets the top bit of each byte above the space. It is in memory because V8 takes three instructions to build a constant vector wherever it is used, and one to load it. */
const INK_BIAS = memory.data<u64>([0x5f5f5f5f5f5f5f5f, 0x5f5f5f5f5f5f5f5f], 16)

@inline
export function inkFlag(start: usize, end: usize): i32 {
  // Whether a short value is blank cannot be predicted, so the first 16 bytes are judged without a branch.
  let ink = start + ctz(i8x16.bitmask(i8x16.add_sat_u(v128.load(start), v128.load(INK_BIAS))) | 0x10000)
  if (ink == start + 16) while (ink < end && load<u8>(ink) <= 0x20) ink++
  return select(HAS_TEXT, 0, ink < end)
}

/** A loop of vector moves beats `memory.copy`, which is a call, on short values. It may write 15 bytes too many. */
@inline
export function copyBytes(to: usize, from: usize, length: usize): void {
  for (let i: usize = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i))
}

function joinText(start: usize, end: usize): void {
  const held = textEnd - textStart
  const length = end - start
  if (textEnd == start) {
    textEnd = end
    return
  }
  if (end == valuesTop) {
    memory.copy(start + held, start, length)
    memory.copy(start, textStart, held)
    textStart = start
  } else {
    if (textEnd != valuesTop) {
      memory.copy(valuesTop, textStart, held)
      textStart = valuesTop
    }
    memory.copy(textStart + held, start, length)
  }
  textEnd = textStart + held + length
  valuesTop = textEnd
}

export function addText(start: usize, end: usize, flag: i32): void {
  textFlag |= flag
  if (textStart == textEnd) {
    textStart = start
    textEnd = end
  } else if (start != end) joinText(start, end)
}

/** Hands back the state that the fast lane keeps in locals while it runs. */
@inline
export function setState(length: usize, level: i32, start: usize, end: usize, flag: i32): void {
  tapeLength = length
  depth = level
  textStart = start
  textEnd = end
  textFlag = flag
}

@inline
export function putAttribute(entry: usize, base: usize, path: i32, start: usize, end: usize): void {
  store<i32>(entry, path | ATTRIBUTE | inkFlag(start, end))
  store<usize>(entry, (entry + ENTRY_BYTES - base) >> 2, 4)
  store<usize>(entry, start, 8)
  store<usize>(entry, end, 12)
}

@inline
function noteText(entry: usize, flag: i32, flags: i32): void {
  const head = load<i32>(entry)
  store<i32>(entry, head | flags | flag | ((flag << 2) & (head << 1) & TEXT_AFTER_CHILD))
}

/** `start`, `end` and `flag` describe the text before the tag, here and in `putEndTag`. */
@inline
export function putStartTag(entry: usize, parent: usize, word: Word, source: usize, start: usize, end: usize, flag: i32): void {
  noteText(parent, flag, HAS_CHILDREN)
  store<i32>(entry, word.path)
  store<usize>(entry, start, 16)
  store<usize>(entry, end, 20)
  store<usize>(entry, source, 24)
}

@inline
export function putEndTag(entry: usize, length: usize, sourceEnd: usize, start: usize, end: usize, flag: i32): void {
  noteText(entry, flag, 0)
  store<usize>(entry, length >> 2, 4)
  store<usize>(entry, start, 8)
  store<usize>(entry, end, 12)
  store<usize>(entry, sourceEnd, 28)
}

@inline
export function putFrame(level: i32, word: Word, offset: usize): void {
  store<usize>(frames + (level << 3), changetype<usize>(word))
  store<usize>(frames + (level << 3), offset, 4)
}

/** An element that was open at the last stop always makes a new one, since the old one's open elements are gone. */
@inline
export function allowStop(word: Word, offset: usize): void {
  if (word.bindsNext == 0) stopEntry = offset
  else stopEntry = min(stopEntry, offset)
}

/** Attributes are written first, after the place of their element's entry; `offset` is in bytes from the tape's start. */
export function writeAttribute(offset: usize, path: i32, start: usize, end: usize): void {
  putAttribute(tape + offset, tape, path, start, end)
}

export function openElement(word: Word, source: usize, attributesEnd: usize): void {
  putStartTag(tape + tapeLength, tape + entryAt(depth), word, source, textStart, textEnd, textFlag)
  putFrame(depth + 1, word, tapeLength)
  setState(attributesEnd, depth + 1, 0, 0, 0)
}

export function closeElement(sourceEnd: usize, mayStop: bool): void {
  putEndTag(tape + entryAt(depth), tapeLength, sourceEnd, textStart, textEnd, textFlag)
  if (mayStop) allowStop(wordAt(depth), entryAt(depth))
  setState(tapeLength, depth - 1, 0, 0, 0)
}
