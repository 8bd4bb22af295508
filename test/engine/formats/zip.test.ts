import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import yauzl from 'yauzl'
import { crc32 } from '../../../electron/engine/formats/zip/crc32'
import { pieceOf } from '../../../electron/engine/formats/zip/spool'
import { writeZip } from '../../../electron/engine/formats/zip/write-zip'
import { Heap } from '../../../electron/engine/kernel/heap'

async function zipOf(entries) {
  const chunks = []
  await writeZip(entries, { write: async (bytes) => void chunks.push(bytes) })
  const bytes = Buffer.concat(chunks)
  const listed = await new Promise((resolve, reject) => {
    yauzl.fromBuffer(bytes, (error, zip) => {
      if (error) return reject(error)
      const found = []
      zip.on('entry', (entry) => found.push(entry)).on('end', () => resolve(found))
    })
  })
  return { bytes, listed }
}

it('deflates any bytes so that zlib gives them back', () => {
  const run = fc.tuple(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.constantFrom(1, 2, 3, 40, 300))
  const repeated = (runs) => Buffer.concat(runs.flatMap(([bytes, times]) => Array(times).fill(bytes)))
  const samples = fc.sample(fc.array(run, { maxLength: 8 }).map(repeated), { seed: 6, numRuns: 60 })
  const noise = createHash('shake256', { outputLength: 300_000 }).digest()
  // Each byte is half as common as the one before, which would give the rarest more than 15 bits.
  const skewed = noise.map((byte, at) => (at % 2 ? byte | 0x80 : Math.clz32(noise.readInt32BE(at % 299_990))))
  const atWindowsEdge = [32_767, 32_768, 32_769, 65_536].map((distance) =>
    Buffer.concat([noise.subarray(0, 99), Buffer.alloc(distance - 99), noise.subarray(0, 99)]),
  )
  const heap = new Heap()
  for (const bytes of [...samples, noise, skewed, ...atWindowsEdge, Buffer.alloc(0)]) {
    heap.clear()
    const [start, matches, out] = [1, 2, 2].map((times) => heap.reserve(times * bytes.length + 256))
    heap.bytes.set(bytes, start)
    const deflated = heap.bytes.subarray(out, heap.kernel.deflate(start, start + bytes.length, matches, out))
    expect(zlib.inflateRawSync(Buffer.concat([deflated, Buffer.of(3, 0)])).equals(bytes)).toBe(true)
  }
})

it('gives an entry in pieces the checksum of the whole', async () => {
  const { listed } = await zipOf([{ name: 'a', pieces: ['1234', '', '56789'].map(pieceOf) }])
  expect(listed[0].crc32).toBe(0xcbf43926)
})

it('has the same checksum where Node has no zlib.crc32', () => {
  const missing = vi.spyOn(zlib, 'crc32', 'get').mockReturnValue(undefined)
  expect(crc32(Buffer.from('123456789'))).toBe(0xcbf43926)
  missing.mockRestore()
})

it('uses Zip64 only for an entry past 4 GB, and says so in its local header', async () => {
  const huge = { ...pieceOf('x'), size: 5 * 2 ** 30 }
  const { bytes, listed } = await zipOf([
    { name: 'small', pieces: [pieceOf('x')] },
    { name: 'huge', pieces: [huge] },
  ])
  const localVersion = (entry) => bytes.readUInt16LE(entry.relativeOffsetOfLocalHeader + 4)
  expect(listed.map((entry) => [entry.uncompressedSize, entry.versionNeededToExtract, localVersion(entry)])).toEqual([
    [1, 20, 20],
    [5368709120, 45, 45],
  ])
  expect(bytes.includes('PK\x06\x06')).toBe(false)
})

it('adds the Zip64 end record when the plain one overflows', async () => {
  const entry = { name: 'a', pieces: [] }
  const chunks = []
  await writeZip(Array(65_536).fill(entry), { write: async (bytes) => void chunks.push(bytes) })
  expect((await promisify(yauzl.fromBuffer)(Buffer.concat(chunks), { lazyEntries: true })).entryCount).toBe(65_536)
})
