import { someOf } from '../../../../shared/wording'
import type { Connection } from '../../connections/connection'
import { loadError, writeNamingRefusal } from './refusals'
import { parentsFirst, ROW, type TableLoad } from './table-load'

type Staged = TableLoad & { stage: NonNullable<TableLoad['stage']> }

/**
 * Moves staged rows into their tables. Each table's ids go on from its highest. With a key, a row of the first table
 * updates the row that has that key, which keeps its id, and the rows that lie in it are replaced.
 *
 * It is all done in SQL, so that memory stays flat. No statement names a scratch table twice, which MySQL refuses.
 */
export class Merge {
  private readonly tables: Staged[]
  /** Scratch tables: see `prepare`. */
  private matches = ''
  private doomed = ''
  private found = ''

  constructor(
    private readonly connection: Connection,
    private readonly location: string,
    tables: TableLoad[],
    private readonly key: string[],
  ) {
    this.tables = tables as Staged[]
  }

  /** All that makes or alters a table, since on MySQL that would commit the rows. */
  async prepare(): Promise<void> {
    const { connection, key } = this
    for (const { stage } of this.tables) await connection.indexScratch(stage.name, [ROW])
    if (key.length === 0) return
    await connection.indexScratch(this.tables[0].stage.name, key)
    // For each staged row whose key the table has: its number, its id in the export, and its id in the table.
    this.matches = await connection.createScratch('_rowan_matches', '(staged BIGINT, new_id BIGINT, old_id BIGINT)')
    await connection.indexScratch('_rowan_matches', ['staged'])
    await connection.indexScratch('_rowan_matches', ['new_id'])
    // The rows whose children are replaced, by their table's index and their id.
    const definition = '(owner BIGINT, id BIGINT, depth BIGINT, PRIMARY KEY (owner, id))'
    this.doomed = await connection.createScratch('_rowan_doomed', definition)
    this.found = await connection.createScratch('_rowan_found', definition)
  }

  async run(): Promise<void> {
    const { connection, tables, key } = this
    const { quote, run } = connection
    const offsets: string[] = []
    for (const { id, ref } of tables) {
      const highest = id ? (await run(`SELECT MAX(${quote(id)}) FROM ${ref}`))[0][0] : null
      if (!/^-?\d*$/.test(highest ?? ''))
        throw this.error(`The ids in the column ${id} of ${this.location} are not whole numbers.`)
      offsets.push(highest ?? '0')
    }
    if (key.length > 0) {
      await this.checkKeys()
      await this.findMatches()
      await this.deleteChildren()
    }

    for (const index of parentsFirst(tables)) {
      const { name, ref, stage, columns, id, links, rows } = tables[index]
      const sourceOf = (column: string) => {
        const value = `s.${quote(column)}`
        const owner = column === id ? index : links.find((link) => link.column === column)?.table
        if (owner === undefined) return value
        const fresh = `${value} + ${offsets[owner]}`
        const mayBeMatched = owner === 0 && column !== id && key.length > 0
        return mayBeMatched ? `COALESCE((SELECT old_id FROM ${this.matches} WHERE new_id = ${value}), ${fresh})` : fresh
      }
      const isUpserted = index === 0 && key.length > 0
      const sets = columns.filter((column) => column !== id && !key.includes(column))
      if (rows === 0) continue
      await writeNamingRefusal(
        connection,
        { location: this.location, table: name, from: 0, to: rows },
        async (from, to) => {
          const range = `s.${ROW} > ${from} AND s.${ROW} <= ${to}`
          const isNew = isUpserted ? ` AND NOT EXISTS (SELECT 1 FROM ${this.matches} WHERE staged = s.${ROW})` : ''
          const insert = `INSERT INTO ${ref} (${columns.map(quote)}) SELECT ${columns.map(sourceOf)} FROM ${stage.ref} AS s
          WHERE ${range}${isNew} ORDER BY s.${ROW}`
          if (isUpserted && sets.length > 0) {
            await run(
              connection.updateFrom(
                ref,
                stage.ref,
                sets.map((column) => [column, sourceOf(column)]),
                `${this.sameKey()} AND ${range}`,
              ),
            )
          }
          await run(insert)
        },
      )
    }
  }

  private error(message: string) {
    return loadError(this.location, message)
  }

  private sameKey(): string {
    return this.key
      .map((column) => `t.${this.connection.quote(column)} = s.${this.connection.quote(column)}`)
      .join(' AND ')
  }

  private async checkKeys(): Promise<void> {
    const { quote, run } = this.connection
    const [{ name, stage }, ...others] = this.tables
    const key = this.key.map(quote)
    const [[empty]] = await run(
      `SELECT MIN(${ROW}) FROM ${stage.ref} WHERE ${key.map((column) => `${column} IS NULL`).join(' OR ')}`,
    )
    if (empty)
      throw this.error(`Row ${empty} for the table ${name} in ${this.location} has an empty key (${someOf(this.key)}).`)
    const [twice] = await run(
      `SELECT MIN(${ROW}), MAX(${ROW}) FROM ${stage.ref} GROUP BY ${key} HAVING COUNT(*) > 1 ORDER BY 1 LIMIT 1`,
    )
    if (twice) {
      const rows = `Rows ${twice[0]} and ${twice[1]} for the table ${name} in ${this.location}`
      throw this.error(`${rows} have the same key (${someOf(this.key)}), so one would be lost.`)
    }
    for (const other of others) {
      const isLoose = other.links.map(({ column }) => `${quote(column)} IS NULL`).join(' AND ')
      const [[loose]] = await run(`SELECT MIN(${ROW}) FROM ${other.stage.ref} WHERE ${isLoose}`)
      if (loose)
        throw this.error(
          `Row ${loose} of ${other.name} lies in no row of ${name}, so each upsert into ${this.location} would add it again.`,
        )
    }
  }

  private async findMatches(): Promise<void> {
    const { quote, run } = this.connection
    const { name, ref, stage, id } = this.tables[0]
    const ids = id ? `s.${quote(id)}, t.${quote(id)}` : '0, 0'
    await run(
      `INSERT INTO ${this.matches} SELECT s.${ROW}, ${ids} FROM ${ref} AS t JOIN ${stage.ref} AS s ON ${this.sameKey()}`,
    )
    const [several] = await run(
      `SELECT staged FROM ${this.matches} GROUP BY staged HAVING COUNT(*) > 1 ORDER BY 1 LIMIT 1`,
    )
    if (!several) return
    throw this.error(
      `The table ${name} in ${this.location} has several rows with the key (${someOf(this.key)}) of row ${several[0]}.`,
    )
  }

  private async deleteChildren(): Promise<void> {
    const { tables, doomed, found } = this
    const { quote, run } = this.connection
    if (tables.length === 1) return
    const liesIn = ({ column, table }: Staged['links'][number], more = '') =>
      `${quote(column)} IN (SELECT id FROM ${doomed} WHERE owner = ${table}${more})`
    await run(`INSERT INTO ${doomed} SELECT 0, old_id, 0 FROM ${this.matches}`)
    for (let depth = 0; ; depth++) {
      for (const [index, { ref, id, links }] of tables.entries()) {
        const isParent = tables.some((table) => table.links.some((link) => link.table === index))
        for (const link of index > 0 && id && isParent ? links : []) {
          await run(`INSERT INTO ${found} SELECT ${index}, ${quote(id as string)}, ${depth + 1} FROM ${ref}
            WHERE ${liesIn(link, ` AND depth = ${depth}`)}`)
          // A row with several links may be reached more than once.
          await run(`DELETE FROM ${found} WHERE id IN (SELECT id FROM ${doomed} WHERE owner = ${index})`)
          await run(`INSERT INTO ${doomed} SELECT * FROM ${found}`)
          await run(`DELETE FROM ${found}`)
        }
      }
      if ((await run(`SELECT depth FROM ${doomed} WHERE depth = ${depth + 1} LIMIT 1`)).length === 0) break
    }
    for (const index of parentsFirst(tables).reverse()) {
      for (const link of index > 0 ? tables[index].links : [])
        await run(`DELETE FROM ${tables[index].ref} WHERE ${liesIn(link)}`)
    }
  }
}
