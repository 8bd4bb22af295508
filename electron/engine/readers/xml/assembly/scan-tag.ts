import { ATTRIBUTE_NAME, ELEMENT, findWord, startsWithName, Word } from './lexicon'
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
      if (element.model == 0) store<usize>(prediction, (found = findName(element, ATTRIBUTE_NAME, at)))
      else {
        // A model predicts nothing, and its name has another length than the one written.
        const end = nameEnd(at)
        found = findRenamedAttribute(element, at, end)
        at = end - changetype<Word>(found).nameLength
      }
      if (found == 0) return 0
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
    if (word.tokenised != 0 && holds(start, end, 0x20)) return 0
    at++
    if (word.path != 0) {
      putAttribute(base + offset, base, word.path, start, end)
      offset += ENTRY_BYTES
    }
  }
  attributesEnd = offset
  return element.nextDefault == 0 || addDefaults(element) ? at : 0
}
