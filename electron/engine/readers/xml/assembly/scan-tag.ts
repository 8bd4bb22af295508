import { ATTRIBUTE_NAME, ELEMENT, findWord, matchLength, startsWithName, Word } from './lexicon'
import { findRenamedAttribute, findRenamedElement, KEY_ROOM } from './renamed-prefixes'
import { decodeQuoted, hasRoom, plainEnd, QUOTED, valueEnd, valueStart } from './scan-value'
import { copyBytes, ENTRY_BYTES, putAttribute, setValuesTop, tape, tapeRoom, valuesTop } from './tape-writer'

const key = memory.data(<i32>KEY_ROOM + 32, 16)

/** Numbers each try at a tag, so that an attribute's stamp shows that this tag already had it. */
let serial: i32 = 0

/** The offset on the tape past the attributes that `scanAttributes` wrote. */
export let attributesEnd: usize = 0

@inline
function isSpace(c: u32): bool {
  return (<i32>(c <= 0x20) & <i32>(<u64>0x100002600 >> c)) != 0
}

@inline
export function skipSpace(at: usize): usize {
  while (isSpace(load<u8>(at))) at++
  return at
}

/** True for white space, `/`, `=`, `>` and control characters. */
@inline
export function endsName(c: u32): bool {
  return (<i32>(c < 0x40) & <i32>(<u64>0x60008001ffffffff >> c)) != 0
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

@inline
export function findElement(parent: Word, at: usize): usize {
  return findWord(changetype<usize>(parent) + ELEMENT, at, <i32>(nameEnd(at) - at))
}

/** Finds the word for a tag that declares namespaces, or lies where prefixes are renamed. Its key is `name xmlns:a="…" xmlns="…"`. */
export function findDeclaringElement(parent: Word, name: usize): usize {
  let at = nameEnd(name)
  const nameLength = at - name
  let length = nameLength
  if (length > KEY_ROOM) return 0
  copyBytes(key, name, length)
  while (true) {
    const attribute = skipSpace(at)
    at = nameEnd(attribute)
    if (at == attribute) break
    const quote = load<u8>(at, 1)
    if (load<u8>(at) != 0x3d || (quote != 0x22 && quote != 0x27)) return 0
    const value = at + 2
    const declares =
      load<u32>(attribute) == 0x6e6c6d78 && load<u8>(attribute, 4) == 0x73 && (at == attribute + 5 || load<u8>(attribute, 5) == 0x3a)
    for (at = plainEnd(value, QUOTED, quote); load<u8>(at) != quote; at = plainEnd(at + 1, QUOTED, quote)) {
      if (declares || load<u8>(at) == 0) return 0
    }
    if (declares && quote != 0x22 && holds(value, at, 0x22)) return 0
    at++
    if (!declares) continue
    if (length + 1 + at - attribute > KEY_ROOM) return 0
    store<u8>(key + length, 0x20)
    copyBytes(key + length + 1, attribute, at - attribute)
    store<u8>(key + length + value - attribute, 0x22)
    length += 1 + at - attribute
    store<u8>(key + length - 1, 0x22)
  }
  const found: usize = length == nameLength || parent.model != 0 ? 0 : findWord(changetype<usize>(parent) + ELEMENT, key, <i32>length)
  return found != 0 ? found : findRenamedElement(parent, key, <i32>nameLength, <i32>length)
}

function holds(start: usize, end: usize, byte: u8): bool {
  while (start < end && load<u8>(start) != byte) start++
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

let attributeNameEnd: usize = 0

/** Returns the word for the name at `at`, or 0, and sets `attributeNameEnd`. `prediction` is the address of the expected word. */
function findAttribute(element: Word, at: usize, prediction: usize): usize {
  const expected = changetype<Word>(load<usize>(prediction))
  attributeNameEnd = at + expected.nameLength
  if (startsWithName(at, expected, matchLength(at, expected)) && load<u8>(attributeNameEnd) == 0x3d) return changetype<usize>(expected)
  attributeNameEnd = nameEnd(at)
  // A model predicts nothing, since its name is not the one written.
  if (element.model != 0) return findRenamedAttribute(element, at, attributeNameEnd)
  const found = findWord(changetype<usize>(element) + ATTRIBUTE_NAME, at, <i32>(attributeNameEnd - at))
  store<usize>(prediction, found)
  return found
}

/** Reads from the end of an element's name to the `>` or `/` of its tag and returns that address, or 0. Entries go at `offset`. */
export function scanAttributes(element: Word, at: usize, offset: usize): usize {
  let prediction = changetype<usize>(element) + offsetof<Word>('firstAttribute')
  const stamp = ++serial
  while (load<u8>(at) <= 0x20) {
    let word = changetype<Word>(load<usize>(prediction))
    let quote: u32 = 0x22
    if (matchLength(at + 1, word) >= select(word.nameLength + 2, i32.MAX_VALUE, load<u8>(at) == 0x20)) at += word.nameLength + 2
    else {
      if (!isSpace(load<u8>(at))) break
      at = skipSpace(at + 1)
      if (endsName(load<u8>(at))) break
      word = changetype<Word>(findAttribute(element, at, prediction))
      if (changetype<usize>(word) == 0) return 0
      at = skipSpace(attributeNameEnd)
      if (load<u8>(at) != 0x3d) return 0
      at = skipSpace(at + 1)
      quote = load<u8>(at)
      if (quote != 0x22 && quote != 0x27) return 0
    }
    if (word.stamp == stamp) return 0
    if (offset >= tapeRoom) return 0
    word.stamp = stamp
    prediction = changetype<usize>(word) + offsetof<Word>('follower')
    let start = at + 1
    let end = plainEnd(start, QUOTED, quote)
    at = end
    if (load<u8>(end) != quote) {
      at = decodeQuoted(start, end, quote)
      if (at == 0) return 0
      start = valueStart
      end = valueEnd
    }
    if (word.tokenised != 0) if (holds(start, end, 0x20)) return 0
    at++
    if (word.path != 0) {
      putAttribute(tape + offset, tape, word.path, start, end)
      offset += ENTRY_BYTES
    }
  }
  attributesEnd = offset
  if (element.nextDefault == 0) return at
  return addDefaults(element) ? at : 0
}
