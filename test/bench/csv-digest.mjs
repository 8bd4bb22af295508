import { createReadStream } from 'node:fs'

/**
 * A digest of a CSV file's values: of each row's non-empty cells in any order, and of the rows in order. The converters
 * lay their columns out differently, so columns whose names match `ignored` are passed over.
 */
export async function csvDigest(file, ignored) {
  const skips = []
  let name = []
  let [digest, rows, row, cell, length, column] = [0, -1, 0, 0, 0, 0]
  let quoted = false
  let previous = 0
  for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 })) {
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i]
      const isDoubled = byte === 0x22 && previous === 0x22 && !quoted
      previous = byte
      if (byte === 0x22) quoted = !quoted
      if ((byte === 0x22 && !isDoubled) || (byte === 0x0d && !quoted)) continue
      if (quoted || (byte !== 0x2c && byte !== 0x0a)) {
        if (rows < 0) name.push(byte)
        cell = Math.imul(cell ^ byte, 0x01000193) + 1
        length++
        continue
      }
      if (rows < 0) skips.push(ignored.test(Buffer.from(name).toString()))
      else if (length > 0 && !skips[column]) row = (row + Math.imul(cell ^ (cell >>> 15), 0x2c1b3c6d)) | 0
      if (rows < 0) name = []
      cell = length = 0
      column++
      if (byte === 0x2c) continue
      digest = (Math.imul(digest, 31) + row) | 0
      row = column = 0
      rows++
    }
  }
  return `${rows} rows, digest ${(digest >>> 0).toString(16)}`
}
