import { type Bytes, readPart } from './bytes'

const STRETCH_BYTES = 128 * 1024

/** Serves short reads that lie close together, such as those of a zip file's directory, from one longer read. */
export class ReadAhead {
  private start = 0
  private held: Buffer = Buffer.alloc(0)

  /** `bytes` must be the same in every call. The result is short only at their end, and must not be written to. */
  async part(bytes: Bytes, offset: number, length: number): Promise<Buffer> {
    let { start, held } = this
    if (offset < start || Math.min(offset + length, bytes.size) > start + held.length) {
      held = await readPart(bytes, offset, Math.max(length, STRETCH_BYTES))
      start = offset
      Object.assign(this, { start, held })
    }
    return held.subarray(offset - start, offset - start + length)
  }
}
