import { ATTRIBUTE_NAME, ELEMENT, findWord, startsWithName, Word } from './lexicon'
import { decodeQuoted, hasRoom, plainEnd, QUOTED, valueEnd, valueStart } from './scan-value'
import { copyBytes, ENTRY_BYTES, putAttribute, setValuesTop, tape, tapeRoom, valuesTop } from './tape-writer'

const KEY_ROOM: usize = 4096
const key = memory.data(<i32>KEY_ROOM + 32, 16)

/** Numbers each try at a tag, so that an attribute's stamp shows that this tag already had it. */
let serial: i32 = 0

/** The offset on the tape past the attributes that `scanAttributes` wrote. */
export let attributesEnd: usize = 0

@inline
function isSpace(c: u32): bool {
  return c <= 0x20 && ((<u64>0x100002600 >> c) & 1) != 0
}

@inline
export function skipSpace(at: usize): usize {
  while (isSpace(load<u8>(at))) at++
  return at
}

/** True for white space, `/`, `=`, `>` and control characters. */
@inline
export function endsName(c: u32): bool {
  return c < 0x40 && ((<u64>0x60008001ffffffff >> c) & 1) != 0
}

@inline
function nameEnd(at: usize): usize {
  while (true) {
    const v = v128.load(at)
    const marks = v128.or(i8x16.eq(v, i8x16.splat(0x2f)), v128.or(i8x16.eq(v, i8x16.splat(0x3d)), i8x16.eq(v, i8x16.splat(0x3e))))
    const run = ctz(i8x16.bitmask(v128.or(marks, i8x16.eq(i8x16.min_u(v, i8x16.splat(0x20)), v))) | 0x10000)
    at += run
    if (run < 16) break
  }
  return at
}

export function findName(owner: Word, kind: i32, at: usize): usize {
  return findWord(changetype<usize>(owner) + kind, at, <i32>(nameEnd(at) - at))
}

/** Finds the word for a tag that declares namespaces. Its key is `name xmlns:a="…" xmlns="…"`. */
export function findDeclaringElement(parent: Word, name: usize): usize {
  let at = nameEnd(name)
  const nameLength = at - name
  let length = nameLength
  if (length > KEY_ROOM) return 0
  memory.copy(key, name, length)
  while (true) {
    const attribute = skipSpace(at)
    at = nameEnd(attribute)
    if (at == attribute) break
    const quote = load<u8>(at, 1)
    if (load<u8>(at) != 0x3d || (quote != 0x22 && quote != 0x27)) return 0
    const value = at + 2
    const declares =
      load<u32>(attribute) == 0x6e6c6d78 && load<u8>(attribute, 4) == 0x73 && (at == attribute + 5 || load<u8>(attribute, 5) == 0x3a)
    for (at = value; load<u8>(at) != quote; at++) {
      const c = load<u8>(at)
      if (c == 0 || (declares && (c < 0x20 || c == 0x26 || c == 0x22))) return 0
    }
    at++
    if (!declares) continue
    if (length + 1 + at - attribute > KEY_ROOM) return 0
    store<u8>(key + length, 0x20)
    memory.copy(key + length + 1, attribute, at - attribute)
    store<u8>(key + length + value - attribute, 0x22)
    length += 1 + at - attribute
    store<u8>(key + length - 1, 0x22)
  }
  return length == nameLength ? 0 : findWord(changetype<usize>(parent) + ELEMENT, key, <i32>length)
}

function hasSpace(start: usize, end: usize): bool {
  while (start < end && load<u8>(start) != 0x20) start++
  return start < end
}

function addDefaults(element: Word): bool {
  for (let next = element.nextDefault; next != 0; next = changetype<Word>(next).nextDefault) {
    const word = changetype<Word>(next)
    if (word.stamp == serial || word.path == 0) continue
    if (attributesEnd >= tapeRoom || !hasRoom(valuesTop, word.valueLength)) return false
    const start = valuesTop
    copyBytes(start, word.bytes + word.keyLength, word.valueLength)
    setValuesTop(start + word.valueLength)
    putAttribute(tape + attributesEnd, tape, word.path, start, valuesTop)
    attributesEnd += ENTRY_BYTES
  }
  return true
}

/** Reads from the end of an element's name to the `>` or `/` of its tag and returns that address, or 0. Entries go at `offset`. */
export function scanAttributes(element: Word, at: usize, offset: usize): usize {
  const base = tape
  const room = tapeRoom
  let prediction = changetype<usize>(element) + offsetof<Word>('firstAttribute')
  const stamp = ++serial
  while (isSpace(load<u8>(at))) {
    at = skipSpace(at + 1)
    let found = load<usize>(prediction)
    if (found == 0 || !startsWithName(at, changetype<Word>(found)) || load<u8>(at + changetype<Word>(found).nameLength) != 0x3d) {
      if (endsName(load<u8>(at))) break
      found = findName(element, ATTRIBUTE_NAME, at)
      if (found == 0) return 0
      store<usize>(prediction, found)
    }
    const word = changetype<Word>(found)
    if (word.stamp == stamp || offset >= room) return 0
    word.stamp = stamp
    prediction = found + offsetof<Word>('follower')
    at += word.nameLength
    if (load<u16>(at) == 0x223d) at++
    else {
      at = skipSpace(at)
      if (load<u8>(at) != 0x3d) return 0
      at = skipSpace(at + 1)
      if (load<u8>(at) != 0x22 && load<u8>(at) != 0x27) return 0
    }
    const quote = <u32>load<u8>(at)
    let start = at + 1
    let end = plainEnd(start, QUOTED, quote)
    at = end
    if (load<u8>(end) != quote) {
      at = decodeQuoted(start, end, quote)
      if (at == 0) return 0
      start = valueStart
      end = valueEnd
    }
    if (word.tokenised != 0 && hasSpace(start, end)) return 0
    at++
    if (word.path != 0) {
      putAttribute(base + offset, base, word.path, start, end)
      offset += ENTRY_BYTES
    }
  }
  attributesEnd = offset
  return element.nextDefault == 0 || addDefaults(element) ? at : 0
}
