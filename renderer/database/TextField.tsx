import type { ComponentProps } from 'react'
import { Field } from '../controls/Field'

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string
  onChange(text: string): void
}

export function TextField({ label, onChange, ...input }: Props) {
  return (
    <Field label={label}>
      {(control) => (
        <input {...control} {...input} className="input" onChange={(event) => onChange(event.target.value)} />
      )}
    </Field>
  )
}
