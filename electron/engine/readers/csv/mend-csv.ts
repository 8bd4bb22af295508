import { join } from 'node:path'
import { type Place, RowanError } from '../../../../shared/errors'
import { readSound } from '../../input/bytes/bytes'
import { loadCodec } from '../../input/codec'
import { nextStray } from '../../input/encodings/utf8'
import type { Codec, Source } from '../../input/source'
import { afterLast } from '../load-stretch'
import { BufferedFile } from '../xml/repair/buffered-file'
import { MendList } from '../xml/repair/mend-list'
import { type Mended, type MendOptions, mendInto } from '../xml/repair/mend-source'
import { hex } from '../xml/repair/text/stray-bytes'
import { CR, LF, QUOTE, type Separators } from './csv-form'
import { RowReader } from './read-row'

const BLOCK_BYTES = 1 << 20
/** In a damaged file, a quote that is still open after this much is taken never to close. */
const LONGEST_QUOTED = 1 << 20
const MEND = 'Read a quote that does not enclose its cell as part of the text.'

function advanced({ line, column }: Place, text: Buffer): Place {
  const lines = text.toString().split(/\r\n?|\n/)
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + [...lines[lines.length - 1]].length,
  }
}

/** Copies text, and puts each cell with a stray quote in proper quotes, so that it is read just as it was written. */
class Mender {
  private readonly reader: RowReader
  private place: Place = { line: 1, column: 1 }

  constructor(
    private readonly separators: Separators,
    private readonly copy: BufferedFile,
    private readonly mends: MendList,
  ) {
    this.reader = new RowReader(separators)
  }

  /** `text` starts with a cell and is whole lines. Returns the part of it that has to wait for more. */
  take(text: Buffer, final: boolean): Buffer {
    const { delimiter, newline } = this.separators
    let copied = 0
    let at = 0
    while (at < text.length) {
      const quote = text.indexOf(QUOTE, at)
      // Lines without a quote have nothing to mend.
      at = quote < 0 ? text.length : Math.max(at, text.lastIndexOf(newline, quote) + 1)
      if (quote < 0) break
      const row = this.reader.read(text, at)
      if ('cells' in row) {
        at = row.next
        continue
      }
      const start = 'openQuote' in row ? row.openQuote : row.badQuote
      if ('openQuote' in row && !final && text.length - start < LONGEST_QUOTED) break
      let end = start
      while (end < text.length && text[end] !== delimiter && text[end] !== newline) end++
      at = Math.min(end + 1, text.length)
      if (text[end] === LF) while (text[end - 1] === CR) end--
      this.pass(text.subarray(copied, start))
      this.note(MEND)
      const cell = text.toString('utf8', start, end)
      this.copy.writeText(`"${cell.replaceAll('"', '""')}"`)
      this.place.column += [...cell].length
      copied = end
    }
    this.pass(text.subarray(copied, at))
    return text.subarray(at)
  }

  /** Reads each byte that is not UTF-8 as Windows-1252. `raw` follows `waiting`, which `take` gave back. */
  withStraysRead(waiting: Buffer, raw: Buffer, western: Codec): Buffer[] {
    const pieces: Buffer[] = []
    let place = advanced(this.place, waiting)
    for (let at = 0; at < raw.length; ) {
      const stray = nextStray(raw, at)
      const byte = raw.subarray(stray, stray + 1)
      const read = Buffer.from(western.decode(byte).utf8)
      pieces.push(raw.subarray(at, stray), read)
      place = advanced(place, raw.subarray(at, stray))
      const what = read.length > 0 ? `was read as "${read}" of Windows-1252` : 'was dropped'
      if (byte.length > 0)
        this.mends.add(place.line, place.column++, `The byte ${hex(byte)} is not UTF-8, and ${what}.`)
      at = stray + 1
    }
    return pieces
  }

  note(message: string): void {
    this.mends.add(this.place.line, this.place.column, message)
  }

  private pass(text: Buffer): void {
    this.copy.write(text)
    this.place = advanced(this.place, text)
  }
}

/** Makes a copy of a CSV file in which every quote and byte is sound, and lists each change. */
export function mendCsv(source: Source, separators: Separators, options: MendOptions): Promise<Mended> {
  return mendInto(source, async (folder) => {
    const codec = await loadCodec(source.encoding)
    const western = await loadCodec('windows-1252')
    const copy = new BufferedFile(join(folder, 'mended.csv'))
    const mends = new MendList(join(folder, 'mends.txt'), source.name)
    const mender = new Mender(separators, copy, mends)
    try {
      let block = Buffer.allocUnsafe(options.blockBytes ?? BLOCK_BYTES)
      let waiting: Buffer = Buffer.alloc(0)
      for (let offset = source.start, final = false; !final; ) {
        options.signal?.throwIfAborted()
        const { count, broken } = await readSound(source, offset, block)
        final = count < block.length
        const length = final ? count : afterLast(block, separators.newline, count, codec.unit)
        const { utf8, valid } = codec.decode(block.subarray(0, length))
        if (!valid && source.encoding !== 'utf-8') {
          const message = `Some bytes are not valid ${source.encoding.toUpperCase()}, and in CSV repair mends only UTF-8.`
          throw new RowanError({ kind: 'encoding', message, remedy: { action: 'choose-encoding', suggestions: [] } })
        }
        const sound = valid ? [utf8] : mender.withStraysRead(waiting, block.subarray(0, length), western)
        waiting = mender.take(Buffer.concat([waiting, ...sound]), final)
        if (broken) mender.note(`${broken.message} All before that point was read.`)
        if (length === 0) block = Buffer.allocUnsafe(2 * block.length)
        offset += length
        options.onProgress?.(source.fractionAt(offset))
      }
      copy.drain()
      mends.file?.drain()
      return { copy: copy.path, mends, cutAt: null }
    } finally {
      copy.close()
      mends.file?.close()
    }
  })
}
