import type { Notice } from '../../../shared/notices'

/** An input, opened: its bytes after decompression and before decoding. */
export interface Source {
  readonly name: string
  readonly format: 'xml' | 'csv'
  /** Bytes on disk (of the member, compressed, for a zip file). */
  readonly size: number
  /** A name that `loadCodec` takes. `utf-8` is spelled so. */
  readonly encoding: string
  readonly notices: Notice[]
  /** The offset of the first byte after any byte-order mark. */
  readonly start: number
  /** Set when offsets are those of this file on disk, so that any thread can read any part of it. */
  readonly file: string | null
  /** Where a `.dtd` file may be looked for. */
  readonly folder: string | null
  /** All the bytes of a small input, from when it is opened until it is released. */
  content?: Buffer
  /**
   * Fills `into` from `offset` and returns the count, which is short only at the end. Without `file`, a read
   * that starts before the previous read's start decompresses from the beginning again; overlap costs nothing.
   */
  read(offset: number, into: Uint8Array): Promise<number>
  /** From 0 to 1: how far through the input the last read, made at `offset`, lies. */
  fractionAt(offset: number): number
  /** Rejects with kind `input-changed` when the file is not the one that was opened. */
  checkUnchanged(): Promise<void>
  /** Frees descriptors and buffers. A later `read` takes them up again, so thousands of sources can be held. */
  release(): Promise<void>
}

/** Turns stretches of a source that begin and end on whole characters into UTF-8. */
export interface Codec {
  /** How an ASCII character is stored: its width in bytes, and which of those bytes holds it. */
  readonly unit: { width: 1 | 2 | 4; at: number }
  /**
   * `utf8` is a view of `raw` itself, or of a buffer that this codec's next `decode` overwrites. At a byte that
   * does not fit the encoding, `valid` is false and `utf8` holds all that comes before it.
   */
  decode(raw: Uint8Array): { utf8: Uint8Array; valid: boolean }
  encode(text: string): Uint8Array
}
