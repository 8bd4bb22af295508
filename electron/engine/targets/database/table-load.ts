import { startOf } from '../../../../shared/unique-names'
import type { Cell, Connection, NewColumn } from '../../connections/connection'
import { workName } from '../../connections/work-names'
import { decodeRows } from '../../formats/database-rows'
import type { Encoded } from '../../formats/format'
import type { TableSpec } from '../../plan/table-spec'
import { type CellRule, cellRule, UnfitValue } from './cells'
import type { MatchedTable } from './match'
import { loadError, writeNamingRefusal } from './refusals'

/** In a staging table: the row's number in the export, from 1. */
export const ROW = '_rowan_row'
/** Decoded rows take many times the memory of their bytes, so no more than this is decoded at once. */
const DECODED_BYTES = 256 * 1024

export interface Link {
  column: string
  /** The index of the table that it points to. */
  table: number
  optional: boolean
}

/** One table's rows on their way into the database. */
export class TableLoad {
  readonly name: string
  readonly exists: boolean
  readonly columns: string[]
  readonly id: string | null
  readonly links: Link[]
  /** Where its rows end up: the table that exists, or the work table that will take its name. */
  readonly ref: string
  /** The staging table that the rows wait in, if they cannot go straight there. */
  stage: { name: string; ref: string } | null = null
  rows = 0
  private readonly rules: CellRule[]
  private readonly converted: number[]

  constructor(
    private readonly connection: Connection,
    private readonly location: string,
    readonly matched: MatchedTable,
    spec: TableSpec,
  ) {
    this.name = matched.name
    this.exists = matched.exists
    this.columns = matched.columns.map(({ name }) => name)
    this.id = this.columns[spec.columns.findIndex(({ type }) => type === 'id')] ?? null
    this.links = spec.columns.flatMap((column, at) =>
      column.type === 'parent-id' ? { column: this.columns[at], table: column.table, optional: column.optional } : [],
    )
    this.ref = connection.table(this.exists ? this.name : workName(this.name))
    this.rules = matched.columns.map(({ name, existing }, at) => cellRule(name, spec.columns[at], existing, connection))
    this.converted = [...this.rules.keys()].filter((at) => this.rules[at].convert)
  }

  /** A new table's columns, going by the rows so far. */
  typedColumns(): ReturnType<CellRule['column']>[] {
    return this.rules.map((rule) => rule.column())
  }

  /** A new table's columns as its rows arrive in them. */
  arrivingColumns(): NewColumn[] {
    const keepsType = ({ holds }: NewColumn) => holds === 'key' || this.connection.isLooselyTyped
    return this.typedColumns().map((column) => (keepsType(column) ? column : { name: column.name, holds: 'text' }))
  }

  async makeStage(index: number): Promise<void> {
    const { connection } = this
    const { quote, typeOf } = connection
    const name = `_rowan_stage_${index}`
    // Columns that exist lend their types, so that values are read and compared as the table would.
    const definition = this.exists
      ? `AS SELECT ${this.columns.map(quote).join(', ')} FROM ${this.ref} WHERE 1 = 0`
      : `(${this.arrivingColumns().map((column) => `${quote(column.name)} ${typeOf(column)}`)})`
    this.stage = { name, ref: await connection.createScratch(name, definition) }
    await connection.run(`ALTER TABLE ${this.stage.ref} ADD ${ROW} BIGINT`)
  }

  /** `onSent` is called when the caller may as well get on with other work. */
  async send(pieces: Encoded[], onSent: () => void): Promise<void> {
    const { connection, columns } = this
    const ref = this.stage?.ref ?? this.ref
    if (connection.copy && !this.stage && this.converted.length === 0) {
      const csv = pieces.map(({ bytes }) => bytes)
      const count = pieces.reduce((sum, { rows }) => sum + rows, 0)
      let rows: Cell[][] | undefined
      return this.write(count, (from, to) => {
        if (to - from === count) return connection.copy?.(ref, columns, csv, onSent) as Promise<void>
        rows ??= this.cellsOf(csv)
        return connection.insert(ref, columns, rows.slice(from, to))
      })
    }
    onSent()
    for (let at = 0; at < pieces.length; ) {
      const csv: Uint8Array[] = []
      for (let size = 0; at < pieces.length && size < DECODED_BYTES; size += pieces[at++].bytes.length)
        csv.push(pieces[at].bytes)
      const rows = this.cellsOf(csv)
      await this.write(rows.length, (from, to) =>
        connection.insert(ref, this.stage ? [...columns, ROW] : columns, rows.slice(from, to)),
      )
    }
  }

  private async write(count: number, write: (from: number, to: number) => Promise<void>): Promise<void> {
    const before = this.rows
    const range = { location: this.location, table: this.name, from: before, to: before + count }
    await writeNamingRefusal(this.connection, range, (from, to) => write(from - before, to - before))
    this.rows += count
  }

  private cellsOf(csv: Uint8Array[]): Cell[][] {
    return csv.flatMap(decodeRows).map((texts, index) => {
      const row = this.rows + index + 1
      const cells: Cell[] = texts.map((text) => text || null)
      for (const at of this.converted) {
        try {
          if (texts[at]) cells[at] = this.rules[at].convert?.(texts[at]) ?? null
        } catch (error) {
          if (!(error instanceof UnfitValue)) throw error
          const value = startOf(texts[at].replace(/^\0/, ''), 60)
          const place = `Row ${row} does not fit the table ${this.name} in ${this.location}`
          throw loadError(this.location, `${place}: "${value}" in the column ${this.columns[at]} ${error.message}`)
        }
      }
      if (this.stage) cells.push(row)
      return cells
    })
  }
}

/** The tables' indexes, each after those that it points to, as far as links that go round in a circle allow. */
export function parentsFirst(tables: TableLoad[]): number[] {
  const [order, seen] = [[] as number[], new Set<number>()]
  function visit(index: number): void {
    if (seen.has(index)) return
    seen.add(index)
    for (const { table } of tables[index].links) visit(table)
    order.push(index)
  }
  for (const index of tables.keys()) visit(index)
  return order
}
