import { describe, expect, it } from 'vitest'
import { convertText, refusalOf, tableOf, threadScript } from '../convert-text'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const MB = 1 << 20

describe('limits', () => {
  it('allow nesting 1,000 deep, and no more', async () => {
    const nested = (depth) => `${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`
    expect(await tableOf(nested(1000), { record: '/a' })).toEqual([['a'], ['x']])
    expect(await refusalOf(nested(1001))).toMatchObject({ kind: 'limit', place: { line: 1, column: 3001 } })
  })

  it('allow a value far longer than a block, and refuse one over 64 MB', async () => {
    const long = 'x'.repeat(9 * MB)
    const { text } = await convertText(`<all><r>1</r><r a="${long}">${long}</r></all>`, { record: 'r' })
    expect(text === `r,a\r\n1,\r\n${long},${long}\r\n`).toBe(true)
    const problem = await refusalOf(`<all><r>1</r>\n<r>${'x'.repeat(65 * MB)}</r></all>`)
    expect(problem).toMatchObject({ kind: 'limit', message: expect.stringContaining('64 MB'), place: { line: 2 } })
  })

  it('refuse more than 100,000 paths', async () => {
    const problem = await refusalOf(`<all>${times(100_001, (n) => `<n${n}/>`)}</all>`)
    expect(problem).toMatchObject({ kind: 'limit', message: expect.stringContaining('100,000 different paths') })
  })

  it('allow 16,384 columns, and beyond that name the repeat to join', async () => {
    const list = (count) => `<all><r>${'<t>1</t>'.repeat(count)}</r></all>`
    const mapping = { record: 'r', repeats: 'columns' }
    expect((await tableOf(list(16_384), mapping))[1]).toHaveLength(16_384)
    for (const count of [16_385, 50_000]) {
      expect(await refusalOf(list(count), mapping)).toMatchObject({
        kind: 'limit',
        remedy: { action: 'join-repeat', path: 't' },
      })
    }
  })

  it('refuse more names than that anywhere in the records, unless the columns are chosen', async () => {
    const xml = `<all>${times(16_400, (n) => `<r><id>${n}</id><data><f${n}>x</f${n}></data></r>`)}</all>`
    expect(await refusalOf(xml, { record: 'r' })).toMatchObject({ kind: 'limit', remedy: { action: 'choose-record' } })
    expect((await tableOf(xml, { record: 'r', columns: ['id', 'data/f1'] }))[2]).toEqual(['1', 'x'])
  })

  it.each([
    ['nested', `<!ENTITY e0 "ha">${times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}`, '&e12;'],
    ['of nothing', `<!ENTITY e0 "">${times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}`, '&e12;'],
    ['wide', `<!ENTITY e "${'x'.repeat(100_000)}">`, '&e;'.repeat(100_000)],
    ['circular', '<!ENTITY a "&b;"><!ENTITY b "&a;">', '&a;'],
  ])('refuse runaway entities: %s', async (_, entities, use) => {
    for (const body of [`<r>${use}</r>`, `<r a="${use}"/>`]) {
      expect(await refusalOf(`<!DOCTYPE r [${entities}]>${body}`)).toMatchObject({ kind: 'limit', place: { line: 1 } })
    }
  })
})

it('a file whose names are data gives its chosen columns after the threads have been ended', async () => {
  const records = Array.from({ length: 34_000 }, (_, n) => `<r><id>${n}</id><data><f${n}>x</f${n}></data></r>`)
  const xml = `<all>${records.join('')}</all>`
  const options = { threadScript, threads: 2, blockSize: 100_000 }
  const { table } = await convertText(xml, { record: 'r', columns: ['id', 'data/f33999'] }, options)
  expect([table.length, table[1], table.at(-1)]).toEqual([34_001, ['0', ''], ['33999', 'x']])
  expect((await refusalOf(xml, { record: 'r', tidy: true })).message).toContain('more than 16,384 columns')
}, 120_000)
