import { appendFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { workspace } from './workspace'

test('a record of over 256 MB is refused, and the deeper one that is suggested converts', async () => {
  const space = workspace({ 'big.xml': '<all><box>\n' })
  const megabyte = `<part no="1"><text>${'x'.repeat(1 << 16)}</text></part>\n`.repeat(16)
  for (let count = 0; count < 280; count++) appendFileSync(space.path('big.xml'), megabyte)
  appendFileSync(space.path('big.xml'), '</box></all>')
  const convert = (record) => space.rowan('convert', 'big.xml', '-o', 'out.csv', '--record', record, '--column', '@no')

  const { status, stderr } = await convert('box')
  expect(status).toBe(1)
  expect(stderr).toMatch(/larger than 256 MB.*such as \/all\/box\/part/)
  expect(space.list()).toEqual(['big.xml'])
  expect((await convert('/all/box/part')).stderr).toContain('wrote 4,480 rows')
}, 240_000)
