import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EditsStore } from '../../electron/main/stored/edits-store'
import { defaultMapping } from '../../shared/mapping'
import { scratchFolder } from './scratch'

const edits = (record) => ({
  mapping: { ...defaultMapping(), record },
  shown: 0,
  ticked: [0],
  declined: [],
  preset: null,
})

test('the edits to the last ten files are there in the next run', async () => {
  const path = join(scratchFolder(), 'edits.json')
  const store = new EditsStore(path)
  for (const key of 'abcdefghijk') store.keep(key, edits(key))
  store.keep('b', edits('again'))
  store.keep('c', null)
  await store.flush()
  const { files } = new EditsStore(path)
  expect(files.map(([key]) => key).join('')).toBe('defghijkb')
  expect(files.at(-1)[1]).toEqual(edits('again'))
})

test.each([
  ['from a newer Rowan', { version: 99 }],
  ['with a table that it does not have', { version: 1, files: [['a', { ...edits('a'), shown: 1 }]] }],
])('a file %s is neither used nor overwritten', async (_, content) => {
  const path = join(scratchFolder(), 'edits.json')
  writeFileSync(path, JSON.stringify(content))
  const store = new EditsStore(path)
  expect(store.files).toEqual([])
  store.keep('b', edits('b'))
  await store.flush()
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(content)
})
