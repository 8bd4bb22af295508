// Writes the tape, for both lanes: the fast one inlines these functions and the slow one calls them.
import { ATTRIBUTE, ENTRY, HAS_CHILDREN, HAS_TEXT, TEXT_AFTER_CHILD } from '../tape-layout'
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
let textFlag: i32 = 0

/** The last place just after an end tag: a block may stop only there, so that no value is ever cut in two. */
export let stopAt: usize = 0
export let stopTapeLength: usize = 0
export let stopDepth: i32 = 0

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
  tapeLength = ENTRY_BYTES
  depth = 0
  stopAt = 0
  clearText()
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

@inline
function clearText(): void {
  textStart = 0
  textEnd = 0
  textFlag = 0
}

@inline
export function inkFlag(start: usize, end: usize): i32 {
  while (start < end && load<u8>(start) <= 0x20) start++
  return start < end ? HAS_TEXT : 0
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

@inline
export function addText(start: usize, end: usize, flag: i32): void {
  textFlag |= flag
  if (textStart == textEnd) {
    textStart = start
    textEnd = end
  } else if (start != end) joinText(start, end)
}

/** Attributes are written first, after the place of their element's entry; `offset` is in bytes from the tape's start. */
@inline
export function writeAttribute(offset: usize, path: i32, start: usize, end: usize): void {
  const head = path | ATTRIBUTE | inkFlag(start, end)
  v128.store(tape + offset, i32x4(head, <i32>((offset + ENTRY_BYTES) >> 2), <i32>start, <i32>end))
}

@inline
function noteText(entry: usize, flags: i32): void {
  const head = load<i32>(entry)
  const afterChild = (textFlag << 2) & (head << 1) & TEXT_AFTER_CHILD
  store<i32>(entry, head | flags | textFlag | afterChild)
}

@inline
export function openElement(word: Word, source: usize, attributesEnd: usize): void {
  const entry = tape + tapeLength
  noteText(tape + entryAt(depth), HAS_CHILDREN)
  store<i32>(entry, word.path)
  store<usize>(entry, textStart, 16)
  store<usize>(entry, textEnd, 20)
  store<usize>(entry, source, 24)
  clearText()
  depth++
  store<usize>(frames + (depth << 3), changetype<usize>(word))
  store<usize>(frames + (depth << 3), tapeLength, 4)
  tapeLength = attributesEnd
}

@inline
export function closeElement(sourceEnd: usize): void {
  const entry = tape + entryAt(depth)
  noteText(entry, 0)
  store<usize>(entry, tapeLength >> 2, 4)
  store<usize>(entry, textStart, 8)
  store<usize>(entry, textEnd, 12)
  store<usize>(entry, sourceEnd, 28)
  clearText()
  depth--
}

@inline
export function markStop(at: usize): void {
  if (wordAt(depth + 1).bindsNext != 0) return
  stopAt = at
  stopTapeLength = tapeLength
  stopDepth = depth
}
