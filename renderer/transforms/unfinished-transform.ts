import type { Column } from '../../shared/table'
import { isCompleteTransform } from '../mapping/runnable'
import { TRANSFORM_LABELS } from './transform-kinds'

/** The first transform of an exported column that is not run, because a box of it is still empty. */
export function unfinishedTransform(columns: Column[]): { column: Column; label: string } | null {
  for (const column of columns) {
    const transform = column.included && column.transforms.find((each) => !isCompleteTransform(each))
    if (transform) return { column, label: TRANSFORM_LABELS[transform.kind] }
  }
  return null
}
