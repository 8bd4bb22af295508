import type { Mapping } from '../../../../shared/mapping'
import type { ChosenShape } from '../../survey/choose-shape'
import type { RecordView } from '../../survey/find-records'
import type { Found } from '../../survey/found'
import type { Labels } from '../../survey/labels'

/** All that is known of a file under one mapping, from which its columns are worked out. */
export interface Surveyed extends ChosenShape {
  mapping: Mapping
  labels: Labels
  view: RecordView
  /** As in `view.levels`. */
  found: Found[]
  records: number
  /** Of the main table, before filters. */
  rows: number
  /** Several files go into the one table. */
  merged: boolean
}
