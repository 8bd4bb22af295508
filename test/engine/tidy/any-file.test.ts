import { expect, it } from 'vitest'
import { convertText } from '../convert-text'
import { randomDocument } from '../random-document'
import { randomTree } from '../random-tree'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 4)

it.each([
  ['tree', (seed) => randomTree(seed).xml],
  ['document', (seed) => randomDocument(seed).xml],
])('a tidy table of any %s is the same however the file is cut, and from its preset', async (_, make) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const xml = make(seed)
    const { text, summary } = await convertText(xml, { tidy: true })
    expect((await convertText(xml, { tidy: true }, { blockSize: 700 })).text, `seed ${seed}`).toBe(text)
    expect((await convertText(xml, summary.mapping)).text, `seed ${seed}`).toBe(text)
    const declined = summary.suggestions.map(({ id }) => id).concat('order')
    const plain = await convertText(xml, { record: summary.mapping.record })
    const undone = await convertText(xml, { record: summary.mapping.record, tidy: true, declined })
    if (undone.summary.suggestions.every(({ applied }) => !applied))
      expect(undone.text, `seed ${seed}`).toBe(plain.text)
  }
})
