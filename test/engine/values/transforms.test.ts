import { describe, expect, it } from 'vitest'
import { columnType, compileTransforms } from '../../../electron/engine/values/transforms'
import { parseTransforms } from '../../../shared/transform-syntax'

const run = async (chain, value) => (await compileTransforms(parseTransforms(chain)))(value)

describe('number', () => {
  it.each([
    ['.', '1,080,000.25', '1080000.25'],
    [',', '1.080.000,25', '1080000.25'],
    [',', '1\u202f234,50', '1234.50'],
    ['.', "1'234.5", '1234.5'],
    ['.', '12,34,567', '1234567'],
    ['.', ' +007 ', '7'],
    ['.', '−.5', '-0.5'],
    ['.', '5.', '5'],
    ['.', '(1,200.00)', '-1200.00'],
    [',', '12,5-', '-12.5'],
    ['.', '-0.00', '0.00'],
    ['.', '1.50E3', '1500'],
    [',', '-1,25e-4', '-0.000125'],
    ['.', '0.001e2', '0.1'],
    [
      '.',
      '123456789012345678901234567890.000000000000000000001',
      '123456789012345678901234567890.000000000000000000001',
    ],
    ['.', '', ''],
  ])('with the mark %j reads %j as %j', async (mark, value, text) => {
    expect(await run(`number("${mark}")`, value)).toEqual({ text, misfit: false })
  })

  it.each([
    '1,5',
    '0,500',
    '1,2345',
    '1.234,5',
    '1,234 567',
    '1.2.3',
    '$5',
    '5%',
    '(-5)',
    '-5-',
    '-',
    '.',
    'NaN',
    '1e',
    '1e9999',
    '0x10',
  ])('leaves %j as a misfit', async (text) => expect(await run('number(".")', text)).toEqual({ text, misfit: true }))
})

describe('stripHtml', () => {
  it.each([
    ['<p>One <b>bold</b>word.</p><p>Two<br/>three</p>', 'One boldword.\nTwo\nthree'],
    ['<td>a</td><td>b</td>', 'a b'],
    ['<a title="1 > 0" href=x>link</a>', 'link'],
    ["<img alt=it's>text", 'text'],
    ['a<!-- <b> -->b<style>p{}</style><SCRIPT>if (1<2) x()</SCRIPT>c', 'abc'],
    ['&lt;b&gt; &amp;amp; caf&eacute;&nbsp;&#8364;', '<b> &amp; café €'],
    ['1 < 2 and 3 > 2, x <y', '1 < 2 and 3 > 2, x <y'],
    ['Write to <sales@example.com>', 'Write to <sales@example.com>'],
    ['a <!-- never closed', 'a <!-- never closed'],
  ])('turns %j into %j', async (html, text) => {
    expect((await run('stripHtml()', html)).text).toBe(text)
  })

  it.each(['<a ', '<a "', "<a x='", '<!--', '<!', '<style>x'])('gets through a long run of %j', async (start) => {
    const html = start.repeat(100_000).trim()
    expect((await run('stripHtml()', html)).text).toBe(html)
  })
})

it.each([
  ['upper()', 'straße', 'STRASSE'],
  ['lower()', 'ÉCOLE', 'école'],
  ['trim()', ' \ta b\n', 'a b'],
  ['replace(".","$&")', 'a.b.c', 'a$&b$&c'],
  ['default("none")', null, 'none'],
  ['default("none")', ' ', 'none'],
  ['default("none")', '0', '0'],
  ['present()', '', 'true'],
  ['present()', null, 'false'],
  ['trim() | present() | upper()', null, 'FALSE'],
  ['replace("€","") | number(",") | default("0")', '1.200,50 €', '1200.50'],
  ['number(".") | default("0")', null, '0'],
])('%s turns %j into %j', async (chain, value, text) => {
  expect(await run(chain, value)).toEqual({ text, misfit: false })
})

it('leaves a misfit as it was written, whatever other steps there are', async () => {
  expect(await run('upper() | number(".") | replace("/","")', 'n/a')).toEqual({ text: 'n/a', misfit: true })
})

it('counts a value as a misfit once replace would make it too long', async () => {
  const doubled = (times, value) => run(Array(times).fill('replace("a","aa")').join('|'), value)
  expect((await doubled(14, 'a')).text).toHaveLength(16_384)
  expect(await doubled(40, 'a')).toEqual({ text: 'a', misfit: true })
  expect((await doubled(3, 'a'.repeat(40_000))).text).toHaveLength(320_000)
  expect((await doubled(4, 'a'.repeat(40_000))).misfit).toBe(true)
})

it('refuses to replace nothing', async () => {
  await expect(run('replace("","x")', 'a')).rejects.toThrow('needs a text to look for')
})

it.each([
  ['trim()', { type: 'text' }],
  ['replace("€","") | number(".") | default("0")', { type: 'number' }],
  ['number(".") | replace(".",",")', { type: 'text' }],
  ['date("iso","MMM yyyy") | upper()', { type: 'date', pattern: 'MMM yyyy' }],
])('gives a column with %s the type %j', (chain, type) => {
  expect(columnType(parseTransforms(chain))).toEqual(type)
})
