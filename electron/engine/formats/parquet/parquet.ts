import type { SchemaElement } from 'hyparquet-writer'
import { RowanError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import { outputFault } from '../../../files/faults'
import type { Sink } from '../../../files/sinks'
import type { Target } from '../../../files/target'
import type { TableSpec } from '../../plan/table-spec'
import type { Encoded, Writer } from '../format'
import { ScratchFile } from '../scratch-file'
import { openTableFiles } from '../text-writer'
import { decodeBatch, typedColumn } from './batch'
import type { Needs } from './column-storage'
import { typedPage } from './pages'
import { MAGIC, RowGroupWriter } from './row-groups'

/** For the row groups of all the tables together, compressed. */
const GROUP_BYTES = 16 << 20
const TEXT = {
  type: 'BYTE_ARRAY',
  repetition_type: 'REQUIRED',
  converted_type: 'UTF8',
  logical_type: { type: 'STRING' },
} as const

/** Nothing says that a column of numbers without any is of whole ones, and the next file's may well have cents. */
const EMPTY_NUMBERS = { scale: 2 }

/** What is known of a typed column's cells: see `TypedColumn.measure`. */
interface Measured {
  needs: Needs
  unfit?: string
}

/** One table's file, with the storage of each column settled. */
function startFile(table: TableSpec, measured: Measured[], sink: Sink, groupBytes: number) {
  const notices: Notice[] = []
  const storages = table.columns.map((column, index) => {
    const typed = typedColumn(column)
    const { needs, unfit } = measured[index]
    const assumed = column.type === 'number' && !needs.filled && EMPTY_NUMBERS
    // A column with no rows needs what no cells do.
    const storage = typed?.storage({ ...typed.measure(Buffer.alloc(0), 0).needs, ...needs, ...assumed })
    const subject = `The column ${column.name}${table.name && ` of ${table.name}`}`
    if (typeof storage !== 'string') {
      const message = `${subject} is stored as days, without their offsets from UTC: Parquet has no place for those.`
      if (storage?.dropsOffsets) notices.push({ code: 'offsets-left-out', message })
      return storage
    }
    const example = unfit ? ` The first that does not fit is "${unfit}".` : ''
    notices.push({ code: 'kept-as-text', message: `${subject} is stored as text: ${storage}${example}` })
    return undefined
  })
  const elements = table.columns.map(({ name }, index): SchemaElement => {
    const storage = storages[index]
    return storage ? { name, repetition_type: 'OPTIONAL', ...storage.element } : { name, ...TEXT }
  })
  const groups = new RowGroupWriter(sink, elements, groupBytes)
  const add = (bytes: Uint8Array, rows: number) =>
    groups.add(
      decodeBatch(bytes).map((part, column) =>
        'body' in part ? part : typedPage(part.texts, part.parsed, rows, storages[column]),
      ),
      rows,
    )
  return { add, finish: () => groups.finish(), notices }
}

/**
 * Writes a file for each table. A table of text goes straight out, a row group at a time. One with numbers or dates
 * waits in a scratch file, since its last row may be the one that needs another decimal place.
 */
export async function openParquet(target: Target, tables: TableSpec[]): Promise<Writer> {
  const { files, sinks } = await openTableFiles(
    target,
    tables,
    tables.map(() => MAGIC),
  )
  const groupBytes = Math.max(GROUP_BYTES / tables.length, 1 << 20)
  const measured = tables.map(({ columns }) => columns.map((): Measured => ({ needs: {} })))
  const start = (table: number) => startFile(tables[table], measured[table], sinks[table], groupBytes)
  const direct = tables.map(({ columns }, table) =>
    columns.every(({ type }) => type === 'text') ? start(table) : null,
  )
  const waiting = tables.map((): { at: number; size: number; rows: number }[] => [])
  let scratch: { file: ScratchFile; shownPath: string } | null = null

  async function putAside(table: number, { bytes, rows }: Encoded): Promise<void> {
    for (const [column, part] of decodeBatch(bytes).entries()) {
      if (!('needs' in part)) continue
      const all = measured[table][column]
      all.unfit ??= part.unfit
      for (const [need, amount] of Object.entries(part.needs)) all.needs[need] = Math.max(all.needs[need] ?? 0, amount)
    }
    if (!scratch) {
      const { scratch: path, shownPath } = await files.workFiles()
      scratch = { file: new ScratchFile(path), shownPath }
    }
    waiting[table].push({ at: scratch.file.append(bytes), size: bytes.length, rows })
  }

  async function finishTable(table: number): Promise<Notice[]> {
    const file = direct[table] ?? start(table)
    const buffer = Buffer.allocUnsafeSlow(waiting[table].reduce((most, { size }) => Math.max(most, size), 0))
    for (const { at, size, rows } of waiting[table]) {
      scratch?.file.read(at, buffer.subarray(0, size))
      await file.add(buffer.subarray(0, size), rows)
    }
    await file.finish()
    return file.notices
  }

  async function abort(): Promise<void> {
    scratch?.file.close()
    await files.abort()
  }

  async function fail(error: unknown): Promise<never> {
    await abort()
    throw error instanceof RowanError
      ? error
      : outputFault(error, scratch?.shownPath ?? ('path' in target ? target.path : null))
  }

  return {
    write: (table, encoded) =>
      (direct[table]?.add(encoded.bytes, encoded.rows) ?? putAside(table, encoded)).catch(fail),
    attach: files.attach,
    abort,
    async finish() {
      const notices: Notice[] = []
      for (const table of tables.keys()) notices.push(...(await finishTable(table).catch(fail)))
      scratch?.file.close()
      return { files: await files.finish(), guarded: 0, notices }
    },
  }
}
