import { expect, test } from 'vitest'
import { resultOf } from '../../electron/jobs/batch/convert-each'
import { jobFileShape, outcomeShape } from '../../electron/jobs/stored-shapes'
import { rowsInTables } from '../../shared/wording'

const readBack = (result) =>
  jobFileShape.parse({ index: 0, name: 'a.xml', state: 'done', fraction: 1, attempt: null, problem: null, result })
    .result

test("the history keeps the rows of each file's linked tables", () => {
  const outcome = outcomeShape.parse({ files: ['a.xlsx'], rows: 1, linkedTables: [{ name: 'line', rows: 4 }] })
  expect(rowsInTables(readBack(resultOf(outcome)))).toBe('5 rows in 2 tables')
})

test('an entry that was stored without them opens unchanged', () => {
  const stored = { output: 'a.xlsx', rows: 1, leftOut: 0, notices: [] }
  expect(readBack(stored)).toStrictEqual(stored)
  expect(rowsInTables(stored)).toBe('1 row')
})
