import { setTimeout as sleep } from 'node:timers/promises'
import { RowanError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import { connect, withConnection } from '../../connections/connect'
import { type Connection, type DatabaseFault, isFault, type NewTable } from '../../connections/connection'
import { workName } from '../../connections/work-names'
import type { Encoded, Writer } from '../../formats/format'
import { AlreadyLoaded, type DatabaseTarget, type ExportRequest } from '../export-target'
import { Batcher } from './batcher'
import { checkLinks } from './check-links'
import { matchTables } from './match'
import { Merge } from './merge'
import { fitTableNames } from './names'
import { fingerprintsOf, forgetReceipts, RECEIPTS, readReceipts, writeReceipts } from './receipts'
import { attempt, loadError } from './refusals'
import { parentsFirst, TableLoad } from './table-load'

/** The pauses before each try to find out what became of a commit that was not answered. */
const ASK_AGAIN_MS = [200, 1000, 2000, 4000]

export async function beginLoad(target: DatabaseTarget, request: ExportRequest): Promise<Writer> {
  const { ifExists } = request.options
  const isNoted = ifExists === 'append' || ifExists === 'upsert'
  const fingerprints = isNoted ? await fingerprintsOf(request.inputs, request.signal) : null
  const protect = request.inputs.map(({ path }) => path)
  const load = new Load(await connect({ ...target, protect }, 'write', request.signal), target, request, fingerprints)
  await load.begin().catch(async (error) => {
    await load.abort()
    throw error
  })
  return load
}

/**
 * One transaction that loads all the tables of an export. A new table is filled under another name, and gets its own
 * at the very end, so a load is all or nothing even where making a table cannot be rolled back.
 */
class Load implements Writer {
  private tables: TableLoad[] = []
  private merge: Merge | null = null
  private readonly notices: Notice[] = []
  /** `none`: the load is not noted. `new`: it also makes the table that the notes are in. */
  private receipts: 'none' | 'new' | 'existing' = 'none'
  private mustForget = false
  private readonly batcher = new Batcher()
  private hasWorkTables = false
  private readonly cancel = () => void this.connection.close()

  constructor(
    private readonly connection: Connection,
    private readonly target: DatabaseTarget,
    private readonly request: ExportRequest,
    /** Null unless the mode adds to what is there. */
    private readonly fingerprints: string[] | null,
  ) {}

  async begin(): Promise<void> {
    const { connection, request } = this
    const { location } = this.target
    request.signal?.throwIfAborted()
    request.signal?.addEventListener('abort', this.cancel)
    await connection.begin()
    const headers = request.tables.map(({ name, columns }) => ({ name, columns: columns.map((column) => column.name) }))
    for (const name of fitTableNames(
      headers.map((header) => header.name),
      connection.limits,
    ).sort())
      await this.lock(name)
    await connection.sweep?.()

    const match = await matchTables(connection, location, headers, request.options)
    if (match.refusals.length > 0) throw new RowanError(match.refusals[0])
    this.notices.push(...connection.notices, ...match.notices)
    const tables = match.tables.map(
      (matched, at) => new TableLoad(connection, location, matched, request.tables[at], !this.target.typesLast),
    )
    const key = match.key.map((at) => tables[0].columns[at])
    this.tables = tables
    checkLinks(connection, location, tables, key)
    await this.prepareReceipts()

    // Rows wait in a staging table when they must be compared, be given other ids, or come after another table's.
    if (key.length > 0 || (tables.some(({ exists }) => exists) && (tables.length > 1 || tables[0].id !== null))) {
      this.merge = new Merge(connection, location, tables, key)
      for (const [index, table] of tables.entries()) await table.makeStage(index)
    } else {
      for (const table of this.newTables('arriving')) await this.create(table)
    }
  }

  write(table: number, encoded: Encoded): Promise<void> {
    return this.batcher.add(this.tables[table], encoded)
  }

  attach: Writer['attach'] = async (...file) => (await this.connection.attach?.(...file)) ?? null

  async finish(): ReturnType<Writer['finish']> {
    const { connection, tables, merge } = this
    await this.batcher.finish()
    for (const table of tables.filter(({ exists }) => !exists)) await this.settleTypes(table)
    const made = this.newTables('typed')
    if (merge) for (const table of made) await this.create(table)
    if (!connection.ddlRollsBack) for (const table of made) await connection.addKeys(table)
    await merge?.prepare()
    // From here on nothing but `publish` may make or alter a table.
    await merge?.run()
    await this.commit(made)
    await connection.close()
    const loaded = tables.map(({ name, matched }) => ({ name, action: matched.action }))
    return { files: [this.target.location], guarded: 0, notices: this.notices, loaded }
  }

  async abort(): Promise<void> {
    this.request.signal?.removeEventListener('abort', this.cancel)
    await this.connection.close()
    if (!this.hasWorkTables || this.connection.ddlRollsBack) return
    this.hasWorkTables = false
    // If the server is gone, the next load sweeps.
    await withConnection(this.target, undefined, async (connection) => {
      // The locks come free once the server has seen the first connection end.
      for (const { name } of this.tables) if (!(await connection.lock(name))) break
      await connection.sweep?.()
    }).catch(() => {})
  }

  private async lock(table: string): Promise<void> {
    if (await this.connection.lock(table)) return
    const { location } = this.target
    throw loadError(
      location,
      `Another run of Rowan is loading the table ${table} in ${location}. Wait until it is done.`,
      true,
    )
  }

  private async prepareReceipts(): Promise<void> {
    const { connection, target, fingerprints } = this
    const [{ name, exists }] = this.tables
    const isThere = async () => (await connection.describe(RECEIPTS.name)) !== null
    if (fingerprints && !(await isThere())) await this.lock(RECEIPTS.name)
    if (await isThere()) {
      this.mustForget = !exists
      if (!fingerprints) return
      this.receipts = 'existing'
      const loaded = await readReceipts(connection, name, target.once ? null : target.run)
      const again = this.request.inputs.find((_, at) => loaded.has(fingerprints[at]))
      if (again) throw new AlreadyLoaded({ kind: 'output', message: `${again.name} is in the table ${name} already.` })
    } else if (fingerprints) {
      try {
        const create = () => this.create(RECEIPTS)
        await (connection.ddlRollsBack ? attempt(connection, create) : create())
        this.receipts = 'new'
      } catch (error) {
        if (!isFault(error, 'other')) throw error
        const message = `Rowan cannot make the table ${RECEIPTS.name} in ${target.location}, where it notes the files that it has loaded: ${error.reason}`
        if (target.once) throw loadError(target.location, message)
        this.notices.push({ code: 'load-not-noted', message })
      }
    }
  }

  private newTables(columns: 'arriving' | 'typed'): (NewTable & { replaces: boolean })[] {
    const { tables } = this
    const order = parentsFirst(tables)
    return order.flatMap((index, place) => {
      const table = tables[index]
      if (table.exists) return []
      const links = table.links.map(({ table: to, ...link }) => {
        const { name, exists, id } = tables[to]
        return {
          ...link,
          table: name,
          workTable: exists ? name : workName(name),
          id: id as string,
          isForward: order.indexOf(to) < place,
        }
      })
      const { name, id, matched } = table
      const definitions = columns === 'typed' ? table.typedColumns() : table.arrivingColumns()
      return { name, workName: workName(name), id, links, columns: definitions, replaces: matched.action === 'replace' }
    })
  }

  private create(table: NewTable): Promise<void> {
    this.hasWorkTables = true
    return this.connection.create(table)
  }

  private async settleTypes(table: TableLoad): Promise<void> {
    await table.settleTypes()
    for (const { name, why } of table.typedColumns()) {
      if (why)
        this.notices.push({
          code: 'kept-as-text',
          message: `The column ${name} of ${table.name} is stored as text: ${why}.`,
        })
    }
  }

  private async commit(made: (NewTable & { replaces: boolean })[]): Promise<void> {
    const { connection, request, target, fingerprints, receipts } = this
    const [{ name: table, matched }] = this.tables
    const published = receipts === 'new' ? [...made, { ...RECEIPTS, replaces: false }] : made
    const forget = () => (this.mustForget ? forgetReceipts(connection, table) : undefined)
    // On MySQL, publishing commits what came before even if it fails, and a table that stays must keep its notes.
    if (matched.action !== 'replace') await forget()
    if (fingerprints && receipts !== 'none') {
      const ref = connection.table(receipts === 'new' ? RECEIPTS.workName : RECEIPTS.name)
      await writeReceipts(connection, ref, { table, run: target.run, inputs: request.inputs, fingerprints })
    }
    const publish = async () => {
      if (published.length > 0) await connection.publish(published)
      if (matched.action === 'replace') await forget()
    }
    if (connection.ddlRollsBack) {
      await publish()
      for (const each of made) await connection.addKeys(each)
    }
    // A cancel that came later could only leave the outcome in doubt.
    request.signal?.throwIfAborted()
    request.signal?.removeEventListener('abort', this.cancel)
    try {
      if (!connection.ddlRollsBack) await publish()
      await connection.commit()
    } catch (error) {
      if (!isFault(error, 'lost') || !(await this.hasCommitted(error))) throw error
    }
    this.hasWorkTables = false
  }

  /** The connection was lost with the commit on its way. A further try is safe only if the notes show that it failed. */
  private async hasCommitted(loss: DatabaseFault): Promise<boolean> {
    const { target, fingerprints } = this
    const [{ name }] = this.tables
    await this.connection.close()
    for (const pause of this.receipts === 'none' ? [] : ASK_AGAIN_MS) {
      await sleep(pause)
      const loaded = await withConnection(target, undefined, async (connection) =>
        // While the lock is held, the server may still be at work on it.
        (await connection.lock(name)) ? readReceipts(connection, name, target.run) : null,
      ).catch(() => null)
      if (loaded) return loaded.has(fingerprints?.[0] as string)
    }
    const advice =
      this.receipts === 'none'
        ? 'Look at the table before you load it again.'
        : 'Resuming loads it only if it is not there.'
    throw loadError(
      target.location,
      `${loss.message} That was at the very end, so the load is either whole or not there at all. ${advice}`,
    )
  }
}
