// The fast lane. It takes one token after another and stops before the first that it is not sure of, so it
// reports no errors: the slow lane reads that token and says what is wrong with it, if anything.
//
// V8 computes the value of each `&&` and `||` and then tests it again, so the hottest conditions use `&`, `|` or two `if`s.
import { HAS_TEXT } from '../../../tape/tape-layout'
import { matchLength, startsWithName, Word } from './lexicon'
import { attributesEnd, endsName, findDeclaringElement, findElement, scanAttributes, skipSpace } from './scan-tag'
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

const WHITE_SPACE = memory.data<u64>([0x2020202020202020, 0x2020202020202020, 0x0a0a0a0a0a0a0a0a, 0x0a0a0a0a0a0a0a0a, 0x0909090909090909, 0x0909090909090909], 16)

@inline
function indentationEnd(at: usize): usize {
  while (true) {
    const v = v128.load(at)
    const space = v128.or(i8x16.eq(v, v128.load(WHITE_SPACE)), v128.or(i8x16.eq(v, v128.load(WHITE_SPACE, 16)), i8x16.eq(v, v128.load(WHITE_SPACE, 32))))
    const run = ctz(~i8x16.bitmask(space))
    at += run
    if (run < 16) break
  }
  return at
}

/** Starting a text after the CR of a CRLF turns that into an LF without a copy. */
@inline
function afterReturn(at: usize): usize {
  return at + <usize>(load<u16>(at) == 0x0a0d)
}

/** Returns the address after the text that starts at `at`, or 0. */
@inline
function scanText(at: usize): usize {
  let start = afterReturn(at)
  let end = writer.depth == 0 ? indentationEnd(start) : plainEnd(start, TEXT, 0x3c)
  let next = end
  if (load<u8>(end) != 0x3c) {
    next = writer.depth == 0 ? 0 : decodeText(start, end)
    start = valueStart
    end = valueEnd
  }
  if (next != 0) writer.addText(start, end, writer.inkFlag(start, end))
  return next
}

/** The address of the tag that `scanStartTag` is to read. */
let tagStart: usize = 0
/** The word of the tag that `scanStartTag` read, which depends on the namespaces that it declares. */
let tagWord: usize = 0

/** For a start tag that is more than a known name. Returns the address of its `>` or `/>`, or 0. */
function scanStartTag(word: usize): usize {
  const name = tagStart + 1
  const offset = writer.tapeLength + writer.ENTRY_BYTES
  const top = writer.valuesTop
  let end: usize = word == 0 ? 0 : scanAttributes(changetype<Word>(word), name + changetype<Word>(word).nameLength, offset)
  if (end == 0) {
    writer.setValuesTop(top)
    word = findDeclaringElement(writer.wordAt(writer.depth), name)
    if (word != 0) end = scanAttributes(changetype<Word>(word), name + changetype<Word>(word).nameLength, offset)
  }
  tagWord = word
  if (<i32>(load<u8>(end) == 0x3e) | <i32>(load<u16>(end) == 0x3e2f)) return end
  writer.setValuesTop(top)
  return 0
}

/** Reads text, comments and CDATA sections into the waiting text. Returns the address of the next tag, or of what it leaves. */
function scanContent(at: usize): usize {
  while (true) {
    let next: usize = 0
    if (load<u8>(at) != 0x3c) next = scanText(at)
    else if (load<u8>(at, 1) == 0x21) next = scanCommentOrCdata(at)
    if (next == 0) break
    at = next
  }
  return at
}

/** While `scanTags` is not running: where the address is kept of the word that is expected to start next. */
let expected: usize = 0

/**
 * Reads tags, and the text between them as long as that needs no decoding. Returns the address of what it leaves.
 * The writer's state is kept in locals. None of them lives across a call, or V8 would keep them all on the stack.
 */
function scanTags(at: usize): usize {
  let length = writer.tapeLength
  let depth = writer.depth
  let textStart = writer.textStart
  let textEnd = writer.textEnd
  let textFlag = writer.textFlag
  let prediction = expected

  while (true) {
    let word = writer.wordAt(depth)
    let end = at
    let ends = true
    if (load<u8>(at, 1) == 0x2f) {
      if (depth == 0) break
      const matched = matchLength(at + 2, word)
      end = at + 2 + word.nameLength
      if (matched <= word.nameLength) {
        if (!startsWithName(at + 2, word, matched)) break
        end = skipSpace(end)
        if (load<u8>(end) != 0x3e) break
      }
      const entry = writer.entryAt(depth--)
      at = end + 1
      writer.putEndTag(writer.tape + entry, length, at, textStart, textEnd, textFlag)
      writer.allowStop(word, entry)
      prediction = changetype<usize>(word) + offsetof<Word>('follower')
    } else {
      if (depth == writer.MAX_DEPTH) break
      if (length >= writer.tapeRoom) break
      word = changetype<Word>(load<usize>(prediction))
      const matched = matchLength(at + 1, word)
      end = at + 1 + word.nameLength
      let isBare = matched > word.nameLength
      if (!isBare) {
        if (!startsWithName(at + 1, word, matched) || !endsName(load<u8>(end))) {
          if (load<u8>(at, 1) == 0x21) break
          word = changetype<Word>(findElement(writer.wordAt(depth), at + 1))
          store<usize>(prediction, changetype<usize>(word))
          end = at + 1 + word.nameLength
          isBare = <bool>(<i32>(changetype<usize>(word) != 0) & <i32>(load<u8>(end) == 0x3e))
        }
      }
      let after = length + writer.ENTRY_BYTES
      if (<i32>!isBare | <i32>word.nextDefault) {
        writer.setState(length, depth, textStart, textEnd, textFlag)
        expected = prediction
        tagStart = at
        end = scanStartTag(changetype<usize>(word))
        at = tagStart
        if (end == 0) return at
        length = writer.tapeLength
        depth = writer.depth
        textStart = writer.textStart
        textEnd = writer.textEnd
        textFlag = writer.textFlag
        word = changetype<Word>(tagWord)
        after = attributesEnd
      }
      const entry = length
      writer.putStartTag(writer.tape + entry, writer.tape + writer.entryAt(depth), word, at, textStart, textEnd, textFlag)
      length = after
      at = end + 1

      // Most elements end at once or after a plain value, and are then never among the open ones.
      textStart = textEnd = textFlag = 0
      if (load<u8>(end) == 0x2f) at++
      else {
        ends = false
        if (load<u8>(at) > 0x20) {
          end = plainEnd(at, TEXT, 0x3c)
          if (load<u16>(end) == 0x2f3c) {
            if (matchLength(end + 2, word) > word.nameLength) {
              if (end > at) {
                textStart = at
                textEnd = end
                textFlag = HAS_TEXT
              }
              at = end + 3 + word.nameLength
              ends = true
            }
          }
        }
      }
      if (ends) {
        writer.putEndTag(writer.tape + entry, length, at, textStart, textEnd, textFlag)
        writer.allowStop(word, entry)
        prediction = changetype<usize>(word) + offsetof<Word>('follower')
      } else {
        writer.putFrame(++depth, word, entry)
        prediction = changetype<usize>(word) + offsetof<Word>('firstChild')
      }
    }

    textStart = textEnd = textFlag = 0
    if (load<u8>(at) == 0x3c) continue
    const start = afterReturn(at)
    end = indentationEnd(start)
    if (load<u8>(end) != 0x3c) break
    textStart = start
    at = textEnd = end
  }
  writer.setState(length, depth, textStart, textEnd, textFlag)
  expected = prediction
  return at
}

/** Returns the address of the first token that it leaves. */
export function scan(at: usize): usize {
  expected = changetype<usize>(writer.wordAt(writer.depth)) + offsetof<Word>('firstChild')
  while (true) {
    const tag = scanContent(at)
    at = load<u8>(tag) == 0x3c ? scanTags(tag) : tag
    if (at == tag) break
  }
  return at
}
