import zlib from 'node:zlib'

const POLYNOMIAL = 0xedb88320

/** `zlib.crc32` came with Node 20.15. Before that, gzip works one out for its trailer. */
export function crc32(bytes: Uint8Array): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes)
  const stored = zlib.gzipSync(bytes, { level: 0 })
  return stored.readUInt32LE(stored.length - 8)
}

/** The CRC of two stretches in a row, from the CRC of each: the first times x to the second's count of bits. */
export function joinCrcs(first: number, second: number, secondLength: number): number {
  let shifted = first
  // Bits run from the top, so this is x to the 8th: one byte.
  let power = 0x00800000
  for (let length = secondLength; length > 0; length = Math.floor(length / 2)) {
    if (length % 2 === 1) shifted = multiply(shifted, power)
    power = multiply(power, power)
  }
  return (shifted ^ second) >>> 0
}

function multiply(a: number, b: number): number {
  let product = 0
  let term = b
  for (let bit = 31; bit >= 0; bit--) {
    if ((a >>> bit) & 1) product ^= term
    term = term & 1 ? (term >>> 1) ^ POLYNOMIAL : term >>> 1
  }
  return product
}
