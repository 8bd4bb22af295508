import { needsGuard } from '../../../shared/formula-guard'
import type { OutputOptions } from '../../../shared/mapping'
import type { RowPlan } from '../plan/plan'
import { cellsInHeap, gatherOutput } from './cells-in-heap'
import type { Encoder } from './format'

/** The options that a plan's rows are CSV in. A database takes them so if no cell needs a look: see `database-rows.ts`. */
export function csvOptionsOf({ tables, output }: RowPlan): OutputOptions {
  const isPlain = ({ spec: { columns } }: RowPlan['tables'][number]) =>
    columns.length > 1 && columns.every(({ type }) => type !== 'number' && type !== 'date')
  if (output.format !== 'database' || !tables.every(isPlain)) return output
  return {
    ...output,
    format: 'csv',
    delimiter: ',',
    quoting: 'minimal',
    lineEnd: 'lf',
    encoding: 'utf-8',
    formulaGuard: false,
  }
}

/** The delimiter's byte, or null when the options are for papaparse to deal with. */
export function fastDelimiter({ format, delimiter, encoding }: OutputOptions): number | null {
  if (!/^utf-?8$/i.test(encoding)) return null
  if (format === 'tsv') return 9
  return format === 'csv' && /^[,;|\t]$/.test(delimiter) ? delimiter.charCodeAt(0) : null
}

/** Writes cells as CSV straight from the heap, giving the same bytes as `csv.ts`. */
export function createFastCsv(options: OutputOptions, delimiter: number): Encoder {
  const encode: Encoder = (rows, out) => {
    const { heap, cells } = cellsInHeap(rows)
    heap.host.needsGuard = (start, end) => needsGuard(heap.text(start, end))
    heap.kernel.useDialect(delimiter, options.lineEnd === 'crlf', options.quoting === 'all', options.formulaGuard)
    return { guarded: gatherOutput(heap, out, () => heap.kernel.writeCsv(cells, rows.count, rows.width)) }
  }
  return Object.assign(encode, { isJoinable: true })
}
