import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readCsv } from '../read-csv'
import { workspace } from './workspace'

const FOLDER = join(import.meta.dirname, '../cases')
const CASES = JSON.parse(readFileSync(join(FOLDER, 'index.json'), 'utf8'))

/** What a case in `index.json` may say of the result. A key that is not here fails its test. */
const CHECKS = {
  /** The exact table, header first. */
  table: (wanted, { header, rows }) => expect([header, ...rows]).toEqual(wanted),
  rows: (wanted, { rows }) => expect(rows).toHaveLength(wanted),
  /** For each row, values that are whole cells of it. */
  cells(wanted, { rows }) {
    for (const [at, values] of wanted.entries()) expect(rows[at]).toEqual(expect.arrayContaining(values))
  },
  /** For each row, values that are not. */
  absent(wanted, { rows }) {
    for (const [at, values] of wanted.entries()) expect(rows[at].filter((cell) => values.includes(cell))).toEqual([])
  },
  /** Groups of values that share a column. */
  same_column(wanted, { header, rows }) {
    const columns = header.map((_, at) => rows.map((row) => row[at]))
    for (const values of wanted) expect(columns).toContainEqual(expect.arrayContaining(values))
  },
  /** For each pattern, a column whose name matches it holds exactly these values. */
  columns(wanted, { header, rows }) {
    for (const [pattern, values] of Object.entries(wanted)) {
      const named = header.flatMap((name, at) => (new RegExp(pattern).test(name) ? [rows.map((row) => row[at])] : []))
      expect(named, pattern).toContainEqual(values)
    }
  },
  most_columns: (wanted, { header }) => expect(header.length).toBeLessThanOrEqual(wanted),
  /** `[text, times]`, for a cell that is too long to write out. */
  long_cell: ([text, times], { rows }) => expect(rows.flat().includes(text.repeat(times))).toBe(true),
  /** A pattern that standard error matches. */
  notice: (wanted, { stderr }) => expect(stderr).toMatch(new RegExp(wanted, 'i')),
}

// `refuse` is the line at which the file is refused. The checks then apply to a run with --repair.
test.for(CASES)('$name', async ({ name: _name, file, record, args = [], refuse, ...wanted }) => {
  const space = workspace()
  const command = ['convert', join(FOLDER, file), '-o', 'out.csv', ...args, ...(record ? ['--record', record] : [])]
  if (refuse) {
    expect(await space.rowan(...command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${file}:${refuse}:`),
    })
    expect(space.list()).toEqual([])
    command.push('--repair')
  }
  const { status, stderr } = await space.rowan(...command)
  expect(status, stderr).toBe(0)
  const [header, ...rows] = readCsv(space.read('out.csv'))
  expect(new Set(header).size).toBe(header.length)
  expect(rows.filter((row) => row.length !== header.length)).toEqual([])
  expect(Object.keys(wanted)).not.toEqual([])
  for (const [key, value] of Object.entries(wanted)) CHECKS[key](value, { header, rows, stderr })
})
