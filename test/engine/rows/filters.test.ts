import { describe, expect, it } from 'vitest'
import { parseCondition } from '../../../shared/filter-syntax'
import { convertText } from '../convert-text'

const XML = `<all>
  <r><id>a</id><total>1,200.50</total></r>
  <r><id>b</id><total>90</total><line><sku>S1</sku><qty>5</qty></line></r>
  <r><id>c</id><total/><line><sku>S1</sku><qty>5</qty></line><line><sku>S|2</sku><qty>10</qty></line></r>
  <r><id>d</id><total>2,000</total><line><sku>2</sku><lot>x;y</lot><lot>z</lot></line></r>
</all>`

async function filtered(condition, changes = {}, options = {}) {
  const filter = { match: 'all', conditions: [condition.column ? condition : parseCondition(condition)] }
  const { table, summary } = await convertText(XML, { record: 'r', filter, ...changes }, options)
  const notices = summary.notices.filter(({ code }) => code !== 'markers')
  return {
    ids: table
      .slice(1)
      .map(([id]) => id)
      .join(''),
    notices,
  }
}

describe.each(['columns', 'join'])('a condition on a repeated element, laid out as %s,', (repeats) => {
  it.each([
    ['line/sku = S1', 'bc'],
    ['line/sku = S|2', 'c'],
    ['line/sku = 2', 'd'],
    ['line/sku != S|2', 'abd'],
    ['line/qty > 7', 'c'],
    ['line/lot = x;y', 'd'],
    ['line/lot = y', ''],
    ['line/lot starts-with z', 'd'],
    ['line/sku is empty', 'a'],
    ['line[1]/qty > 7', ''],
  ])('holds if it does for any of its values: %s', async (condition, ids) => {
    expect(await filtered(condition, { repeats })).toEqual({ ids, notices: [] })
  })
})

it('cells that cannot be compared fail, and are counted in a notice', async () => {
  const message = expect.stringContaining('could not compare 2 values of total, such as "1,200.50"')
  for (const blockSize of [undefined, 64]) {
    expect(await filtered('total > 50', {}, { blockSize })).toEqual({
      ids: 'b',
      notices: [{ code: 'not-comparable', message }],
    })
  }
})

it.each([
  ['total = 1200.5', ''],
  ['total != 1200.5', 'abcd'],
])('%s counts a cell that may be the value in another notation as different, with a notice', async (condition, ids) => {
  const message = expect.stringContaining('could not compare 1 value of total, such as "1,200.50"')
  expect(await filtered(condition)).toEqual({ ids, notices: [{ code: 'not-comparable', message }] })
})

it('a condition on a path that the file lacks gets a notice', async () => {
  expect(await filtered({ column: { path: 'totl' }, operator: 'empty', value: '' })).toEqual({
    ids: 'abcd',
    notices: [
      { code: 'missing-columns', message: 'The filter reads totl, which is missing from this file, and so empty.' },
    ],
  })
})
