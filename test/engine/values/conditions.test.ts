import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compileCondition } from '../../../electron/engine/values/conditions'
import { compareDecimals, parseDecimal } from '../../../electron/engine/values/decimal'
import { parseCondition } from '../../../shared/filter-syntax'

async function kept(test, cells, transforms = []) {
  const { operator, value } = parseCondition(`x ${test}`)
  return cells.filter(await compileCondition(operator, value, transforms))
}

const dates = (to, from = 'iso') => [{ kind: 'date', from, to }]
const numbers = (decimalMark = '.') => [{ kind: 'number', decimalMark }]

it.each([
  ['> 10', ['9', '10', '100', '1e2', '', 'many'], ['100', '1e2']],
  ['< 10', ['9', '-20', '10.0', '', 'few'], ['9', '-20']],
  ['<= -0', ['0', '0.1'], ['0']],
  ['>= 9007199254740993', ['9007199254740992', '9007199254740993'], ['9007199254740993']],
  ['= 2.5', ['2.50', '+02.5', '2.51', '2,5'], ['2.50', '+02.5']],
  ['!= 40', ['40', '40.0', '41', '', 'old'], ['41', '', 'old']],
  ['= 00731', ['00731', '731'], ['00731']],
  ['> 007', ['10', '5', 'x'], ['10']],
  ['= ash', ['ash', 'Ash', 'ash '], ['ash']],
  ['= ""', ['', '0'], ['']],
  ['< m', ['Ash', 'éa', 'Yew', ''], ['Ash', 'éa']],
  ['> 1.9.0', ['1.10.0', '1.2.0'], ['1.10.0']],
  ['contains "É."', ['café.', 'cafés'], ['café.']],
  ['starts-with a(', ['A(1)', 'ba('], ['A(1)']],
  ['matches ^\\p{Lu}\\d+$', ['É12', 'é12'], ['É12']],
  ['matches "(?i)^a\\-b"', ['A-B', 'ab'], ['A-B']],
  ['is empty', ['', ' ', '0'], ['', ' ']],
  ['is not empty', ['', ' ', '0'], ['0']],
  [
    '<= 2024-01-31',
    ['2024-01-31T23:59:59-08:00', '2024-02-01', '20240101', '', 'soon'],
    ['2024-01-31T23:59:59-08:00', '20240101'],
  ],
  ['= 2024-01', ['2024-01-15', '2023-01-15', '2024-01-02T10:00'], ['2024-01-15', '2024-01-02T10:00']],
  ['> 2024-01-31T10:00Z', ['2024-01-31T10:30+01:00', '2024-01-31T10:30', '2024-01-31'], ['2024-01-31T10:30']],
  ['> 10:00:00.25', ['10:00:00.3', '10:00:00.2', '2024-01-01T11:00'], ['10:00:00.3', '2024-01-01T11:00']],
  ['> 2008-06-01', ['Tue, 3 Jun 2008 11:05:30 GMT', 'Wed, 9 Jan 2008 11:05:30 GMT'], ['Tue, 3 Jun 2008 11:05:30 GMT']],
])('%s keeps the right cells', async (test, cells, expected) => {
  expect(await kept(test, cells)).toEqual(expected)
})

it.each([
  ['dd/MM/yyyy', '> 2020-01-31', ['01/02/2020', '31/12/2019', 'soon', ''], ['01/02/2020']],
  ['dd/MM/yyyy', '> 31/01/2020', ['01/02/2020', '31/12/2019'], ['01/02/2020']],
  ['dd/MM/yyyy', '= 2020', ['01/02/2020', '31/12/2019'], ['01/02/2020']],
  ['dd/MM/yyyy', '= soon', ['01/02/2020', 'soon'], ['soon']],
  ['MMMM yyyy', '>= 2020-04-15', ['April 2020', 'March 2020', 'August 2020'], ['April 2020', 'August 2020']],
  ['MMMM', '< March', ['April', 'January'], ['January']],
  ['h:mm a', '> 11:00', ['1:00 PM', '12:30 AM'], ['1:00 PM']],
  ['EEEE', '= Monday', ['Monday', 'Friday'], ['Monday']],
  ['unix', '< 2023-11-14', ['1700000000', '999999999'], ['999999999']],
])('in a column of dates as %s, %s keeps the right cells', async (pattern, test, cells, expected) => {
  expect(await kept(test, cells, dates(pattern))).toEqual(expected)
})

it.each([
  ['> soon', dates('iso'), '"soon" is not a date.'],
  ['> many', numbers(), '"many" is not a number.'],
  ['> 1,000', undefined, 'cannot be compared as a number'],
  ['> 3/8/2019', undefined, 'cannot be compared as a date'],
  ['> 2023-02-30', undefined, 'cannot be compared as a date'],
  ['> ""', undefined, 'needs a value'],
  ['matches (a', undefined, 'The pattern (a is not a valid regular expression: unterminated group.'],
  ['matches \\Aa', undefined, 'not a valid regular expression'],
])('refuses %s', async (test, transforms, message) => {
  await expect(kept(test, [], transforms)).rejects.toMatchObject({
    problem: { kind: 'usage', message: expect.stringContaining(message) },
  })
})

it.each([
  ['= 1,234.50', numbers(), ['1234.50', '1234.51'], ['1234.50']],
  ['!= 1.234,5', numbers(','), ['1234.50', '5'], ['5']],
  ['> 1.234,5', numbers(','), ['1234.50', '2000'], ['2000']],
  ['= 1.234', numbers(','), ['1.234', '1234'], ['1.234']],
  ['= €5,00', [{ kind: 'replace', find: '€', replacement: '' }, ...numbers(',')], ['5', '500'], ['5']],
  ['= ""', [...numbers(), { kind: 'default', text: '0' }], ['0'], []],
  ['= 31/12/2023', dates('yyyy-MM-dd', 'd/M/yyyy'), ['2023-12-31', '2023-12-30'], ['2023-12-31']],
  ['< 2/1/2023', dates('iso', 'd/M/yyyy'), ['2023-01-01', '2023-01-15'], ['2023-01-01']],
])(
  '%s is read by the transforms of its column, unless it is as the table shows it',
  async (test, chain, cells, expected) => {
    expect(await kept(test, cells, chain)).toEqual(expected)
  },
)

it.each([
  ['1234.5', [], ['1,234.50', '1.234,5', '$1234.50'], ['1,234.51', '1234', 'many', '']],
  ['1,234.50', [], ['1234.5', '1,234.5'], ['1,234.51', '99']],
  ['1.234,50', numbers(), ['1234.50'], ['1.23']],
  ['00731', [], [], ['731']],
  ['2023-12-31', [], ['31/12/2023', '12/31/23 10:00', 'Dec 31, 2023', '31 Dec 2023 9:00 IST'], ['30/12/2023', 'soon']],
  ['2023-12', [], ['31.12.2023'], ['30.11.2023']],
  ['1/2/2023', [], ['01/02/2023', '2023-02-01', '2023-01-02T10:00'], ['2/1/2023', '2023-03-01']],
  ['31.12.2023', dates('iso', 'd/M/yyyy'), ['2023-12-31'], ['2023-12-30']],
])('= and != %s report the cells that may be it in another notation', async (value, chain, doubtful, different) => {
  for (const operator of ['equal', 'not-equal']) {
    const test = await compileCondition(operator, value, chain)
    expect(doubtful.map(test)).toEqual(doubtful.map(() => null))
    expect(different.map(test)).toEqual(different.map(() => operator === 'not-equal'))
  }
})

it('orders decimals as exact arithmetic does', () => {
  const number = fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -3, max: 3 }))
  const exact = ([digits, exponent]) => digits * 10n ** BigInt(exponent + 3)
  const parsed = ([digits, exponent]) => parseDecimal(`${digits}e${exponent}`)
  const property = fc.property(number, number, (a, b) => {
    expect(Math.sign(compareDecimals(parsed(a), parsed(b))) + 0).toBe(Math.sign(Number(exact(a) - exact(b))))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
