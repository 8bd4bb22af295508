import fs from 'node:fs'

/** Linux gives a longer write larger pages of its cache, which on a virtual machine took five times as long to fill. */
const MOST_BYTES = 512 << 10

/** Writes at a file's current position, and returns once the system has all the bytes. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; )
    done += fs.writeSync(fd, bytes, done, Math.min(bytes.length - done, MOST_BYTES))
}
