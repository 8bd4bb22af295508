import { gunzipSync } from 'node:zlib'
import type { Bytes } from './bytes'

/** A stream takes longer to set up than this much takes to inflate. */
export const SMALL_BYTES = 64 * 1024

/** What `gunzipSync` returns when it is asked for `info`. */
type Inflated = { buffer: Buffer; engine: { bytesWritten: number } }

/** Null unless the data is sound, small and followed by nothing. A stream can then say what is wrong with it. */
function inflate(gzip: Buffer): Buffer | null {
  // Gzip data ends in its inflated length, which is taken only as a hint.
  const stated = gzip.length < 4 ? 0 : gzip.readUInt32LE(gzip.length - 4)
  if (stated > SMALL_BYTES) return null
  try {
    const options = { info: true, chunkSize: stated + 64, maxOutputLength: SMALL_BYTES }
    const { buffer, engine } = gunzipSync(gzip, options) as unknown as Inflated
    return engine.bytesWritten === gzip.length ? buffer : null
  } catch {
    return null
  }
}

/** Inflates a little gzip data in one call for each read. Whatever is unusual is left to `streamed`, which has the same bytes. */
export function inflatedAtOnce(readGzip: () => Promise<Buffer>, streamed: Bytes): Bytes {
  let length: number | null = null
  let isUnusual = false
  return {
    size: streamed.size,
    async read(offset, into) {
      const content = isUnusual ? null : inflate(await readGzip())
      isUnusual = content === null
      if (!content) return streamed.read(offset, into)
      length = content.length
      return content.copy(into, 0, Math.min(offset, length))
    },
    fractionAt: (offset) => (length === null ? streamed.fractionAt(offset) : Math.min(1, offset / Math.max(1, length))),
    release: async () => (isUnusual ? streamed.release() : undefined),
  }
}
