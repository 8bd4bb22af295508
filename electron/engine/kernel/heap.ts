import { RowanError } from '../../../shared/errors'
import { createKernel, type Kernel, type KernelHost } from './kernel'

const PAGE = 65536
/** Addresses are kept in signed 32-bit words. */
const MOST = 0x7fff0000
/** Vector loads and stores run past the end of what they copy. */
const SLACK = 64
const VALUES_STEP = 1 << 20

/**
 * The WebAssembly memory in which one block is read, so that a value is a pair of addresses from input to output.
 * Space is handed out from the top, never moves, and is all given back by `clear`. Space that is reserved but never
 * written costs no real memory, so callers reserve for the worst case.
 *
 * Growing replaces `bytes` and `words`: do not hold on to them across a call that takes space.
 */
export class Heap {
  readonly kernel: Kernel
  readonly host = { growValues: (size: number) => void this.roomForValues(size) } as KernelHost
  bytes: Buffer
  words: Int32Array
  /** See `addValue`. */
  valueEnd = 0
  private readonly bottom: number
  private top: number

  constructor() {
    this.kernel = createKernel(this.host)
    this.bytes = Buffer.alloc(0)
    this.words = new Int32Array(0)
    this.bottom = this.kernel.resetLexicon(this.kernel.staticEnd())
    this.top = this.bottom
    this.grow(this.top)
  }

  clear(): void {
    this.top = this.bottom
    this.kernel.useValues(0, 0)
  }

  reserve(size: number): number {
    const start = this.top
    this.top = this.topAfter(size)
    return start
  }

  /** Where the next `reserve` will start. `size` bytes can be written there before it. */
  nextSpace(size: number): number {
    this.topAfter(size)
    return this.top
  }

  /** Grows the memory to hold `size` more bytes. */
  private topAfter(size: number): number {
    const top = Math.ceil((this.top + size + SLACK) / 64) * 64
    if (top > MOST) {
      const message = 'One record is too large to convert. Choose an element that lies deeper as the record.'
      throw new RowanError({ kind: 'limit', message, remedy: { action: 'choose-record' } })
    }
    if (top > this.bytes.length) this.grow(top)
    return top
  }

  /** Zeroed. */
  reserveWords(count: number): number {
    const start = this.reserve(4 * count)
    this.words.fill(0, start / 4, start / 4 + count)
    return start
  }

  addWords(words: ArrayLike<number>): number {
    const start = this.reserve(4 * words.length)
    this.words.set(words, start / 4)
    return start
  }

  private grow(size: number): void {
    const { memory } = this.kernel
    // V8 answers a large growth with a full collection, which a small file should not pay for.
    const wanted = Math.min(MOST, size + Math.min(size - this.bottom + 4 * VALUES_STEP, 32 * VALUES_STEP))
    memory.grow(Math.ceil((wanted - memory.buffer.byteLength) / PAGE))
    this.bytes = Buffer.from(memory.buffer)
    this.words = new Int32Array(memory.buffer)
  }

  /** Makes sure that `size` bytes of values can be added in one piece, and returns where they would start. */
  roomForValues(size: number): number {
    const { kernel } = this
    if (kernel.valuesEnd() - kernel.valuesTop() < size + 2 * SLACK) {
      const room = size + Math.floor(size / 2) + VALUES_STEP
      const start = this.reserve(room)
      kernel.useValues(start, start + room)
    }
    return kernel.valuesTop()
  }

  /** Stores a value and returns its start. Its end is `valueEnd` until the next one is stored. */
  addValue(text: string): number {
    const start = this.roomForValues(text.length < VALUES_STEP ? text.length * 3 : Buffer.byteLength(text))
    this.valueEnd = start + this.bytes.write(text, start)
    this.kernel.setValuesTop(this.valueEnd)
    return start
  }

  text(start: number, end: number): string {
    return start === end ? '' : this.bytes.toString('utf8', start, end)
  }
}

let ownHeap: Heap | undefined

/** This thread's heap, made when first needed. What is in it lasts only until the next `await`. */
export function threadHeap(): Heap {
  ownHeap ??= new Heap()
  return ownHeap
}
