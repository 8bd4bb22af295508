import type { Mapping } from '../../shared/mapping'
import type { Setup } from './setup'
import { withRecord } from './shape-edits'

/** The shelf with the present work on it. `record` is the one in use, which the mapping may leave to the guess. */
export function shelveRecord({ shelvedRecords, ...present }: Setup, record: string | undefined) {
  return record === undefined ? shelvedRecords : new Map(shelvedRecords).set(record, present)
}

/** Goes to another record, and takes up the work that was done under it before. */
export function switchRecord(setup: Setup, from: string | undefined, to: string | null): Setup {
  const shelvedRecords = shelveRecord(setup, from)
  const earlier = to === null || to === from ? undefined : shelvedRecords.get(to)
  if (!earlier) return { mapping: withRecord(setup.mapping, to), preset: null, shelvedColumns: [], shelvedRecords }

  const { columns, otherColumns, transformsByName, repeatChoices, repeats, parents, filter } = earlier.mapping
  const edits = { columns, otherColumns, transformsByName, repeatChoices, repeats, parents, filter }
  const mapping = { ...setup.mapping, ...edits, record: to }
  // The very same mapping is known to be unedited, without waiting for the engine's answer.
  const isSame = (Object.keys(mapping) as (keyof Mapping)[]).every((key) => mapping[key] === earlier.mapping[key])
  return { ...earlier, mapping: isSame ? earlier.mapping : mapping, shelvedRecords }
}
