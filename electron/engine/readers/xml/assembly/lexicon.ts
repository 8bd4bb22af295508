// The names that the fast lane knows. Each was taught by the slow lane after sax had read it, so the fast lane
// needs no rules for names, namespaces or DOCTYPEs: what it does not find here, it hands over.

export const ELEMENT = 0
export const ATTRIBUTE_NAME = 1
export const ENTITY = 2

@unmanaged
export class Word {
  /** The name's first 16 bytes, so that one vector comparison settles most matches. */
  head: v128
  headMask: i32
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

const BUCKETS = 1 << 16
const SPACE = 24 << 20

let buckets: usize = 0
let top: usize = 0

/** Forgets every word. Returns the address past the lexicon's space. */
export function resetLexicon(start: usize): usize {
  buckets = start
  if (top != 0) memory.fill(buckets, 0, BUCKETS * 4)
  top = start + BUCKETS * 4
  return start + SPACE
}

/** Takes eight bytes at a time, since a loop whose length varies from name to name is mispredicted. It reads past the end. */
@inline
export function hashBytes(start: usize, length: i32): i32 {
  let hash = <u64>length
  for (; length > 16; length -= 16, start += 16) hash = mix(mix(hash, load<u64>(start)), load<u64>(start, 8))
  const rest = v128.and(v128.load(start), i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>length)))
  return <i32>mix(mix(mix(hash, i64x2.extract_lane(rest, 0)), i64x2.extract_lane(rest, 1)), 0)
}

@inline
function mix(hash: u64, value: u64): u64 {
  return rotl<u64>((hash ^ value) * 0x9e3779b97f4a7c15, 32)
}

@inline
function bucketOf(scope: usize, key: usize, length: i32): usize {
  return buckets + ((((<u32>scope + <u32>hashBytes(key, length)) * 0x9e3779b1) >>> 16) << 2)
}

@inline
export function sameBytes(a: usize, b: usize, length: i32): bool {
  for (let i = 0; i < length; i += 16) {
    const differing = ~i8x16.bitmask(i8x16.eq(v128.load(a + i), v128.load(b + i))) & 0xffff
    if (differing != 0) return i + ctz(differing) >= length
  }
  return true
}

@inline
export function startsWithName(at: usize, word: Word): bool {
  const mask = word.headMask
  if ((i8x16.bitmask(i8x16.eq(v128.load(at), word.head)) & mask) != mask) return false
  return word.nameLength <= 16 || sameBytes(at + 16, word.bytes + 16, word.nameLength - 16)
}

@inline
export function findWord(scope: usize, key: usize, length: i32): usize {
  let at = load<usize>(bucketOf(scope, key, length))
  while (at != 0) {
    const word = changetype<Word>(at)
    if (word.scope == scope && word.keyLength == length && sameBytes(key, word.bytes, length)) break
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
  word.headMask = (1 << min(nameLength, 16)) - 1
  word.nameLength = nameLength
  word.keyLength = keyLength
  word.valueLength = valueLength
  word.path = path
  return word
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
