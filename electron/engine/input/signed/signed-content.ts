import { notXml, unreadable } from '../../../files/read-faults'
import { BrokenOff, type Bytes, readSound } from '../bytes/bytes'
import { type Pass, StreamedBytes } from '../bytes/streamed-bytes'
import { BerFault, BerReader } from './ber-reader'
import type { Envelope } from './recognise-signed'

const PIECE_BYTES = 256 * 1024
const TAG = { integer: 0x02, octets: 0x04, identifier: 0x06, sequence: 0x30, set: 0x31, content: 0xa0 }

type Pieces = AsyncGenerator<Uint8Array>

/** What was signed, without the signature, which is neither read nor checked. */
export function signedContent(bytes: Bytes, { isEncrypted, base64At }: Envelope, name: string): Bytes {
  if (isEncrypted) throw unreadable(name, 'This file is encrypted. Decrypt it first, then open the XML file.')
  const envelope = () => (base64At === null ? soundPieces(bytes, 0) : fromBase64(soundPieces(bytes, base64At)))
  const begin = () => new Unwrapping(contentOf(new BerReader(envelope()), name), base64At === null ? 1 : 3 / 4, name)
  return new StreamedBytes(begin, bytes, bytes.size, null)
}

/** Up to the end, or to where compressed data breaks off. */
async function* soundPieces(bytes: Bytes, start: number): Pieces {
  for (let offset = start; ; offset += PIECE_BYTES) {
    const piece = Buffer.allocUnsafe(PIECE_BYTES)
    const { count } = await readSound(bytes, offset, piece)
    yield piece.subarray(0, count)
    if (count < PIECE_BYTES) return
  }
}

/** Up to the last line of PEM, if there is one. */
async function* fromBase64(pieces: Pieces): Pieces {
  let rest = ''
  for await (const piece of pieces) {
    const text = rest + Buffer.from(piece).toString('latin1').replace(/\s+/g, '')
    const stop = text.search(/[^A-Za-z0-9+/=]/)
    const whole = stop < 0 ? text.length - (text.length % 4) : stop
    // A program that encodes block by block leaves padding in the middle, where Node would stop.
    for (const run of text.slice(0, whole).split(/=+/)) yield Buffer.from(run, 'base64')
    if (stop >= 0 && text[stop] !== '-') throw new BerFault('damaged')
    if (stop >= 0) return
    rest = text.slice(whole)
  }
  yield Buffer.from(rest, 'base64')
}

/** Goes down ContentInfo, SignedData and EncapsulatedContentInfo, as RFC 5652 lays them out. */
async function* contentOf(reader: BerReader, name: string): Pieces {
  await reader.expect(TAG.sequence)
  await reader.skip(await reader.expect(TAG.identifier))
  await reader.expect(TAG.content)
  await reader.expect(TAG.sequence)
  await reader.skip(await reader.expect(TAG.integer))
  await reader.skip(await reader.expect(TAG.set))
  for await (const field of reader.children(await reader.expect(TAG.sequence))) {
    if (field.tag === TAG.content) return yield* reader.contents(await reader.header(), TAG.octets)
    await reader.skip(field)
  }
  throw notXml(name, 'This file holds only a signature, and not the document that was signed. Open that document.')
}

/** One run through the content, which keeps what lies at and after the last read. */
export class Unwrapping implements Pass {
  start = 0
  private end = 0
  private held: Uint8Array[] = []
  private outcome: 'ended' | Error | null = null

  constructor(
    private readonly pieces: Pieces,
    readonly ratio: number,
    private readonly name: string,
  ) {}

  async read(offset: number, into: Uint8Array): Promise<number> {
    const wanted = offset + into.length
    this.letGoBefore(offset)
    while (this.end < wanted && this.outcome === null) {
      await this.takeNext()
      if (this.end <= offset) this.letGoBefore(offset)
    }
    if (this.end < wanted && this.outcome instanceof Error) throw this.outcome
    let count = 0
    let pieceStart = this.start
    for (const piece of this.held) {
      if (count === into.length) break
      const part = piece.subarray(offset + count - pieceStart, wanted - pieceStart)
      into.set(part, count)
      count += part.length
      pieceStart += piece.length
    }
    return count
  }

  stop(): void {
    this.held = []
  }

  private letGoBefore(offset: number): void {
    let passed = 0
    while (passed < this.held.length && this.start + this.held[passed].length <= offset) {
      this.start += this.held[passed++].length
    }
    this.held.splice(0, passed)
  }

  private async takeNext(): Promise<void> {
    try {
      const next = await this.pieces.next()
      if (next.done) {
        this.outcome = 'ended'
        return
      }
      this.held.push(next.value)
      this.end += next.value.length
    } catch (error) {
      const isOfEnvelope = error instanceof BerFault
      this.outcome = isOfEnvelope
        ? new BrokenOff(this.name, `The signed file is ${error.fault}.`, this.end)
        : (error as Error)
    }
  }
}
