// Some servers invent a new namespace prefix for every record, so that no tag is ever met twice. The lexicon then also
// has a model of each such name, in which a declared prefix is replaced by its number: see `../prefix-models.ts`. An
// element that fits a model gets a passing word, which lasts while the element is open.
import { MODEL_FIRST, MODEL_MARK, MOST_RENAMED } from '../prefix-layout'
import { ATTRIBUTE_NAME, ELEMENT, findWord, putWord, sameBytes, Word } from './lexicon'
import { copyBytes } from './tape-writer'

export const KEY_ROOM: usize = 4096
const WORDS_ROOM: usize = 65536
const COLON = 0x3a
/** The length of `xmlns:`. */
const DECLARATION: usize = 6

/** A stack, as the elements are. */
const passingWords = memory.data(<i32>WORDS_ROOM + 64, 16)
/** For each renamed prefix in force, outermost first: its address and length. */
const prefixes = memory.data(MOST_RENAMED * 8, 16)
/** A prefix of one letter grows by one byte. */
const modelKey = memory.data(2 * <i32>KEY_ROOM + 64, 16)

@inline
function find(at: usize, end: usize, byte: i32): usize {
  for (; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(<i8>byte)))
    if (found != 0) return min(at + ctz(found), end)
  }
  return end
}

@inline
function declaresPrefix(name: usize): bool {
  return (load<u64>(name) & 0xffffffffffff) == 0x3a736e6c6d78
}

/** Other prefixes are for the slow lane to judge. Those that begin with `xml` are reserved. */
function isPlainPrefix(start: usize, end: usize): bool {
  for (let at = start; at < end; at++) {
    const c = <u32>load<u8>(at)
    if ((c | 0x20) - 0x61 < 26 || c == 0x5f) continue
    if (at == start || !(c - 0x30 < 10 || c == 0x2d || c == 0x2e)) return false
  }
  return start < end && (load<u32>(start) & 0xffffff) != 0x6c6d78
}

@inline
function append(out: usize, start: usize, end: usize): usize {
  copyBytes(out, start, end - start)
  return out + end - start
}

/** Copies a name as its model has it. Returns the new end. */
function appendModelName(out: usize, name: usize, end: usize, count: i32): usize {
  const declares = declaresPrefix(name)
  const start = declares ? name + DECLARATION : name
  const prefixEnd = declares ? end : find(name, end, COLON)
  const length = <i32>(prefixEnd - start)
  for (let number = declares || prefixEnd < end ? count - 1 : -1; number >= 0; number--) {
    if (load<i32>(prefixes + number * 8, 4) != length || !sameBytes(start, load<usize>(prefixes + number * 8), length)) continue
    out = append(out, name, start)
    store<u8>(out, MODEL_MARK)
    store<u8>(out, MODEL_FIRST + number, 1)
    return append(out + 2, prefixEnd, end)
  }
  return append(out, name, end)
}

/** Returns a passing word for a start tag, or 0. Its key is as `findDeclaringElement` makes it. */
export function findRenamedElement(parent: Word, key: usize, nameLength: i32, keyLength: i32): usize {
  const at = parent.model == 0 ? passingWords : (parent.bytes + parent.keyLength + 15) & ~15
  if (at + offsetof<Word>() + keyLength > passingWords + WORDS_ROOM) return 0
  const word = putWord(at, key, nameLength, keyLength, 0, 0)
  const nameEnd = word.bytes + nameLength
  const end = word.bytes + keyLength

  // Each declaration is ` name="value"`, and no value has a quote.
  let count = parent.renamedCount
  for (let name = nameEnd + 1; name < end; ) {
    const equals = find(name, end, 0x3d)
    if (declaresPrefix(name)) {
      if (count == MOST_RENAMED || !isPlainPrefix(name + DECLARATION, equals)) return 0
      store<usize>(prefixes + count * 8, name + DECLARATION)
      store<usize>(prefixes + count++ * 8, equals - name - DECLARATION, 4)
    }
    name = find(equals + 2, end, 0x22) + 2
  }
  let out = appendModelName(modelKey, word.bytes, nameEnd, count)
  for (let name = nameEnd + 1; name < end; ) {
    const equals = find(name, end, 0x3d)
    const next = find(equals + 2, end, 0x22) + 1
    store<u8>(out, 0x20)
    out = append(appendModelName(out + 1, name, equals, count), equals, next)
    name = next + 1
  }
  if (count == 0) return 0

  const scope = parent.model == 0 ? changetype<usize>(parent) : parent.model
  word.model = findWord(scope + ELEMENT, modelKey, <i32>(out - modelKey))
  if (word.model == 0) return 0
  word.path = changetype<Word>(word.model).path
  word.bindsNext = changetype<Word>(word.model).bindsNext
  word.renamedCount = count
  return at
}

/** Returns the model of an attribute of an element with a passing word, or 0. */
export function findRenamedAttribute(element: Word, name: usize, end: usize): usize {
  if (end - name > KEY_ROOM) return 0
  const length = appendModelName(modelKey, name, end, element.renamedCount) - modelKey
  return findWord(element.model + ATTRIBUTE_NAME, modelKey, <i32>length)
}
