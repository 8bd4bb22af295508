import { readSound } from '../../../../input/bytes/bytes'
import { loadCodec } from '../../../../input/codec'
import { isBinary } from '../../../../input/explain-misfit'
import type { Codec, Source } from '../../../../input/source'
import { appendAllowed } from './forbidden-characters'
import { hex, StrayBytes } from './stray-bytes'
import type { Edit, TextWindow } from './text-window'

const NEAR_BYTES = 4096
const LONGEST_CHARACTER = 4

/** The first byte that does not fit the encoding. */
export interface Misfit {
  edit: Edit
  byte: string
  near: Uint8Array
  isBinary: boolean
  /** The text of its line before it. */
  before: string
}

/** Fills a window from a source with UTF-8 that holds only characters which XML allows. */
export class TextFeed {
  offset: number
  misfit: Misfit | null = null
  private readonly strays: StrayBytes | null
  private undecodable = false

  static async open(source: Source, window: TextWindow, blockBytes: number): Promise<TextFeed> {
    const block = Buffer.allocUnsafe(source.file ? Math.min(blockBytes, source.size + 1) : blockBytes)
    return new TextFeed(source, window, block, await loadCodec(source.encoding), await loadCodec('windows-1252'))
  }

  private constructor(
    private readonly source: Source,
    private readonly window: TextWindow,
    private readonly block: Buffer,
    private readonly codec: Codec,
    western: Codec,
  ) {
    this.offset = source.start
    const onStray = (edit: Edit, raw: Uint8Array, at: number) => this.noteMisfit(edit, raw, at)
    this.strays = source.encoding === 'utf-8' ? new StrayBytes(window, western, onStray) : null
  }

  /** The input needs another encoding, not a mend. */
  get wrongEncoding(): boolean {
    return this.undecodable || (this.strays?.outweigh ?? false)
  }

  async fill(): Promise<void> {
    const { count, broken } = await readSound(this.source, this.offset, this.block)
    const final = count < this.block.length
    const raw = this.block.subarray(0, final ? count : this.wholeCharacters())
    if (this.strays) this.strays.append(raw, final)
    else this.decode(raw, final)
    this.offset += raw.length
    this.window.final = final
    if (broken) this.window.note(`${broken.message} All before that point was read.`, 0)
  }

  /** How much of a full block ends on a whole character. */
  private wholeCharacters(): number {
    const { block, codec } = this
    const { width, at } = codec.unit
    const whole = block.length - (block.length % width)
    if (width === 4) return whole
    if (width === 2) return (block[whole - 1 - at] & 0xfc) === 0xd8 ? whole - 2 : whole
    if (this.strays) {
      let end = whole
      while (end > whole - 64 && block[end - 1] >= 0x80) end--
      if (block[end - 1] < 0x80) return end
      while (end > whole - 64 - LONGEST_CHARACTER && (block[end] & 0xc0) === 0x80) end--
      return end
    }
    // No byte below a digit, and no `>`, is ever part of another character.
    for (let end = whole; end > 0; end--) if (block[end - 1] < 0x30 || block[end - 1] === 0x3e) return end
    return this.rawLength(codec.decode(block).utf8) || whole
  }

  private rawLength(utf8: Uint8Array): number {
    return this.codec.encode(Buffer.from(utf8.buffer, utf8.byteOffset, utf8.length).toString()).length
  }

  private decode(raw: Uint8Array, final: boolean): void {
    const { codec, window } = this
    const { width } = codec.unit
    for (let at = 0; at < raw.length; at += width) {
      const { utf8, valid } = codec.decode(raw.subarray(at))
      appendAllowed(window, utf8)
      if (valid) return
      at += this.rawLength(utf8)
      const rest = raw.subarray(at)
      const cut = final && rest.length < LONGEST_CHARACTER && !rest.includes(0x3e)
      const edit = window.note(
        `Dropped an incomplete character (${hex(rest.subarray(0, cut ? undefined : width))}).`,
        1,
      )
      if (cut) return
      // Half a surrogate pair is damage: no other encoding would read it.
      if (width > 1) continue
      this.undecodable = true
      this.noteMisfit(edit, raw, at)
      return
    }
  }

  private noteMisfit(edit: Edit, raw: Uint8Array, at: number): void {
    const { window } = this
    const index = edit.start - window.base
    const before = window.text(Math.max(0, index - 200), index)
    const near = Uint8Array.from(raw.subarray(Math.max(0, at - NEAR_BYTES), at + NEAR_BYTES))
    this.misfit = {
      edit,
      byte: hex(raw.subarray(at, at + 1)),
      near,
      isBinary: isBinary(raw, at),
      before: before.split(/[\r\n]/).at(-1) ?? '',
    }
  }
}
