import type { Mapping } from '../../shared/mapping'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'
import { editMapping, useCurrentMapping } from '../mapping/mapping-store'

const SEPARATORS = [
  ['|', 'A bar: A|B'],
  [', ', 'A comma: A, B'],
  ['; ', 'A semicolon: A; B'],
  [' / ', 'A slash: A / B'],
  [' ', 'A space: A B'],
  ['\n', 'A new line'],
] as const

const set = (change: Partial<Mapping>) => editMapping((mapping) => ({ ...mapping, ...change }))

/** How the values of a repeated element share a cell. It holds for every such cell of the file. */
export function JoinOptions() {
  const { joinWith, dropEmptyPlaces } = useCurrentMapping()
  return (
    <>
      <Field label="Between the values, in all such cells">
        {(control) => (
          <Select {...control} value={joinWith} options={SEPARATORS} onChange={(joinWith) => set({ joinWith })} />
        )}
      </Field>
      <Checkbox
        label="Drop the empty places"
        checked={dropEmptyPlaces}
        onChange={(dropEmptyPlaces) => set({ dropEmptyPlaces })}
      />
    </>
  )
}
