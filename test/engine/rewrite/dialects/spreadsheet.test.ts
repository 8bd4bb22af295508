import { describe, expect, test } from 'vitest'
import { convertEveryWay, rowsOf } from '../every-way'

const SS = 'urn:schemas-microsoft-com:office:spreadsheet'
const cell = (text, attributes = '', more = '') =>
  `<Cell ${attributes}><Data ss:Type="String">${text}</Data>${more}</Cell>`
/** Cells are written out, or given as text between bars. */
const row = (cells) =>
  `<Row>${(Array.isArray(cells) ? cells : cells.split('|').map((text) => cell(text))).join('')}</Row>\n`
const sheet = (name, ...rows) => `<Worksheet ss:Name="${name}"><Table>${rows.map(row).join('')}</Table></Worksheet>`
const workbook = (...sheets) => `<Workbook xmlns="${SS}" xmlns:ss="${SS}">${sheets.join('')}</Workbook>`
const oneSheet = (...rows) => workbook(sheet('S', ...rows))

describe('cells', () => {
  test('keep their column across gaps and merges', async () => {
    const xml = oneSheet(
      'Part|Bin|Note|Count',
      [cell('Hinge'), cell('4', 'ss:Index="4"')],
      [cell('Latch'), cell('on order', 'ss:MergeAcross="1"'), cell('9')],
      ['<Cell/>', cell('B7', 'ss:MergeDown="1"'), cell('x'), cell('1')],
      [cell('Pin'), cell('y', 'ss:Index="3"')],
    )
    expect(await rowsOf(xml)).toEqual(['Part,Bin,Note,Count', 'Hinge,,,4', 'Latch,on order,,9', ',B7,x,1', 'Pin,,y,'])
  })

  test('give rich text whole, and links and comments beside it', async () => {
    const rich = '<Cell><ss:Data xmlns="http://www.w3.org/TR/REC-html40">a <B>big</B> one</ss:Data></Cell>'
    const noted = cell('4', 'ss:HRef="#S!A1"', '<Comment><Data>check</Data></Comment>')
    expect(await rowsOf(oneSheet('Part|Count', [rich, noted]))).toEqual([
      'Part,Count_link,Count_comment,Count',
      'a big one,#S!A1,check,4',
    ])
  })

  test('beyond the header get a column, also far down', async () => {
    const rows = await rowsOf(oneSheet('Part|Count', ...Array(20).fill('Pin|1'), 'Nut|2||late'))
    expect([rows.length, rows[0], rows.at(-1)]).toEqual([22, 'Part,Count,Column_D', 'Nut,2,late'])
  })
})

describe('the header', () => {
  test.each([
    ['blank and equal headings', ['Name||Name|Name_2', 'a|1|b|c'], ['Name,Column_B,Name_3,Name_2', 'a,1,b,c']],
    ['a heading with no values', ['A (kg)|B|C', 'x||1', 'y||2'], ['A (kg),B,C', 'x,,1', 'y,,2']],
    ['years', ['Region|2021|2022', 'North|14|15', 'South|7|8'], ['Region,2021,2022', 'North,14,15', 'South,7,8']],
    ['an empty corner', ['|Mon|Tue', 'Ann|in|out', 'Bo|out|in'], ['Column_A,Mon,Tue', 'Ann,in,out', 'Bo,out,in']],
    ['one column', ['Name', 'Ash', 'Elm'], ['Name', 'Ash', 'Elm']],
    [
      'fewer cells than the rows',
      ['Part|Count', 'Pin|1|x|y', 'Nut|2|z|w'],
      ['Part,Count,Column_C,Column_D', 'Pin,1,x,y', 'Nut,2,z,w'],
    ],
  ])('may have %s', async (_, rows, expected) => {
    expect(await rowsOf(oneSheet(...rows))).toEqual(expected)
  })

  test('may have two tiers', async () => {
    const upper = [cell('Shop', 'ss:MergeDown="1"'), cell('Q1', 'ss:MergeAcross="1"'), cell('Q2', 'ss:MergeAcross="1"')]
    expect(await rowsOf(oneSheet(upper, '|In|Out|In|Out', 'Quay|1|2|3|4'))).toEqual([
      'Shop,Q1 In,Q1 Out,Q2 In,Q2 Out',
      'Quay,1,2,3,4',
    ])
  })

  test('is found under titles, which the account lists', async () => {
    const title = [cell('Stock', 'ss:MergeAcross="2"')]
    const { table, leftOut } = await convertEveryWay(
      oneSheet(title, 'Printed|2024-05-01', '', 'Part|Bin|Count', 'Pin|B2|1'),
    )
    expect(table).toEqual([
      ['Part', 'Bin', 'Count'],
      ['Pin', 'B2', '1'],
    ])
    expect(leftOut).toEqual(['/Workbook/S/Title 3'])
  })

  test.each([
    ['figures', ['Pin|1', 'Nut|2'], ['Pin,1', 'Nut,2']],
    ['a word that recurs', ['Pin|steel', 'Nut|steel'], ['Pin,steel', 'Nut,steel']],
    ['no row below', ['Pin|Nut'], ['Pin,Nut']],
  ])('is not made of a first row with %s', async (_, rows, expected) => {
    expect(await rowsOf(oneSheet(...rows))).toEqual(['Column_A,Column_B', ...expected])
  })
})

describe('several sheets', () => {
  test('with the same headings are one table that names the sheet', async () => {
    const xml = workbook(sheet('May 24', 'Part|Count', 'Pin|1'), sheet('Empty'), sheet('June', 'Count|Part', '2|Nut'))
    expect(await rowsOf(xml)).toEqual(['kind,Part,Count', 'May 24,Pin,1', 'June,Nut,2'])
  })

  test('that differ give the weightiest, and the account lists the other', async () => {
    const xml = workbook(sheet('Staff', 'Name|Age', 'Ann|30'), sheet('Stock', 'Part|Count', 'Pin|1', 'Nut|2'))
    const { record, leftOut, notices } = await convertEveryWay(xml)
    expect({ record, leftOut, notices }).toEqual({
      record: '/Workbook/Stock/Row',
      leftOut: ['/Workbook/Staff/Row/Name 1', '/Workbook/Staff/Row/Age 1'],
      notices: ['workbook'],
    })
    expect(await rowsOf(xml, { record: '/Workbook/Staff/Row' })).toEqual(['Name,Age', 'Ann,30'])
  })
})

test('reads the prefixes, styles and padding rows that LibreOffice writes', async () => {
  const xml = `<?mso-application progid="Excel.Sheet"?><Workbook xmlns="${SS}" xmlns:ss="${SS}">
    <Styles><Style ss:ID="ce1"/></Styles><ss:Worksheet ss:Name="S"><Table ss:StyleID="ta1"><Column ss:Span="1"/>
    ${row('Part|Count')}${row([cell('Pin'), '<Cell ss:Formula="of:=1+1"><Data ss:Type="Number">2</Data></Cell>'])}
    <Row ss:Index="1048576"><Cell ss:Index="1024"/></Row></Table><x:WorksheetOptions xmlns:x="urn:x"/></ss:Worksheet></Workbook>`
  expect(await rowsOf(xml)).toEqual(['Part,Count', 'Pin,2'])
})

test('repair keeps the first rows of a workbook that is cut short', async () => {
  const xml = oneSheet('Part|Count', 'Pin|1', 'Nut|2', 'Cog|3')
  expect(await rowsOf(xml.slice(0, xml.indexOf('>3<')), { input: { repair: true } })).toEqual([
    'Part,Count',
    'Pin,1',
    'Nut,2',
  ])
})
