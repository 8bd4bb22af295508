import type { OutputOptions } from '../../../shared/mapping'
import { cellsInHeap, gatherOutput } from './cells-in-heap'
import type { Encoder } from './format'
import { bytesNeedGuard } from './long-cell'

/** The delimiter's byte, or null when the options are for papaparse to deal with. */
export function fastDelimiter({ format, delimiter, encoding }: OutputOptions): number | null {
  if (!/^utf-?8$/i.test(encoding)) return null
  if (format === 'tsv') return 9
  return format === 'csv' && /^[,;|\t]$/.test(delimiter) ? delimiter.charCodeAt(0) : null
}

/** Writes cells as CSV straight from the heap, giving the same bytes as `csv.ts`. */
export function createFastCsv(
  options: Pick<OutputOptions, 'lineEnd' | 'quoting' | 'formulaGuard'>,
  delimiter: number,
): Encoder {
  const encode: Encoder = (rows, out) => {
    const { heap, cells } = cellsInHeap(rows)
    heap.host.needsGuard = (start, end) => bytesNeedGuard(heap.bytes.subarray(start, end))
    heap.kernel.useDialect(delimiter, options.lineEnd === 'crlf', options.quoting === 'all', options.formulaGuard)
    return { guarded: gatherOutput(heap, out, () => heap.kernel.writeCsv(cells, rows.count, rows.width)) }
  }
  return Object.assign(encode, { isJoinable: true })
}
