import { loadCodec } from '../input/codec'
import type { Source } from '../input/source'

const ENCODING = /(?<=^<\?xml\s[^>]*?)encoding\s*=\s*(?:"[^"]*"|'[^']*')/

/**
 * A whole source as UTF-8, in memory of its own, with the encoding blanked out of its declaration. So libxml2 sees the
 * characters that the rest of Rowan does, whatever they were stored in.
 */
export async function readUtf8(
  source: Source,
  mostBytes: number,
): Promise<Uint8Array<ArrayBuffer> | 'too-large' | 'bad-bytes'> {
  try {
    if (source.size > mostBytes) return 'too-large'
    // The size of a compressed file says little, but memory that is never written costs nothing.
    const raw = Buffer.allocUnsafeSlow((source.file === null ? mostBytes : source.size) + 1)
    const count = await source.read(source.start, raw)
    if (count === raw.length) return 'too-large'
    const { utf8, valid } = (await loadCodec(source.encoding)).decode(raw.subarray(0, count))
    if (!valid) return 'bad-bytes'
    const text = utf8.buffer === raw.buffer ? raw.subarray(0, count) : Buffer.from(new Uint8Array(utf8).buffer)
    const declared = ENCODING.exec(text.toString('latin1', 0, 1024))
    if (declared) text.write(declared[0].replace(/\S/g, ' '), declared.index, 'latin1')
    return text
  } finally {
    await source.release()
  }
}
