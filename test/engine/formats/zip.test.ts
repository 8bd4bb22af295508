import zlib from 'node:zlib'
import { expect, it, vi } from 'vitest'
import yauzl from 'yauzl'
import { crc32 } from '../../../electron/engine/formats/zip/crc32'
import { pieceOf } from '../../../electron/engine/formats/zip/spool'
import { writeZip } from '../../../electron/engine/formats/zip/write-zip'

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
  expect((await zipOf(Array(65_536).fill(entry))).listed).toHaveLength(65_536)
})
