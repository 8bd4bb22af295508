import { useId } from 'react'
import type { Transform } from '../../shared/mapping'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'
import { DATE_PATTERNS } from './transform-kinds'

const DECIMAL_MARKS = [
  ['.', 'A point: 1,234.50'],
  [',', 'A comma: 1.234,50'],
] as const

export function TransformFields({ transform, onChange }: { transform: Transform; onChange(next: Transform): void }) {
  const patterns = useId()
  const text = (label: string, value: string, changed: (value: string) => Transform, list?: string) => (
    <Field label={label}>
      {(control) => <DraftInput {...control} live list={list} value={value} onCommit={(to) => onChange(changed(to))} />}
    </Field>
  )

  switch (transform.kind) {
    case 'date':
      return (
        <>
          {text('Written in the file as', transform.from, (from) => ({ ...transform, from }), patterns)}
          {text('Write it as', transform.to, (to) => ({ ...transform, to }), patterns)}
          <p className="hint">yyyy year, MM month, dd day, HH hour, mm minute. For 3/4/2024, d/M/yyyy or M/d/yyyy.</p>
          <datalist id={patterns}>
            {Object.entries(DATE_PATTERNS).map(([pattern, example]) => (
              <option key={pattern} value={pattern} label={example} />
            ))}
          </datalist>
        </>
      )
    case 'number':
      return (
        <Field label="Decimal mark in the file">
          {(control) => (
            <Select
              {...control}
              value={transform.decimalMark}
              options={DECIMAL_MARKS}
              onChange={(decimalMark) => onChange({ ...transform, decimalMark })}
            />
          )}
        </Field>
      )
    case 'replace':
      return (
        <div className="field-pair">
          {text('Find', transform.find, (find) => ({ ...transform, find }))}
          {text('Replace with', transform.replacement, (replacement) => ({ ...transform, replacement }))}
        </div>
      )
    case 'default':
      return text('Fill with', transform.text, (text) => ({ ...transform, text }))
    default:
      return null
  }
}
