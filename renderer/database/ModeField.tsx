import type { IfExists } from '../../shared/mapping'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'

const MODES = [
  ['fail', 'Stop, and change nothing'],
  ['replace', 'Replace the table'],
  ['append', 'Add the rows'],
  ['upsert', 'Update rows by key, add the rest'],
] as const

export function ModeField({ value, onChange }: { value: IfExists; onChange(mode: IfExists): void }) {
  return (
    <Field label="If the table exists">
      {(control) => <Select {...control} value={value} options={MODES} onChange={onChange} />}
    </Field>
  )
}
