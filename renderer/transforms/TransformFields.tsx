import { useId } from 'react'
import type { Transform } from '../../shared/mapping'
import { Button } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'
import { dateReadings } from './date-readings'
import { DATE_PATTERNS } from './transform-kinds'

const DECIMAL_MARKS = [
  ['.', 'A point: 1,234.50'],
  [',', 'A comma: 1.234,50'],
] as const

function DateChoices({ values, onChoose }: { values: string[]; onChoose(pattern: string): void }) {
  const readings = dateReadings(values)
  if (readings.length === 0) return null
  const value = readings.find(({ example }) => example)?.example?.value
  return (
    <div className="stack tight">
      <p className="hint">{value ? `Which day is ${value}?` : 'The values look like this:'}</p>
      <div className="row wrap">
        {readings.map(({ pattern, example }) => (
          <Button key={pattern} onPress={() => onChoose(pattern)}>
            {example?.day ?? pattern}
          </Button>
        ))}
      </div>
    </div>
  )
}

interface Props {
  transform: Transform
  /** Some of the column's, to suggest from. */
  values: string[]
  onChange(next: Transform): void
}

export function TransformFields({ transform, values, onChange }: Props) {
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
          {transform.from === '' && (
            <DateChoices values={values} onChoose={(from) => onChange({ ...transform, from })} />
          )}
          {text('Write it as', transform.to, (to) => ({ ...transform, to }), patterns)}
          <p className="hint">yyyy year, MM month, dd day, HH hour, mm minute.</p>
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
