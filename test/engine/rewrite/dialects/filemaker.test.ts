import { expect, test } from 'vitest'
import { rowsOf } from '../every-way'

const column = (text) =>
  `<COL>${text
    .split('+')
    .map((each) => `<DATA>${each}</DATA>`)
    .join('')}</COL>`
const result = (names, ...rows) =>
  `<FMPXMLRESULT xmlns="http://www.filemaker.com/fmpxmlresult"><ERRORCODE>0</ERRORCODE>
  <METADATA>${names.map((name) => `<FIELD EMPTYOK="YES" NAME="${name}" TYPE="TEXT"/>`).join('')}</METADATA>
  <RESULTSET>${rows.map((row, i) => `<ROW RECORDID="${i}">${row.map(column).join('')}</ROW>`).join('')}</RESULTSET>
  </FMPXMLRESULT>`

test('columns take the names of the fields, and a repeating field is numbered', async () => {
  expect(await rowsOf(result(['Full name', 'Calls::Note'], ['Ann', 'a+b'], ['', 'c']))).toEqual([
    'RECORDID,Full name,Calls::Note_1,Calls::Note_2',
    '0,Ann,a,b',
    '1,,c,',
  ])
})

test('one row is the record, and a value with no field is kept', async () => {
  expect(await rowsOf(result(['a', 'b'], ['1', '2', '3']))).toEqual(['RECORDID,a,b,DATA', '0,1,2,3'])
})
