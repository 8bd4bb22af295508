import type { Mapping } from '../../../../shared/mapping'
import type { Labels } from '../../survey/labels'
import type { ChosenShape } from '../choose-shape'
import type { ColumnStatistics } from '../column-statistics'
import type { RecordView } from '../find-records'

/** All that is known of a file under one mapping, from which its columns are worked out. */
export interface Surveyed extends ChosenShape {
  mapping: Mapping
  labels: Labels
  view: RecordView
  /** As in `view.levels`. */
  found: ColumnStatistics[]
  records: number
  /** Of the main table, before filters. */
  rows: number
  /** Several files go into the one table. */
  merged: boolean
}
