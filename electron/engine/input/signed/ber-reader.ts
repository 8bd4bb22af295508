/** The start of a value. A null length means that the value runs until an end mark. */
export interface Header {
  tag: number
  length: number | null
}

const END_MARK = 0
const CONSTRUCTED = 0x20
const INDEFINITE = 0x80
const MOST_LENGTH_BYTES = 6
const MOST_DEPTH = 32

export class BerFault extends Error {
  constructor(readonly fault: 'cut short' | 'damaged') {
    super(fault)
  }
}

/**
 * Reads ASN.1 in BER, and so in DER, from a stream. The libraries for it want the whole value in memory, and here that
 * is the whole file.
 */
export class BerReader {
  private piece: Uint8Array = new Uint8Array(0)
  private at = 0
  private position = 0

  constructor(private readonly pieces: AsyncIterator<Uint8Array>) {}

  async header(): Promise<Header> {
    const tag = await this.byte()
    const first = await this.byte()
    if (first < INDEFINITE) return { tag, length: first }
    if (first === INDEFINITE && tag & CONSTRUCTED) return { tag, length: null }
    if (first === INDEFINITE || first > INDEFINITE + MOST_LENGTH_BYTES) throw new BerFault('damaged')
    let length = 0
    for (let count = first - INDEFINITE; count > 0; count--) length = length * 256 + (await this.byte())
    return { tag, length }
  }

  async expect(tag: number): Promise<Header> {
    const header = await this.header()
    if (header.tag !== tag) throw new BerFault('damaged')
    return header
  }

  /** The headers of the values inside one. Each value must be read before the next header is asked for. */
  async *children({ length }: Header): AsyncGenerator<Header> {
    const end = length === null ? Number.POSITIVE_INFINITY : this.position + length
    while (this.position < end) {
      const child = await this.header()
      if (length === null && child.tag === END_MARK && child.length === 0) return
      if (this.position + (child.length ?? 0) > end) throw new BerFault('damaged')
      yield child
    }
  }

  /** The bytes of all the plain values in this one, in order. With `onlyTag`, a value of another type is damage. */
  async *contents(header: Header, onlyTag?: number, depth = 0): AsyncGenerator<Uint8Array> {
    const isOtherType = onlyTag !== undefined && (header.tag & ~CONSTRUCTED) !== onlyTag
    if (isOtherType || depth > MOST_DEPTH) throw new BerFault('damaged')
    if (header.tag & CONSTRUCTED) {
      for await (const child of this.children(header)) yield* this.contents(child, onlyTag, depth + 1)
      return
    }
    for (let rest = header.length ?? 0; rest > 0; ) {
      const part = await this.upTo(rest)
      rest -= part.length
      yield part
    }
  }

  async skip(header: Header): Promise<void> {
    for await (const _part of this.contents(header));
  }

  private async byte(): Promise<number> {
    return (await this.upTo(1))[0]
  }

  /** At least one byte. */
  private async upTo(most: number): Promise<Uint8Array> {
    while (this.at === this.piece.length) {
      const next = await this.pieces.next()
      if (next.done) throw new BerFault('cut short')
      this.piece = next.value
      this.at = 0
    }
    const part = this.piece.subarray(this.at, this.at + most)
    this.at += part.length
    this.position += part.length
    return part
  }
}
