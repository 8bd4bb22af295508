import type { BlockEnd } from '../xml/read-block'
import type { CsvForm } from './csv-form'

/** With fewer bytes for each cell than this, a block of the usual size would have too long a tape. */
const USUAL_CELL_BYTES = 16
const LEAST_SHARE = 1 / 4

/** CSV has no tags, so it can hold many more values than as much XML. `last` is the block before, if there is one. */
export function csvBlockSize(usual: number, { names }: CsvForm, last: BlockEnd | null): number {
  const cellBytes = last ? last.length / Math.max(last.advance.lines * names.length, 1) : 0
  return Math.ceil(usual * Math.min(Math.max(cellBytes / USUAL_CELL_BYTES, LEAST_SHARE), 1))
}
