import { RowanError } from '../../../../shared/errors'
import type { Source } from '../source'

/** A run of bytes: a file, or what a layer of compression holds. */
export type Bytes = Pick<Source, 'size' | 'read' | 'fractionAt' | 'release'>

/** Compressed data that stops making sense at a known place. The `soundBytes` before it can still be read. */
export class BrokenOff extends RowanError {
  readonly soundBytes: number

  constructor(file: string, message: string, soundBytes: number) {
    super({ kind: 'unreadable-input', file, message, remedy: soundBytes > 0 ? { action: 'repair' } : undefined })
    this.soundBytes = soundBytes
  }
}

/** Reads as if the bytes ended where they break off. */
export async function readSound(
  bytes: Pick<Bytes, 'read'>,
  offset: number,
  into: Uint8Array,
): Promise<{ count: number; broken: BrokenOff | null }> {
  try {
    return { count: await bytes.read(offset, into), broken: null }
  } catch (error) {
    if (!(error instanceof BrokenOff) || error.soundBytes === 0) throw error
    const sound = into.subarray(0, Math.max(0, error.soundBytes - offset))
    return { count: await bytes.read(offset, sound), broken: error }
  }
}

export async function readPart(bytes: Pick<Bytes, 'read'>, offset: number, length: number): Promise<Buffer> {
  const part = Buffer.allocUnsafe(length)
  return part.subarray(0, (await readSound(bytes, offset, part)).count)
}
