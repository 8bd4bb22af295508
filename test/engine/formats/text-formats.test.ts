import fs from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { textOfRows } from '../../../electron/engine/formats/formats'
import { OUTPUT_ENCODINGS } from '../../../shared/encodings'
import { cellAsExported, needsGuard } from '../../../shared/formula-guard'
import { formatOfPath } from '../../../shared/output-formats'
import { encoderOf, exportTables, optionsWith, problemOf, rowsOf, scratchFolder, tableOf } from './harness'

async function written(columns, cells, options = {}) {
  const path = join(scratchFolder(), 'out')
  await exportTables(path, [[tableOf(columns), cells]], options, 2)
  return fs.readFileSync(path)
}
const text = async (...args) => (await written(...args)).toString()

describe('CSV', () => {
  it('quotes only what needs it, and ends every line', async () => {
    const cells = ['00731', 'a,b', 'say "hi"', 'two\nlines', 'cr\r', ' left', 'right ', '\ufeffmark', 'a\tb', '']
    expect(
      await text(
        ['n', 'v'],
        cells.map((cell) => ['1', cell]),
      ),
    ).toBe(
      'n,v\r\n1,00731\r\n1,"a,b"\r\n1,"say ""hi"""\r\n1,"two\nlines"\r\n1,"cr\r"\r\n1," left"\r\n1,"right "\r\n1,"\ufeffmark"\r\n1,a\tb\r\n1,\r\n',
    )
  })

  it('keeps a row whose only cell is empty', async () => {
    expect(await text(['v'], [[''], ['a'], ['']])).toBe('v\r\n""\r\na\r\n""\r\n')
  })

  it('writes the header of a table with no rows', async () => {
    expect(await text(['a', 'b'], [])).toBe('a,b\r\n')
  })

  it.each([
    [{ delimiter: ';' }, 'a;b\r\n1,5;\r\n'],
    [{ quoting: 'all' }, '"a","b"\r\n"1,5",""\r\n'],
    [{ lineEnd: 'lf' }, 'a,b\n"1,5",\n'],
    [{ header: false }, '"1,5",\r\n'],
    [{ bom: true, header: false }, '\ufeff"1,5",\r\n'],
    [{ format: 'tsv', delimiter: ';' }, 'a\tb\r\n1,5\t\r\n'],
  ])('follows the option %j', async (options, expected) => {
    expect(await text(['a', 'b'], [['1,5', '']], options)).toBe(expected)
  })

  it.each(['', '"', '\n', '||'])('refuses the delimiter %j', async (delimiter) => {
    expect(await problemOf(text(['a'], [], { delimiter }))).toMatchObject({ kind: 'usage' })
  })

  it('gives the preview the text of some rows, as CSV where the format is not text', async () => {
    const table = tableOf(['=a', 'b,c'])
    const textOf = (changes) => textOfRows(table, rowsOf([['1', '2']]), optionsWith(changes))
    expect(await textOf({ bom: true })).toBe('\'=a,"b,c"\r\n1,2\r\n')
    expect(await textOf({ format: 'xlsx' })).toBe('\'=a,"b,c"\r\n1,2\r\n')
    expect(await textOf({ format: 'jsonl' })).toBe('{"=a":"1","b,c":"2"}\n')
  })
})

describe('output encodings', () => {
  it.each([
    [{ encoding: 'windows-1252', bom: true }, 'e90ae90ae90ae90a'],
    [{ encoding: 'utf-16be' }, '00e9000a'.repeat(4)],
    [{ encoding: 'utf-16le', bom: true }, `fffe${'e9000a00'.repeat(4)}`],
    [{ encoding: 'UTF-16' }, `fffe${'e9000a00'.repeat(4)}`],
  ])('writes %j, with at most one mark', async (options, hex) => {
    expect((await written(['é'], [['é'], ['é'], ['é']], { ...options, lineEnd: 'lf' })).toString('hex')).toBe(hex)
  })

  it.each(OUTPUT_ENCODINGS.map(({ name }) => name))('writes %s, which the menu offers', async (encoding) => {
    expect((await text(['a'], [['b?']], { encoding })).replaceAll('\0', '')).toBe('a\r\nb?\r\n')
  })

  it.each([
    ['windows-1252', 'Łódź', '"Ł" (U+0141)'],
    ['windows-1252', 'a\ufffd', '"\ufffd" (U+FFFD)'],
    ['shift_jis', '日本😀', '"😀" (U+1F600)'],
  ])('names the cell and character that %s lacks in %s', async (encoding, cell, character) => {
    const encode = await encoderOf(tableOf(['a', 'b']), optionsWith({ encoding }))
    const message = `The cell holds the character ${character}, which the encoding ${encoding} does not have.`
    expect(() =>
      encode(
        rowsOf([
          ['?', ''],
          ['', ''],
          ['x', cell],
        ]),
      ),
    ).toThrow(expect.objectContaining({ message, row: 2, column: 1 }))
  })

  it('refuses a column name that the encoding lacks', async () => {
    expect(await problemOf(text(['цена'], [], { encoding: 'latin1' }))).toMatchObject({
      message: 'The column name "цена" holds the character "ц" (U+0446), which the encoding latin1 does not have.',
      remedy: { action: 'choose-output-encoding' },
    })
  })

  it.each(['klingon', 'base64'])('refuses the encoding %s', async (encoding) => {
    expect((await problemOf(text(['a'], [], { encoding }))).message).toBe(
      `Rowan cannot write the encoding "${encoding}".`,
    )
  })
})

describe('the formula guard', () => {
  it.each(['=1+1', '@cmd\nmore', '-2+3', '+1-1', '+A1', '-1\n=2', '\tx', '\rx', '--', '- item', '+44 20 7946|calc'])(
    'guards %j',
    (cell) => expect(needsGuard(cell)).toBe(true),
  )

  it.each([
    '',
    'a=1',
    '-4.5',
    '+3',
    '-.5',
    '-1.234,50',
    '-1e-7',
    '-5%',
    '+44 20 7946 0000',
    '+1 (555) 010-0199',
    '-',
    '+',
  ])('leaves %j', (cell) => expect(needsGuard(cell)).toBe(false))

  it('counts cells and column names', async () => {
    const path = join(scratchFolder(), 'out.csv')
    const encode = await encoderOf(tableOf(['a']), optionsWith())
    expect(encode(rowsOf([['=1'], ['-1'], ['@a']])).guarded).toBe(2)
    expect((await exportTables(path, [[tableOf(['@id']), [['=a\nb']]]])).guarded).toBe(1)
    expect(fs.readFileSync(path, 'utf8')).toBe('\'@id\r\n"\'=a\nb"\r\n')
  })

  it('applies to CSV and TSV only, and can be turned off', () => {
    const options = [{}, { format: 'tsv' }, { format: 'xlsx' }, { format: 'jsonl' }, { formulaGuard: false }]
    expect(options.map((each) => cellAsExported('=1', optionsWith(each)))).toEqual(["'=1", "'=1", '=1', '=1', '=1'])
  })
})

describe('JSON Lines', () => {
  it('keeps text as text, numbers digit for digit, and the order of the columns', async () => {
    const columns = ['__proto__', '2', { name: 'n', type: 'number' }, { name: 'd', type: 'date', pattern: 'yyyy' }]
    const cells = [
      ['=a\n"b"', '007', '12345678901234567890.50', '2024'],
      ['', '', '', ''],
      ['', '', { misfit: '1.5' }, { misfit: 'soon' }],
    ]
    const lines = await text(columns, cells, { format: 'jsonl', bom: true, encoding: 'utf-16le' })
    expect(lines).toBe(
      '{"__proto__":"=a\\n\\"b\\"","2":"007","n":12345678901234567890.50,"d":"2024"}\n' +
        '{"__proto__":"","2":"","n":null,"d":null}\n' +
        '{"__proto__":"","2":"","n":"1.5","d":"soon"}\n',
    )
    expect(JSON.parse(lines.split('\n')[0])[2]).toBe('007')
  })

  it('escapes as JSON.stringify does, in values of any length', async () => {
    const unit = fc.constantFrom(...'ab "\\/\n\t\0\x1f\x7f\u2028é東😀')
    const values = fc.sample(fc.string({ unit, maxLength: 40, size: 'max' }), { seed: 1, numRuns: 200 })
    const cells = [...values, values.join('').repeat(90), '\0'.repeat(100_000)].map((value) => [value, '', value])
    const expected = cells.map(([a, é, c]) => `${JSON.stringify({ a, é, c })}\n`).join('')
    expect((await text(['a', 'é', 'c'], cells, { format: 'jsonl' })) === expected).toBe(true)
  })

  it('quotes what JSON would not take for a number', async () => {
    const cells = ['-0.5', '007', '1.', '.5', '-', '1e3', '+1'].map((cell) => [cell])
    const lines = await text([{ name: 'n', type: 'number' }], cells, { format: 'jsonl' })
    expect(lines.match(/(?<=:).*(?=})/g)).toEqual(['-0.5', '"007"', '"1."', '".5"', '"-"', '"1e3"', '"+1"'])
  })
})

it('picks the format by the extension', () => {
  const paths = ['a.CSV', 'a.tsv', 'a.b.xlsx', 'a.db', 'a.ndjson', 'a.xls', 'a.csv/b']
  expect(paths.map(formatOfPath)).toEqual(['csv', 'tsv', 'xlsx', 'sqlite', 'jsonl', null, null])
})

it.each(['yaml', 'constructor'])('refuses the format %s, and does not write CSV in its place', async (format) => {
  const folder = scratchFolder()
  const problem = await problemOf(exportTables(join(folder, 'out'), [[tableOf(['a']), [['1']]]], { format }))
  expect(problem.message).toBe(`Rowan cannot write a format called "${format}".`)
  expect(fs.readdirSync(folder)).toEqual([])
})
