import { readFileSync } from 'node:fs'
import readExcelFile from 'read-excel-file/node'
import initSqlJs from 'sql.js'

/** By sheet, the rows with their header. A date is given in ISO 8601. */
export async function readSheets(path) {
  const sheets = await readExcelFile(path, { trim: false })
  const plain = (cell) => (cell instanceof Date ? cell.toISOString() : cell)
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data.map((row) => row.map(plain))]))
}

/** By table, the rows with their header, read by another build of SQLite than the one that wrote them. */
export async function readDatabase(path) {
  const database = new (await initSqlJs()).Database(readFileSync(path))
  const [{ values: names }] = database.exec("SELECT name FROM sqlite_schema WHERE type = 'table'")
  const tables = names.map(([name]) => {
    const [{ columns, values }] = database.exec(`SELECT * FROM "${name}" ORDER BY rowid`)
    return [name, [columns, ...values]]
  })
  database.close()
  return Object.fromEntries(tables)
}
