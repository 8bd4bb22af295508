import { startOf } from '../../../../shared/unique-names'
import type { Cell, Connection, NewColumn } from '../../connections/connection'
import { workName } from '../../connections/work-names'
import { decodeRows, splitBatch, typedColumnsOf } from '../../formats/database-rows'
import type { Encoded } from '../../formats/format'
import type { TableSpec } from '../../plan/table-spec'
import { WrongTypeGuess } from '../export-target'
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
  private readonly typed: number[]
  /** By column, the types that a new table has been given ahead of its rows. Null until the first rows have been seen. */
  private guessed: Map<string, string | null> | null

  constructor(
    private readonly connection: Connection,
    private readonly location: string,
    readonly matched: MatchedTable,
    spec: TableSpec,
    guessesTypes: boolean,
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
    this.typed = typedColumnsOf(spec.columns)
    this.guessed = guessesTypes && !this.exists && !connection.isLooselyTyped ? null : new Map()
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

  /** Gives the columns of a new table the types that its rows so far fit, unless they have them. */
  async settleTypes(): Promise<NewColumn[]> {
    const isDue = ({ name, holds }: NewColumn) => holds !== 'text' && holds !== 'key' && !this.guessed?.has(name)
    const due = this.typedColumns().filter(isDue)
    if (due.length > 0) await this.connection.retype(this.stage?.ref ?? this.ref, due)
    return due
  }

  /** `onSent` is called when the caller may as well get on with other work. */
  async send(pieces: Encoded[], onSent: () => void): Promise<void> {
    const { connection, columns, typed, rules } = this
    const ref = this.stage?.ref ?? this.ref
    const batches = pieces.map(({ bytes }) => splitBatch(bytes, typed.length))
    const passes = (column: number) =>
      typed.includes(column) && batches.every((batch) => rules[column].passes?.(batch.columns[typed.indexOf(column)]))
    const converted = this.converted.filter((column) => !passes(column))
    const csv = batches.map((batch) => batch.csv)
    if (connection.copy && !this.stage && converted.length === 0) {
      const count = pieces.reduce((sum, { rows }) => sum + rows, 0)
      let rows: Cell[][] | undefined
      return this.write(count, (from, to) => {
        if (to - from === count) return connection.copy?.(ref, columns, csv, onSent) as Promise<void>
        rows ??= this.cellsOf(csv, [])
        return connection.insert(ref, columns, rows.slice(from, to))
      })
    }
    onSent()
    for (let at = 0; at < csv.length; ) {
      const first = at
      for (let size = 0; at < csv.length && size < DECODED_BYTES; ) size += csv[at++].length
      const rows = this.cellsOf(csv.slice(first, at), converted)
      await this.write(rows.length, (from, to) =>
        connection.insert(ref, this.stage ? [...columns, ROW] : columns, rows.slice(from, to)),
      )
    }
  }

  /**
   * Changing a column's type rewrites the whole table, so it is done while that is empty, going by the first rows. If
   * later ones need another, the text of the earlier ones is gone, and the load must start again.
   */
  private async guessTypes(): Promise<void> {
    const { connection } = this
    const { typeOf } = connection
    this.guessed ??= new Map((await this.settleTypes()).map((column) => [column.name, typeOf(column)]))
    const { guessed } = this
    if (guessed.size === 0) return
    if (this.typedColumns().every((column) => !guessed.has(column.name) || guessed.get(column.name) === typeOf(column)))
      return
    // Closing would free the locks too, but perhaps only after the next try has asked for them.
    await connection.run('ROLLBACK')
    throw new WrongTypeGuess()
  }

  private async write(count: number, write: (from: number, to: number) => Promise<void>): Promise<void> {
    await this.guessTypes()
    const before = this.rows
    const range = { location: this.location, table: this.name, from: before, to: before + count }
    await writeNamingRefusal(this.connection, range, (from, to) => write(from - before, to - before))
    this.rows += count
  }

  private cellsOf(csv: Uint8Array[], converted: number[]): Cell[][] {
    return csv.flatMap(decodeRows).map((texts, index) => {
      const row = this.rows + index + 1
      const cells: Cell[] = texts.map((text) => text || null)
      for (const at of converted) {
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
