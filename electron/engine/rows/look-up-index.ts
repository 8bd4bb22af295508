/**
 * A list's entries by their ids, in memory that all threads share. An entry is its key and its fields, each as a length
 * and UTF-8. `slots` is a hash table of the entries' offsets plus one.
 */
export interface LookUpIndex {
  entries: SharedArrayBuffer
  slots: SharedArrayBuffer
  /** A byte for each slot, which is 1 once a row has pointed to its entry. */
  found: SharedArrayBuffer
}

/** The same entries, with none found yet. */
export function unused({ entries, slots }: Omit<LookUpIndex, 'found'>): LookUpIndex {
  return { entries, slots, found: new SharedArrayBuffer(slots.byteLength / Uint32Array.BYTES_PER_ELEMENT) }
}

export const countFound = ({ found }: LookUpIndex) => new Uint8Array(found).reduce((sum, each) => sum + each, 0)

const LENGTH_BYTES = 4

function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0x811c9dc5
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193)
  return (hash ^ (hash >>> 15)) >>> 0
}

/** An id counts only in its own file. `#p1` is a link to the id `p1`. */
function keyOf(file: string, id: string): string {
  const trimmed = id.trim()
  return `${file}\0${trimmed[0] === '#' ? trimmed.slice(1) : trimmed}`
}

/** Finds the slot that holds a key, or else the empty one where it belongs. The key lies at the start of `key`. */
function slotOf(entries: Buffer, slots: Uint32Array, key: Buffer, length: number): number {
  const mask = slots.length - 1
  for (let slot = hashOf(key, 0, length) & mask; ; slot = (slot + 1) & mask) {
    if (slots[slot] === 0) return slot
    const start = slots[slot] - 1 + LENGTH_BYTES
    let same = entries.readUInt32LE(start - LENGTH_BYTES) === length
    for (let at = 0; same && at < length; at++) same = entries[start + at] === key[at]
    if (same) return slot
  }
}

/** The texts of the entry at an offset: its key, then its fields. */
function textAt(entries: Buffer, offset: number, index: number): string {
  let at = offset
  for (let skipped = 0; skipped < index; skipped++) at += LENGTH_BYTES + entries.readUInt32LE(at)
  return entries.toString('utf8', at + LENGTH_BYTES, at + LENGTH_BYTES + entries.readUInt32LE(at))
}

class KeyBuffer {
  bytes = Buffer.allocUnsafeSlow(256)

  /** Returns the length. */
  write(key: string): number {
    if (3 * key.length > this.bytes.length) this.bytes = Buffer.allocUnsafeSlow(3 * key.length)
    return this.bytes.write(key)
  }
}

/** An id that occurs more often than this keeps only so many different values. */
const MOST_JOINED = 20

export class LookUpWriter {
  /** The ids that occur more than once with different values, and the first of them. */
  ambiguous = 0
  firstAmbiguous = ''
  size = 0
  private readonly slots: Uint32Array
  private readonly key = new KeyBuffer()
  private readonly joined = new Map<number, Set<string>[]>()
  private entries = Buffer.allocUnsafeSlow(1 << 16)

  /** `count` is at least the number of entries that will be added. */
  constructor(count: number) {
    this.slots = new Uint32Array(new SharedArrayBuffer(4 * 2 ** Math.ceil(Math.log2(2 * count + 2))))
  }

  /** The fields of an id that is there already are joined to the earlier ones, as those of a repeated element are. */
  add(file: string, id: string, fields: string[]): void {
    if (id.trim() === '') return
    const key = keyOf(file, id)
    const length = this.key.write(key)
    const slot = slotOf(this.entries, this.slots, this.key.bytes, length)
    if (this.slots[slot] === 0) {
      this.store(slot, [key, ...fields])
      return
    }
    const known = this.joined.get(slot)
    const values = known ?? fields.map((_, index) => new Set([textAt(this.entries, this.slots[slot] - 1, index + 1)]))
    if (fields.every((field, index) => values[index].has(field) || values[index].size === MOST_JOINED)) return
    for (const [index, field] of fields.entries()) if (values[index].size < MOST_JOINED) values[index].add(field)
    this.joined.set(slot, values)
    if (!known && this.ambiguous++ === 0) this.firstAmbiguous = id
    this.store(slot, [key, ...values.map((each) => [...each].join('|'))])
  }

  finish(): LookUpIndex {
    const entries = new SharedArrayBuffer(this.size)
    this.entries.copy(Buffer.from(entries), 0, 0, this.size)
    return unused({ entries, slots: this.slots.buffer as SharedArrayBuffer })
  }

  private store(slot: number, texts: string[]): void {
    this.slots[slot] = this.size + 1
    for (const text of texts) {
      const needed = this.size + LENGTH_BYTES + 3 * text.length
      if (needed > this.entries.length) this.entries = Buffer.concat([this.entries.subarray(0, this.size)], 2 * needed)
      const length = this.entries.write(text, this.size + LENGTH_BYTES)
      this.entries.writeUInt32LE(length, this.size)
      this.size += LENGTH_BYTES + length
    }
  }
}

export class LookUpReader {
  /** What tells the file at hand from the others of a merge. */
  file = ''
  private readonly entries: Buffer
  private readonly slots: Uint32Array
  private readonly found: Uint8Array
  private readonly key = new KeyBuffer()

  constructor({ entries, slots, found }: LookUpIndex) {
    this.found = new Uint8Array(found)
    this.entries = Buffer.from(entries)
    this.slots = new Uint32Array(slots)
  }

  /** An id that the list lacks gives an empty cell, and is a misfit. */
  find(id: string, field: number): { text: string; misfit: boolean } {
    if (id.trim() === '') return { text: '', misfit: false }
    const length = this.key.write(keyOf(this.file, id))
    const slot = slotOf(this.entries, this.slots, this.key.bytes, length)
    const entry = this.slots[slot]
    if (entry !== 0) this.found[slot] = 1
    return { text: entry === 0 ? '' : textAt(this.entries, entry - 1, field + 1), misfit: entry === 0 }
  }
}
