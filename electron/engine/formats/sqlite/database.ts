// A new database is written page by page. The SQLite library, which loads rows into an existing one, would take
// several times as long as reading the XML: each value would cross into its WebAssembly by a call of its own.
import { outputFault } from '../../../files/faults'
import { openOutputFiles, type WorkFiles } from '../../../files/output-files'
import type { Target } from '../../../files/target'
import { checkNotInUse } from '../../connections/sqlite-file'
import type { TableSpec } from '../../plan/table-spec'
import { cellListOf } from '../cell-list'
import { CellListRoom } from '../cell-list-room'
import type { Writer } from '../format'
import { keptAsTextNotices } from '../kept-as-text'
import { ScratchFile } from '../scratch-file'
import { borrowHeap, giveBack } from '../spare-heap'
import { firstPageFor } from './b-tree'
import { IndexKeys } from './index-keys'
import { writeIndex } from './index-tree'
import { PageFile } from './page-file'
import { SCHEMA_TABLE, schemaOf } from './schema'
import { TableTree } from './table-tree'

const TEXT_REASONS = { number: 'SQLite keeps only 15 digits of a number, or 64 bits of a whole one.' }

export async function openDatabase(target: Target, tables: TableSpec[]): Promise<Writer> {
  const schema = schemaOf(tables)
  const files = await openOutputFiles(target)
  let work: WorkFiles | undefined
  let scratch: ScratchFile | undefined

  async function abort(): Promise<void> {
    scratch?.close()
    await files.abort()
  }

  async function fail(error: unknown): Promise<never> {
    await abort()
    throw outputFault(error, work?.shownPath ?? null)
  }

  try {
    if ('path' in target) checkNotInUse(target.path)
    work = await files.workFiles()
  } catch (error) {
    return fail(error)
  }
  const keysFile = new ScratchFile(work.scratch)
  scratch = keysFile
  const heap = borrowHeap()
  const room = new CellListRoom(heap)
  const file = new PageFile(work)
  const written = schema.tables.map((table, at) => {
    const indexes = table.indexes.map((index) => ({ ...index, keys: new IndexKeys(keysFile) }))
    return { ...table, indexes, tree: new TableTree(heap, file, tables[at], indexes) }
  })

  async function addRows(tree: TableTree, list: Uint8Array, bases?: number[]): Promise<void> {
    room.load(list, bases)
    await tree.addRows()
  }

  async function finish() {
    const listing = new TableTree(heap, file, SCHEMA_TABLE, [])
    for (const { name, sql, tree, indexes } of written) {
      await addRows(listing, cellListOf(['table', name, name, String(file.add(tree.finish())), sql]))
      for (const index of indexes) {
        const root = await writeIndex(index.keys, file)
        await addRows(listing, cellListOf(['index', index.name, name, String(root), index.sql]))
      }
    }
    await file.finish(firstPageFor(listing.finish(), file))
    keysFile.close()
    giveBack(heap)
    if ('path' in target) checkNotInUse(target.path)
    const keptAsText = written.flatMap(({ tree }, at) => keptAsTextNotices(tables[at], tree.inexact, TEXT_REASONS))
    return { files: await files.finish(), guarded: 0, notices: [...schema.notices, ...keptAsText] }
  }

  return {
    write: (table, { bytes }, bases) => addRows(written[table].tree, bytes, bases).catch(fail),
    finish: () => finish().catch(fail),
    attach: files.attach,
    abort,
  }
}
