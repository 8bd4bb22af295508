import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { inspect, listInputs } from '../../../../electron/engine'
import { mappingWith } from '../../convert-text'
import { folderOf, inputOf, zipOf } from '../../input/scratch'
import { convertCsv, refusalOfCsv } from './convert-csv'

const TREES = [
  ['id', 'Common name', 'height'],
  ['007', 'Frêne', '21.50'],
  ['8', 'Elm', ''],
  ['9', 'Oak', '30'],
]
const lines = (delimiter = ',', end = '\n', rows = TREES) => rows.map((row) => row.join(delimiter) + end).join('')
const CLEAN = lines()

describe('a file as people save it', () => {
  it.each([
    ['semicolons', lines(';', '\r\n')],
    ['tabs', lines('\t')],
    ['bars', lines('|')],
    ['CR alone', lines(',', '\r')],
    ['CR CR LF', lines(',', '\r\r\n')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n')],
    ['no last line end', CLEAN.trimEnd()],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['every cell quoted', `\ufeff${lines('","', '"\r\n').replace(/^(?=.)/gm, '"')}`],
    ['UTF-16', iconv.encode(lines('\t', '\r\n'), 'utf-16le', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
    ['a sep= line', `sep=^\r\n${lines('^')}`],
    ['blank lines', `\n\n${lines(',', '\n \n')}`],
    ['a separator after each row', lines(',', ',\n')],
    ['a separator after each row of data', CLEAN.replace(/(\d|,)\n/g, '$1,\n')],
    ['gzip', gzipSync(CLEAN)],
  ])('gives the clean table, without a word, with %s', async (_, content) => {
    const { table, said } = await convertCsv(content)
    expect({ table, said }).toEqual({ table: TREES, said: {} })
  })

  it.each([
    [`Trees of Ely\n${CLEAN}`, 'title-rows', 'on line 2. Left out as a title above it: "Trees of Ely".'],
    [`Trees,,\n,,\n${CLEAN}`, 'title-rows', 'on line 3'],
    [
      `Park;Ely\nDate;1.2.2024\n\n${lines(';')}`,
      'title-rows',
      '2 title rows above it: "Park Ely" and "Date 1.2.2024".',
    ],
    [`Trees, by height\n${lines('\t')}`, 'title-rows', '"Trees, by height"'],
    [`${CLEAN},,\n,,\n`, 'empty-rows', 'Passed over 2 rows of empty cells (lines 5 and 6).'],
    [CLEAN.replace('8,', '\ufeffid,Common name,height\n8,'), 'repeated-header', 'comes again (line 3)'],
  ])('gives the clean table, and says what it passed over: %j', async (content, code, message) => {
    const { table, said } = await convertCsv(content)
    expect({ table, said }).toEqual({ table: TREES, said: { [code]: expect.stringContaining(message) } })
  })

  it('asks which code page a file is in, and reads it when told', async () => {
    const content = iconv.encode(CLEAN, 'windows-1252')
    expect(await refusalOfCsv(content)).toMatchObject({
      kind: 'encoding',
      place: { line: 2, column: 7 },
      remedy: { suggestions: expect.arrayContaining(['windows-1252']) },
    })
    expect((await convertCsv(content, { input: { encoding: 'windows-1252' } })).table).toEqual(TREES)
  })

  it('is not misled by decimal commas or joined values, and names a real doubt', async () => {
    expect((await convertCsv('a;b\n1,5;2,5\n3,5;4,5\n')).table[1]).toEqual(['1,5', '2,5'])
    expect((await convertCsv('a,b\nx|y|z,1\nx|y|z,2\n')).table[1]).toEqual(['x|y|z', '1'])
    expect((await convertCsv('name\nAsh\nElm, wych\nOak\n')).table[2]).toEqual(['Elm, wych'])
    const doubtful = 'Price, net;Count\n1,5;2\n'
    expect((await convertCsv(doubtful)).said['delimiter-doubt']).toContain('by semicolons or by commas')
    const told = await convertCsv(doubtful, { input: { delimiter: ',' } })
    expect([told.table[0], told.said['delimiter-doubt']]).toEqual([['Price', ' net;Count'], undefined])
  })
})

describe('the header', () => {
  it('names the columns exactly, and values stay as written', async () => {
    const names = ['@id', 'a/b[2]', ' Unit  price ', '2024', 'x:y', '_x0020_', 'row', 'a\nb', '😀', 'Row', '#csv', '..']
    const values = names.map((_, index) => [' 01 ', '1e3', '  ', 'a\r\nb', '&amp;', '<b>', '\u0001'][index % 7])
    const { table } = await convertCsv(lines('","', '"\n', [names, values]).replace(/^|(?<="\n)(?=.)/g, '"'))
    expect(table).toEqual([names, values])
  })

  it('numbers empty and repeated names, and keeps the written ones', async () => {
    const { table, said } = await convertCsv(',a,a,a_2,column_1\n1,2,3,4,5\n')
    expect(table[0]).toEqual(['column_1_', 'a', 'a_3', 'a_2', 'column_1'])
    expect(said['repeated-names']).toContain('"a" more than once')
  })

  it('is missed aloud where the first row is data', async () => {
    const { table, said } = await convertCsv(lines(',', '\n', TREES.slice(1)))
    expect(table).toEqual([['column_1', 'column_2', 'column_3'], ...TREES.slice(1)])
    expect(Object.keys(said)).toEqual(['no-header'])
  })

  it.each(['name,2023,2024\nAsh,1,2\n', ',value\n0,a\n1,b\n', 'kind,name\nkind,Ash\n', 'a,b,c\nx,,\ny,,\n'])(
    'is the first row of %j',
    async (content) => {
      const { summary, said } = await convertCsv(content)
      expect([summary.rows, said]).toEqual([content.split('\n').length - 2, {}])
    },
  )

  it('is in doubt over one column with a title, and white space around it is pointed out', async () => {
    expect((await convertCsv('Members\n\nname\nAnn\nBo\n')).said['header-doubt']).toContain('"Members" was taken')
    expect((await convertCsv('a, b\n1, 2\n')).said['padded-names']).toContain('the name " b"')
  })

  it('gives the names by which columns are chosen', async () => {
    const columns = [
      ['tree', 'Common name'],
      ['n', '@id'],
    ]
    expect((await convertCsv('@id,Common name\n1,Ash\n', { columns })).text).toBe('tree,n\r\nAsh,1\r\n')
  })

  it('is where the user says', async () => {
    expect((await convertCsv('a,b\nc,d\n', { input: { headerLine: 0 } })).summary.rows).toBe(2)
    expect((await convertCsv('a,b\n1,2\n3,4\n', { input: { headerLine: 2 } })).text).toBe('1,2\r\n3,4\r\n')
    expect((await refusalOfCsv('a,b\n', { input: { headerLine: 5 } })).message).toContain('no header on line 5')
  })

  it('alone gives a table with no rows', async () => {
    expect((await convertCsv('id,Common name\n')).text).toBe('id,Common name\r\n')
    expect((await refusalOfCsv(',,\n')).message).toBe('The file holds no rows.')
  })
})

describe('a faulty row', () => {
  it('keeps every cell, and is named by its line', async () => {
    const { table, said } = await convertCsv('a,b,c\n"1\n1",2,3\n4\n5,6,7,8,9\n1,2,3\n4,5,6\n')
    expect(table.slice(0, 4)).toEqual([
      ['a', 'b', 'c', 'column_4', 'column_5'],
      ['1\n1', '2', '3', '', ''],
      ['4', '', '', '', ''],
      ['5', '6', '7', '8', '9'],
    ])
    expect(said).toEqual({
      'short-rows': expect.stringContaining('1 row has too few cells (line 4)'),
      'long-rows': expect.stringContaining('1 row has too many cells (line 5)'),
    })
  })

  it.each([
    ['a,b\n1,"open\n2,x\n', 'never closed', '"open'],
    ['a,b\n1,"open\n2,"x"\n', 'not closed at the end of the cell', '"open'],
    ['a,b\r\n1,"Big" Al\r\n2,x\r\n', 'not closed at the end of the cell', '"Big" Al'],
  ])('with a stray quote stops the run, and repair reads it as written: %j', async (content, message, cell) => {
    expect(await refusalOfCsv(content)).toMatchObject({
      kind: 'malformed',
      message: expect.stringContaining(message),
      place: { line: 2, column: 3 },
      remedy: { action: 'repair' },
    })
    const { table, summary } = await convertCsv(content, { input: { repair: true } })
    expect(table.slice(1)).toEqual([
      ['1', cell],
      ['2', 'x'],
    ])
    expect(summary.mends).toMatchObject([{ line: 2, column: 3 }])
  })

  it('with a stray quote in the header is repaired too', async () => {
    expect((await convertCsv('"a;b\n1;2\n', { input: { repair: true } })).text).toBe('"""a",b\r\n1,2\r\n')
  })

  it('with a stray byte among UTF-8 is repaired', async () => {
    const content = Buffer.concat([Buffer.from('a,b\nZoë,Köln\n1,caf'), Buffer.of(0xe9), Buffer.from('\n')])
    expect(await refusalOfCsv(content)).toMatchObject({ place: { line: 3, column: 6 }, remedy: { action: 'repair' } })
    const { table, summary } = await convertCsv(content, { input: { repair: true } })
    expect([table[2], summary.mends]).toMatchObject([['1', 'café'], [{ line: 3, column: 6 }]])
  })

  it('is refused past the limit of columns', async () => {
    expect(await refusalOfCsv(`a,b\n1,2\n${'x,'.repeat(17_000)}\n1,2\n1,2\n`)).toMatchObject({
      kind: 'limit',
      place: { line: 3 },
    })
  })
})

describe('which files are CSV', () => {
  it('goes by the content, but never for a file named as XML', async () => {
    expect((await convertCsv(CLEAN, { file: 'trees.txt' })).table).toEqual(TREES)
    expect((await convertCsv(await zipOf({ 'a.csv': CLEAN }), { file: 'a.zip' })).table).toEqual(TREES)
    expect((await convertCsv('<r><a>1,2</a><a>3,4</a></r>')).table).toEqual([['a'], ['1,2'], ['3,4']])
    expect((await refusalOfCsv(CLEAN, { file: 'a.xml' })).remedy).toEqual({ action: 'read-as-csv' })
    expect((await convertCsv(CLEAN, { file: 'a.xml', input: { format: 'csv' } })).table).toEqual(TREES)
    expect((await refusalOfCsv('%PDF-1.7\n')).message).toBe('This is a PDF document, not CSV.')
    expect((await refusalOfCsv('<?xml version="1.0"?><a/>', { input: { format: 'csv' } })).message).toBe(
      'This is XML, not CSV.',
    )
  })

  it('takes them from a folder only when asked', async () => {
    const folder = folderOf({
      'a.xml': '<a/>',
      'b.csv': CLEAN,
      'c.zip': await zipOf({ 'd.TSV': CLEAN, 'e.xml': '<a/>' }),
    })
    const namesOf = async (format) => (await listInputs([folder], format)).inputs.map(({ name }) => name)
    expect(await namesOf()).toEqual(['a.xml', 'c.zip/e.xml'])
    expect(await namesOf('csv')).toEqual(['b.csv', 'c.zip/d.TSV'])
  })

  it('merges files by column name, each with its own separator', async () => {
    const { text } = await convertCsv(['a,b\n1,2\n', 'b;c;a\n3;4;5\n'])
    expect(text).toBe('source_file,a,b,c\r\n1.csv,1,2,\r\n2.csv,5,3,4\r\n')
  })

  it.each(['a\nx\n', 'key,value\nname,Ash\n', 'name,value\na,1\nb,2\nc,3\n'])(
    'has the row as the record of %j',
    async (content) => {
      const { table, candidates } = await inspect([inputOf(content, 'a.csv')], mappingWith())
      expect([table.record, candidates[0].path]).toEqual(['/#csv/row', '/#csv/row'])
    },
  )

  it('takes filters, transforms and a saved mapping like any other input', async () => {
    const { summary, text } = await convertCsv(CLEAN, {
      filter: { match: 'all', conditions: [{ column: { name: 'height' }, operator: 'greater', value: '25' }] },
      transformsByName: [{ name: 'Common name', transforms: [{ kind: 'upper' }] }],
    })
    expect(text).toBe('id,Common name,height\r\n9,OAK,30\r\n')
    const later = await convertCsv('height;Common name;id\n40;Fir;1\n', summary.mapping)
    expect(later.text).toBe('id,Common name,height\r\n1,FIR,40\r\n')
  })
})
