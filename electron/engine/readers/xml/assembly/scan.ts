// The fast lane. It takes one token after another and stops before the first that it is not sure of, so it
// reports no errors: the slow lane reads that token and says what is wrong with it, if anything.
import { ELEMENT, startsWithName, Word } from './lexicon'
import { attributesEnd, endsName, findDeclaringElement, findName, scanAttributes, skipSpace } from './scan-tag'
import { CDATA, closes, decodeCdata, decodeText, isNonCharacter, plainEnd, TEXT, valueEnd, valueStart } from './scan-value'
import * as writer from './tape-writer'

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
  if (writer.depth == 0 || load<u64>(at, 1) != 0x5b41544144435b21) return 0
  const start = at + 9
  let end = plainEnd(start, CDATA, 0x5d)
  if (closes(end, CDATA, 0x5d)) writer.addText(start, end, writer.inkFlag(start, end))
  else {
    end = decodeCdata(start, end)
    if (end == 0) return 0
    writer.addText(valueStart, valueEnd, writer.inkFlag(valueStart, valueEnd))
  }
  return end + 3
}

@inline
function indentationEnd(at: usize): usize {
  while (true) {
    const v = v128.load(at)
    const space = v128.or(i8x16.eq(v, i8x16.splat(0x20)), v128.or(i8x16.eq(v, i8x16.splat(10)), i8x16.eq(v, i8x16.splat(9))))
    const run = ctz(~i8x16.bitmask(space))
    at += run
    if (run < 16) break
  }
  return at
}

/** The word of the tag that `scanStartTag` read, which depends on the namespaces that it declares. */
let tagWord: usize = 0

/** For a start tag that is more than a known name. Returns the address of its `>` or `/>`, or 0. */
function scanStartTag(parent: Word, word: usize, name: usize, offset: usize): usize {
  const top = writer.valuesTop
  let end: usize = word == 0 ? 0 : scanAttributes(changetype<Word>(word), name + changetype<Word>(word).nameLength, offset)
  if (end == 0) {
    writer.setValuesTop(top)
    word = findDeclaringElement(parent, name)
    if (word != 0) end = scanAttributes(changetype<Word>(word), name + changetype<Word>(word).nameLength, offset)
  }
  tagWord = word
  if (end != 0 && (load<u8>(end) == 0x3e || load<u16>(end) == 0x3e2f)) return end
  writer.setValuesTop(top)
  return 0
}

/** Returns the address of the first token that it leaves. */
export function scan(at: usize): usize {
  // The writer's state is kept in locals, which can live in registers.
  const tape = writer.tape
  let length = writer.tapeLength
  let depth = writer.depth
  let textStart = writer.textStart
  let textEnd = writer.textEnd
  let textFlag = writer.textFlag
  let open = writer.wordAt(depth)
  let prediction = changetype<usize>(open) + offsetof<Word>('firstChild')

  while (true) {
    if (load<u8>(at) != 0x3c) {
      let start = at
      let end = at
      let next: usize = 0
      let flag = 0
      if (load<u8>(at) <= 0x20) {
        // Indentation is the commonest text. Starting after the CR of a CRLF turns it into an LF without a copy.
        if (load<u16>(at) == 0x0a0d) start++
        next = end = indentationEnd(start)
      }
      if (load<u8>(end) != 0x3c) {
        if (depth == 0) break
        next = end = plainEnd(end, TEXT, 0x3c)
        if (load<u8>(end) != 0x3c) {
          next = decodeText(start, end)
          if (next == 0) break
          start = valueStart
          end = valueEnd
        }
        flag = writer.inkFlag(start, end)
      }
      at = next
      if (textStart != textEnd) {
        writer.setState(length, depth, textStart, textEnd, textFlag)
        writer.addText(start, end, flag)
        start = writer.textStart
        end = writer.textEnd
      }
      textStart = start
      textEnd = end
      textFlag |= flag
    }

    const second = load<u8>(at, 1)
    if (second == 0x2f) {
      if (depth == 0 || !startsWithName(at + 2, open)) break
      let end = at + 2 + open.nameLength
      if (load<u8>(end) != 0x3e) {
        end = skipSpace(end)
        if (load<u8>(end) != 0x3e) break
      }
      at = end + 1
    } else if (second == 0x21) {
      writer.setState(length, depth, textStart, textEnd, textFlag)
      const end = scanCommentOrCdata(at)
      if (end == 0) break
      at = end
      textStart = writer.textStart
      textEnd = writer.textEnd
      textFlag = writer.textFlag
      continue
    } else {
      if (depth == writer.MAX_DEPTH || length >= writer.tapeRoom) break
      let word = changetype<Word>(load<usize>(prediction))
      if (changetype<usize>(word) == 0 || !startsWithName(at + 1, word) || !endsName(load<u8>(at + 1 + word.nameLength))) {
        word = changetype<Word>(findName(open, ELEMENT, at + 1))
        store<usize>(prediction, changetype<usize>(word))
      }
      let end = at + 1 + word.nameLength
      let after = length + writer.ENTRY_BYTES
      if (changetype<usize>(word) == 0 || load<u8>(end) != 0x3e || word.nextDefault != 0) {
        end = scanStartTag(open, changetype<usize>(word), at + 1, after)
        if (end == 0) break
        word = changetype<Word>(tagWord)
        after = attributesEnd
      }
      writer.putStartTag(tape + length, tape + writer.entryAt(depth), word, at, textStart, textEnd, textFlag)
      writer.putFrame(++depth, word, length)
      length = after
      open = word
      textStart = textEnd = textFlag = 0
      if (load<u8>(end) == 0x3e) {
        at = end + 1
        prediction = changetype<usize>(word) + offsetof<Word>('firstChild')
        continue
      }
      at = end + 2
    }

    const entry = writer.entryAt(depth)
    writer.putEndTag(tape + entry, length, at, textStart, textEnd, textFlag)
    writer.allowStop(open, entry)
    prediction = changetype<usize>(open) + offsetof<Word>('follower')
    open = writer.wordAt(--depth)
    textStart = textEnd = textFlag = 0
  }
  writer.setState(length, depth, textStart, textEnd, textFlag)
  return at
}
