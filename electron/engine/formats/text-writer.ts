import { usageError } from '../../../shared/errors'
import { type OutputFiles, openOutputFiles } from '../../files/output-files'
import type { Sink } from '../../files/sinks'
import type { Target } from '../../files/target'
import type { TableSpec } from '../plan/table-spec'
import type { Writer } from './format'
import { joinerOf, type TextFormat } from './text-format'

/** Opens the target for the main table and a file beside it for each linked table, and starts each with its bytes. */
export async function openTableFiles(
  target: Target,
  tables: TableSpec[],
  starts: Uint8Array[],
): Promise<{ files: OutputFiles; sinks: Sink[] }> {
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
    for (const [index, sink] of sinks.entries()) await sink.write(starts[index])
  } catch (error) {
    await files.abort()
    throw error
  }
  return { files, sinks }
}

export async function openTextWriter(target: Target, tables: TableSpec[], format: TextFormat): Promise<Writer> {
  const starts = tables.map((table) => format.start(table))
  const joiners = tables.map((table) => joinerOf(format, table))
  const { files, sinks } = await openTableFiles(
    target,
    tables,
    starts.map(({ bytes }) => bytes),
  )

  async function put(table: number, pieces: Iterable<Uint8Array>): Promise<void> {
    for (const piece of pieces) if (piece.length > 0) await sinks[table].write(piece)
  }

  return {
    write: async (table, encoded, bases) => put(table, joiners[table].next(encoded, bases)),
    attach: files.attach,
    abort: files.abort,
    async finish() {
      const ends = joiners.map((joiner) => joiner.end())
      for (const [table, { bytes }] of ends.entries()) await put(table, [bytes])
      const guarded = starts.reduce((sum, start) => sum + start.guarded, 0)
      return { files: await files.finish(), guarded, notices: ends.flatMap(({ notices }) => notices) }
    },
  }
}
