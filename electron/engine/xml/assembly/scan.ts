// The fast lane. It takes one token after another and stops before the first that it is not sure of, so it
// reports no errors: the slow lane reads that token and says what is wrong with it, if anything.
import { ELEMENT, startsWithName, Word } from './lexicon'
import { attributesEnd, endsName, findDeclaringElement, findName, scanAttributes, skipSpace } from './scan-tag'
import { CDATA, isNonCharacter, scanValue, TEXT, valueEnd, valueStart } from './scan-value'
import {
  addText,
  closeElement,
  depth,
  inkFlag,
  MAX_DEPTH,
  markStop,
  openElement,
  setValuesTop,
  tapeLength,
  tapeRoom,
  valuesTop,
  wordAt,
} from './tape-writer'

/** Returns the address after the comment that starts at `at`, or 0. */
function skipComment(at: usize): usize {
  for (at += 4; load<u16>(at) != 0x2d2d; at++) {
    const c = load<u8>(at)
    if (c < 0x20 ? c != 10 && c != 9 && c != 13 : c == 0xef && isNonCharacter(at)) return 0
  }
  return load<u8>(at, 2) == 0x3e ? at + 3 : 0
}

function scanCommentOrCdata(at: usize): usize {
  if (load<u32>(at) == 0x2d2d213c) return skipComment(at)
  if (depth == 0 || load<u64>(at, 1) != 0x5b41544144435b21) return 0
  const end = scanValue(at + 9, CDATA, 0x5d)
  if (end == 0) return 0
  addText(valueStart, valueEnd, inkFlag(valueStart, valueEnd))
  return end + 3
}

function scanDeclaringAttributes(element: Word, name: usize): usize {
  return scanAttributes(element, name + element.nameLength)
}

/** Returns the address of the next `<`, or 0. */
@inline
function scanText(at: usize): usize {
  // Indentation is the commonest text. Starting after the CR of a CRLF turns it into an LF without a copy.
  const start = at + <usize>(load<u16>(at) == 0x0a0d)
  let end = start
  if (load<u8>(start) <= 0x20) {
    while (true) {
      const v = v128.load(end)
      const space = v128.or(i8x16.eq(v, i8x16.splat(0x20)), v128.or(i8x16.eq(v, i8x16.splat(10)), i8x16.eq(v, i8x16.splat(9))))
      const run = ctz(~i8x16.bitmask(space))
      end += run
      if (run < 16) break
    }
    if (load<u8>(end) == 0x3c) {
      addText(start, end, 0)
      return end
    }
  }
  if (depth == 0) return 0
  end = scanValue(start, TEXT, 0x3c)
  if (end != 0) addText(valueStart, valueEnd, inkFlag(valueStart, valueEnd))
  return end
}

/** Returns the address of the first token that it leaves. */
export function scan(at: usize): usize {
  let prediction = changetype<usize>(wordAt(depth)) + offsetof<Word>('firstChild')
  while (true) {
    if (load<u8>(at) != 0x3c) {
      const end = scanText(at)
      if (end == 0) return at
      at = end
    }
    const parent = wordAt(depth)
    const second = load<u8>(at, 1)
    if (second == 0x2f) {
      if (depth == 0 || !startsWithName(at + 2, parent)) return at
      let end = at + 2 + parent.nameLength
      if (load<u8>(end) != 0x3e) {
        end = skipSpace(end)
        if (load<u8>(end) != 0x3e) return at
      }
      at = end + 1
      closeElement(at)
      markStop(at)
      prediction = changetype<usize>(parent) + offsetof<Word>('follower')
      continue
    }
    if (second == 0x21) {
      const end = scanCommentOrCdata(at)
      if (end == 0) return at
      at = end
      continue
    }
    if (depth == MAX_DEPTH || tapeLength >= tapeRoom) return at

    const name = at + 1
    let word = changetype<Word>(load<usize>(prediction))
    if (changetype<usize>(word) == 0 || !startsWithName(name, word) || !endsName(load<u8>(name + word.nameLength))) {
      word = changetype<Word>(findName(parent, ELEMENT, name))
      store<usize>(prediction, changetype<usize>(word))
    }
    const top = valuesTop
    let end: usize = changetype<usize>(word) == 0 ? 0 : scanAttributes(word, name + word.nameLength)
    if (end == 0) {
      setValuesTop(top)
      word = changetype<Word>(findDeclaringElement(parent, name))
      if (changetype<usize>(word) != 0) end = scanDeclaringAttributes(word, name)
    }
    if (end != 0 && load<u8>(end) == 0x3e) {
      openElement(word, at, attributesEnd)
      at = end + 1
      prediction = changetype<usize>(word) + offsetof<Word>('firstChild')
    } else if (end != 0 && load<u16>(end) == 0x3e2f) {
      openElement(word, at, attributesEnd)
      at = end + 2
      closeElement(at)
      markStop(at)
      prediction = changetype<usize>(word) + offsetof<Word>('follower')
    } else {
      setValuesTop(top)
      return at
    }
  }
}
