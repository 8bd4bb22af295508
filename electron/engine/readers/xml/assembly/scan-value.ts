import { ENTITY, findWord, Word } from './lexicon'
import { copyBytes, setValuesTop, textEnd, textStart, valuesEnd, valuesTop, wordAt } from './tape-writer'

export const TEXT = 0
export const QUOTED = 1
export const CDATA = 2

export let valueStart: usize = 0
export let valueEnd: usize = 0

let inputEnd: usize = 0
let block: i32 = 0
let inputStart: usize = 0

/** The input must be followed by 64 zero bytes: a zero stops every scan, so no loop checks for the end. */
export function useInput(start: usize, end: usize, blockStamp: i32): void {
  inputStart = start
  inputEnd = end
  block = blockStamp
}

/** Room is kept to copy all the input and join any text, so that only values that grow need to ask. */
@inline
export function hasRoom(out: usize, extra: usize): bool {
  return out + extra + (inputEnd - inputStart) + (textEnd - textStart) + 64 < valuesEnd
}

// For each kind of value, the bytes that cannot simply be copied, each at the index of its lower four bits. 0xEF is there
// because it starts U+FFFE and U+FFFF. For control characters it is the other way round: only those listed can be copied.
const TEXT_MARKS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0x26, 0, 0, 9, 10, 0, 0x3c, 0, 0, 0xef], 16)
const CDATA_MARKS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 0x5d, 0, 0xef], 16)
const DOUBLE_QUOTED_MARKS = memory.data<u8>([1, 0, 0x22, 0, 0, 0, 0x26, 0, 0, 0, 0, 0, 0x3c, 0, 0, 0xef], 16)
const SINGLE_QUOTED_MARKS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0x26, 0x27, 0, 0, 0, 0, 0x3c, 0, 0, 0xef], 16)
const LOWER_BITS = memory.data<u64>([0x0f0f0f0f0f0f0f0f, 0x0f0f0f0f0f0f0f0f], 16)
/** Adding it sets the top bit of all but control characters. */
const CONTROL_BIAS = memory.data<u64>([0x6060606060606060, 0x6060606060606060], 16)

@inline
function marksOf(kind: i32, closer: u32): v128 {
  if (kind == QUOTED) return v128.load(select(DOUBLE_QUOTED_MARKS, SINGLE_QUOTED_MARKS, closer == 0x22))
  return v128.load(kind == TEXT ? TEXT_MARKS : CDATA_MARKS)
}

/** A bit for each byte that cannot simply be copied. */
@inline
function specialBytes(v: v128, marks: v128): i32 {
  const isListed = i8x16.eq(i8x16.swizzle(marks, v128.and(v, v128.load(LOWER_BITS))), v)
  return i8x16.bitmask(v128.xor(isListed, i8x16.add_sat_u(v, v128.load(CONTROL_BIAS)))) ^ 0xffff
}

@inline
export function closes(at: usize, kind: i32, closer: u32): bool {
  return kind == CDATA ? (load<u32>(at) & 0xffffff) == 0x3e5d5d : load<u8>(at) == closer
}

@inline
export function isNonCharacter(at: usize): bool {
  return (load<u32>(at) & 0xfeffff) == 0xbebfef
}

let referenceOut: usize = 0

function writeCharacter(code: u32, out: usize): usize {
  if (code < 0x80) {
    store<u8>(out, code)
    return out + 1
  }
  const trailing: u32 = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3
  store<u8>(out, (0xff80 >> trailing) | (code >> (6 * trailing)))
  for (let i: u32 = 1; i <= trailing; i++) store<u8>(out + i, 0x80 | ((code >> (6 * (trailing - i))) & 0x3f))
  return out + trailing + 1
}

function characterReference(at: usize, out: usize): usize {
  const hex = load<u8>(at) == 0x78
  let code: u32 = 0
  for (at += <usize>hex; load<u8>(at) != 0x3b; at++) {
    const c = <u32>load<u8>(at)
    const letter = (c | 0x20) - 0x61
    if (c - 0x30 < 10) code = code * (hex ? 16 : 10) + c - 0x30
    else if (hex && letter < 6) code = code * 16 + letter + 10
    else return 0
    if (code > 0x10ffff) return 0
  }
  if (code < 0x20 ? code != 9 && code != 10 && code != 13 : code - 0xd800 < 0x800 || code - 0xfffe < 2) return 0
  referenceOut = writeCharacter(code, out)
  return at + 1
}

function entityReference(name: usize, out: usize): usize {
  let length = 0
  while (length < 64 && load<u8>(name + length) != 0x3b) length++
  const found = findWord(changetype<usize>(wordAt(0)) + ENTITY, name, length)
  const word = changetype<Word>(found)
  if (length == 64 || found == 0 || word.stamp != block || !hasRoom(out, word.valueLength)) return 0
  copyBytes(out, word.bytes + length, word.valueLength)
  referenceOut = out + word.valueLength
  return name + length + 1
}

/** Goes on from the first byte that needs decoding, copying as it scans. */
@inline
function decodeValue(start: usize, at: usize, kind: i32, closer: u32): usize {
  const marks = marksOf(kind, closer)
  let out = valuesTop
  valueStart = out
  copyBytes(out, start, at - start)
  out += at - start
  while (!closes(at, kind, closer)) {
    let c = <u32>load<u8>(at)
    if (c == 0x26) {
      const four = load<u32>(at, 1)
      if ((four & 0xffffff) == 0x3b746c || (four & 0xffffff) == 0x3b7467) {
        c = (four & 0xff) == 0x6c ? 0x3c : 0x3e
        at += 3
      } else if (four == 0x3b706d61) at += 4
      else if ((four == 0x746f7571 || four == 0x736f7061) && load<u8>(at, 5) == 0x3b) {
        c = four == 0x746f7571 ? 0x22 : 0x27
        at += 5
      } else {
        at = (four & 0xff) == 0x23 ? characterReference(at + 2, out) : entityReference(at + 1, out)
        if (at == 0) return 0
        out = referenceOut
        c = 0
      }
    } else if (c == 13 || c == 10 || c == 9) {
      if (c == 13 && load<u8>(at, 1) == 10) at++
      c = kind == QUOTED ? 0x20 : 10
    } else if (c < 0x20 || c == 0x3c || isNonCharacter(at)) return 0
    if (c != 0) {
      store<u8>(out++, c)
      at++
    }
    while (true) {
      const v = v128.load(at)
      v128.store(out, v)
      const special = specialBytes(v, marks)
      if (special != 0) {
        at += ctz(special)
        out += ctz(special)
        break
      }
      at += 16
      out += 16
    }
  }
  valueEnd = out
  setValuesTop(out)
  return at
}

// These go on from where `plainEnd` stopped. They set `valueStart` and `valueEnd`, and return the address of the byte
// that closes the value, or 0 when it is the slow lane's to read.

export function decodeText(start: usize, at: usize): usize {
  return decodeValue(start, at, TEXT, 0x3c)
}

export function decodeQuoted(start: usize, at: usize, quote: u32): usize {
  return decodeValue(start, at, QUOTED, quote)
}

export function decodeCdata(start: usize, at: usize): usize {
  return decodeValue(start, at, CDATA, 0x5d)
}

/** Returns the address of the first byte that closes the value or needs decoding. If it `closes`, the value stays where it is. */
@inline
export function plainEnd(start: usize, kind: i32, closer: u32): usize {
  const marks = marksOf(kind, closer)
  let at = start
  let special = specialBytesAt(at, kind, marks)
  while (special == 0) special = specialBytesAt((at += kind == QUOTED ? 16 : 32), kind, marks)
  return at + ctz(special)
}

/** Text is taken 32 bytes at a time, so that most of it needs one step. A loop whose length varies is mispredicted. */
@inline
function specialBytesAt(at: usize, kind: i32, marks: v128): i32 {
  const first = specialBytes(v128.load(at), marks)
  return kind == QUOTED ? first : first | (specialBytes(v128.load(at, 16), marks) << 16)
}
