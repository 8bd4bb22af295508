import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import readExcelFile from 'read-excel-file/node'
import initSqlJs from 'sql.js'
import { onTestFinished } from 'vitest'
import yauzl from 'yauzl'
import { encodeAlone } from '../../../electron/engine/formats/format'
import { createEncoder, openWriter } from '../../../electron/engine/formats/formats'
import { defaultMapping } from '../../../shared/mapping'

export function scratchFolder() {
  const folder = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'rowan-test-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

export const optionsWith = (changes = {}) => ({ ...defaultMapping().output, ...changes })
export const fileTarget = (path, changes = {}) => ({ path, overwrite: true, protect: [], ...changes })

/** A column is a name, for text, or a whole spec. */
export const tableOf = (columns, name = '') => ({
  name,
  columns: columns.map((column) => (typeof column === 'string' ? { name: column, type: 'text' } : column)),
})

/** A cell is a text, or `{ misfit: text }`. */
export const rowsOf = (cells) => ({
  count: cells.length,
  width: cells[0]?.length ?? 0,
  text: (row, column) => cells[row][column].misfit ?? cells[row][column],
  isMisfit: (row, column) => cells[row][column].misfit !== undefined,
})

export async function encoderOf(table, options) {
  const encoder = await createEncoder(table, options)
  return (rows) => encodeAlone(encoder, rows)
}

/** Writes `[table, cells]` pairs, and leaves the writer open. */
export async function startExport(target, tables, changes = {}, batchSize = 1000) {
  const options = optionsWith(changes)
  const specs = tables.map(([table]) => table)
  const writer = await openWriter(typeof target === 'string' ? fileTarget(target) : target, specs, options)
  try {
    for (const [index, [table, cells]] of tables.entries()) {
      const encode = await encoderOf(table, options)
      for (let at = 0; at < cells.length; at += batchSize) {
        await writer.write(index, encode(rowsOf(cells.slice(at, at + batchSize))))
      }
    }
  } catch (error) {
    // Windows cannot remove a folder while a file in it is open.
    await writer.abort()
    throw error
  }
  return writer
}

export const exportTables = async (...args) => (await startExport(...args)).finish()

export const problemOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error.problem ?? Promise.reject(error),
  )

/** Every file of a folder, hidden ones too, with its text. */
export const contentsOf = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]))

export async function readWorkbook(path) {
  const sheets = await readExcelFile(path, { trim: false })
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]))
}

export function readZipEntry(path, name) {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(fs.readFileSync(path), (error, zip) => {
      if (error) return reject(error)
      zip.on('entry', (entry) => {
        if (entry.fileName !== name) return
        zip.openReadStream(entry, async (_, stream) => resolve(Buffer.concat(await stream.toArray()).toString()))
      })
    })
  })
}

/** Through another build of SQLite than the one that wrote the file. */
export async function query(path, sql) {
  const database = new (await initSqlJs()).Database(fs.readFileSync(path))
  const [result] = database.exec(sql)
  database.close()
  return result?.values ?? []
}
