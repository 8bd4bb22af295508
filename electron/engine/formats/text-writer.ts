import { usageError } from '../../../shared/errors'
import { openOutputFiles } from '../../files/output-files'
import type { Target } from '../../files/target'
import type { TableSpec } from '../plan/table-spec'
import type { Writer } from './format'
import type { TextFormat } from './text-format'

/** Writes the main table to the target, and each linked table to a file beside it. */
export async function openTextWriter(target: Target, tables: TableSpec[], format: TextFormat): Promise<Writer> {
  const starts = tables.map((table) => format.start(table))
  const files = await openOutputFiles(target)
  const sinks = [files.main]
  try {
    for (const table of tables.slice(1)) {
      const sink = await files.openForTable(table.name)
      if (!sink) {
        throw usageError(
          'Linked tables are written as several files, so they cannot go to standard output or a device. ' +
            'Name an output file, or choose another mode for the repeated elements.',
        )
      }
      sinks.push(sink)
    }
    for (const [index, sink] of sinks.entries()) await sink.write(starts[index].bytes)
  } catch (error) {
    await files.abort()
    throw error
  }

  return {
    write: (table, encoded) => sinks[table].write(encoded.bytes),
    attach: files.attach,
    abort: files.abort,
    async finish() {
      const guarded = starts.reduce((sum, start) => sum + start.guarded, 0)
      return { files: await files.finish(), guarded, notices: [] }
    },
  }
}
