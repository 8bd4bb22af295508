import type { SavedPreset } from '../../shared/ipc-values'
import type { ColumnChoice, Mapping } from '../../shared/mapping'

/** The work done under one record. */
export interface RecordSetup {
  mapping: Mapping
  /** The preset last applied or saved, with the very mapping that was then in use. */
  preset: SavedPreset | null
  /** The columns as last arranged, with those of the repeat modes that have been left since. */
  shelvedColumns: ColumnChoice[]
}

/** One state in the undo history. */
export interface Setup extends RecordSetup {
  /** By record, the work done under those that have been left. */
  shelvedRecords: Map<string, RecordSetup>
}

export function freshSetup(mapping: Mapping): Setup {
  return { mapping, preset: null, shelvedColumns: [], shelvedRecords: new Map() }
}
