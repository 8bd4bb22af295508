// The names that the fast lane knows. Each was taught by the slow lane after sax had read it, so the fast lane
// needs no rules for names, namespaces or DOCTYPEs: what it does not find here, it hands over.

export const ELEMENT = 0
export const ATTRIBUTE_NAME = 1
export const ENTITY = 2

@unmanaged
export class Word {
  /** The first 32 bytes of the name and of what usually follows it, which is `>` or `="`: see `matchLength`. */
  head: v128
  headRest: v128
  /** The name, then for an element its namespace declarations, then the value. */
  bytes: usize
  nameLength: i32
  keyLength: i32
  valueLength: i32
  /** The owner's address plus the kind of word. */
  scope: usize
  sameBucket: usize
  /** With the bits of its prefix; 0 for an attribute that makes no entry. */
  path: i32
  /** What came next last time. Documents repeat themselves, so this saves hashing nearly every name. */
  firstChild: usize
  firstAttribute: usize
  follower: usize
  /** Chains the attributes that have a default value, starting at their element. */
  nextDefault: usize
  /** For an attribute, the last tag that had it. For an entity, the block in which it may be used. */
  stamp: i32
  /** The DTD wants the spaces in this attribute's value collapsed. */
  tokenised: i32
  /** A block must not stop right after this element. */
  bindsNext: i32
  /** Of a passing word, which `renamed-prefixes.ts` makes: the word that it stands for, and how many prefixes are renamed in it. */
  model: usize
  renamedCount: i32
}

const HEAD_BYTES = 32
const BUCKETS = 1 << 16
const SPACE = 24 << 20

let buckets: usize = 0
let top: usize = 0

/** Forgets every word. The word at address 0, which stands for none, gets a length that no match has. Returns the address past the lexicon's space. */
export function resetLexicon(start: usize): usize {
  buckets = start
  if (top != 0) memory.fill(buckets, 0, BUCKETS * 4)
  top = start + BUCKETS * 4
  store<i32>(offsetof<Word>('nameLength'), HEAD_BYTES)
  return start + SPACE
}

/** Sixteen bytes from an offset of 16 less a length keep just that many. */
const MASKS = memory.data<u64>([~0, ~0, 0, 0], 16)

/** Takes sixteen bytes at a time, since a loop whose length varies from name to name is mispredicted. It reads past the end. */
@inline
export function hashBytes(start: usize, length: i32): i32 {
  let hash = <u64>length
  if (length > 16) {
    do {
      hash = mix(hash ^ load<u64>(start), load<u64>(start, 8))
      start += 16
    } while ((length -= 16) > 16)
  }
  const mask = MASKS + 16 - length
  return <i32>mix(rotl<u64>(hash, 56) ^ (load<u64>(start) & load<u64>(mask)), load<u64>(start, 8) & load<u64>(mask, 8))
}

@inline
function mix(first: u64, second: u64): u64 {
  const sum = first * 0x9e3779b97f4a7c15 + second * 0xc2b2ae3d27d4eb4f
  return rotl<u64>((sum ^ (sum >> 32)) * 0x9e3779b97f4a7c15, 32)
}

@inline
function bucketOf(scope: usize, key: usize, length: i32): usize {
  return buckets + ((((<u32>scope + <u32>hashBytes(key, length)) * 0x9e3779b1) >>> 16) << 2)
}

@inline
export function sameBytes(a: usize, b: usize, length: i32): bool {
  let same = commonLength(a, b)
  if (length > 16) for (let done = 16; <i32>(same == done) & <i32>(done < length); done += 16) same += commonLength(a + done, b + done)
  return same >= length
}

/** How many of 16 bytes are equal before the first that differs. */
@inline
function commonLength(a: usize, b: usize): i32 {
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b))))
}

/** How many bytes of the input are as in a word's head. One comparison thus settles most tags: see if that is more than its name. */
@inline
export function matchLength(at: usize, word: Word): i32 {
  const length = commonLength(at, changetype<usize>(word))
  return length < 16 ? length : 16 + commonLength(at + 16, changetype<usize>(word) + 16)
}

/** `matched` is the word's `matchLength`. */
@inline
export function startsWithName(at: usize, word: Word, matched: i32): bool {
  if (matched < HEAD_BYTES) return matched >= word.nameLength
  return changetype<usize>(word) != 0 && sameBytes(at, word.bytes, word.nameLength)
}

@inline
export function findWord(scope: usize, key: usize, length: i32): usize {
  let at = load<usize>(bucketOf(scope, key, length))
  while (at != 0) {
    const word = changetype<Word>(at)
    if (((<i32>(word.scope ^ scope)) | (word.keyLength ^ length)) == 0) if (sameBytes(key, word.bytes, length)) break
    at = word.sameBucket
  }
  return at
}

/** Returns the word's address, or 0 when the lexicon is full. Only `publishWord` lets the fast lane find it. */
export function addWord(bytes: usize, nameLength: i32, keyLength: i32, valueLength: i32, path: i32): usize {
  const size = (offsetof<Word>() + keyLength + valueLength + 31) & ~15
  if (top + size > buckets + SPACE) return 0
  const word = putWord(top, bytes, nameLength, keyLength, valueLength, path)
  top += size
  return changetype<usize>(word)
}

@inline
export function putWord(at: usize, bytes: usize, nameLength: i32, keyLength: i32, valueLength: i32, path: i32): Word {
  const word = changetype<Word>(at)
  for (let i: usize = 0; i < offsetof<Word>(); i += 16) v128.store(at + i, i8x16.splat(0))
  word.bytes = at + offsetof<Word>()
  for (let i = 0; i < keyLength + valueLength; i += 16) v128.store(word.bytes + i, v128.load(bytes + i))
  word.head = v128.load(bytes)
  word.headRest = v128.load(bytes, 16)
  word.nameLength = nameLength
  putAfterName(word, 0, 0x3e)
  word.keyLength = keyLength
  word.valueLength = valueLength
  word.path = path
  return word
}

@inline
function putAfterName(word: Word, offset: i32, byte: u8): void {
  if (word.nameLength + offset < HEAD_BYTES) store<u8>(changetype<usize>(word) + word.nameLength + offset, byte)
}

export function keyStart(word: Word): usize {
  return word.bytes
}

export function keyEnd(word: Word): usize {
  return word.bytes + word.keyLength
}

export function publishWord(word: Word, owner: usize, kind: i32, tokenised: i32): void {
  word.scope = owner + kind
  word.tokenised = tokenised
  if (kind == ATTRIBUTE_NAME) {
    putAfterName(word, 0, 0x3d)
    putAfterName(word, 1, 0x22)
  }
  const bucket = bucketOf(word.scope, word.bytes, word.keyLength)
  word.sameBucket = load<usize>(bucket)
  store<usize>(bucket, changetype<usize>(word))
}

export function chainDefault(previous: Word, attribute: usize): void {
  previous.nextDefault = attribute
}

export function bindToNext(word: Word): void {
  word.bindsNext = 1
}

export function stampWord(word: Word, stamp: i32): void {
  word.stamp = stamp
}

export function hashOf(start: usize, end: usize): i32 {
  return hashBytes(start, <i32>(end - start))
}
