import { type Tape, trimXml } from '../xml/tape'
import * as layout from '../xml/tape-layout'

const { ENTRY, NEXT, PATH_MASK, TEXT_END, TEXT_START } = layout

const CACHE_SIZE = 1024
const LONGEST_CACHED = 64

/** The entry of an element's first child or attribute with that name, or -1. */
export function findChild(words: Int32Array, nameNumbers: number[], entry: number, nameNumber: number): number {
  const end = words[entry + NEXT]
  for (let child = entry + ENTRY; child < end; child = words[child + NEXT]) {
    if (nameNumbers[words[child] & PATH_MASK] === nameNumber) return child
  }
  return -1
}

/** Reads keys as strings. The same few come millions of times, so they are looked up by their bytes, not decoded. */
export class KeyReader {
  private readonly cache = new Array<{ bytes: Uint8Array; key: string } | null>(CACHE_SIZE).fill(null)

  /** For no entry (-1) the key is empty. */
  read(tape: Tape, entry: number): string {
    if (entry < 0) return ''
    const { words } = tape
    const { bytes } = tape.heap
    const start = words[entry + TEXT_START]
    const length = words[entry + TEXT_END] - start
    if (length > LONGEST_CACHED) return trimXml(tape.text(entry))
    let hash = length
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + bytes[start + i]) | 0
    const slot = hash & (CACHE_SIZE - 1)
    const cached = this.cache[slot]
    if (cached !== null && cached.bytes.length === length) {
      let same = 0
      while (same < length && cached.bytes[same] === bytes[start + same]) same++
      if (same === length) return cached.key
    }
    const key = trimXml(tape.text(entry))
    this.cache[slot] = { bytes: new Uint8Array(bytes.subarray(start, start + length)), key }
    return key
  }
}
