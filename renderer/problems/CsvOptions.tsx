import type { InputOptions } from '../../shared/mapping'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'

const DELIMITERS: [string, string][] = [
  ['', 'Automatic'],
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar |'],
  [':', 'Colon'],
  [' ', 'Space'],
  ['~', 'Tilde ~'],
  ['^', 'Caret ^'],
]

const HEADER_LINES: [string, string][] = [
  ['', 'Automatic'],
  ['0', 'None: every line is data'],
  ...Array.from({ length: 40 }, (_, index): [string, string] => [String(index + 1), `On line ${index + 1}`]),
]

/** A preset may hold a choice that the list does not. */
const including = (choices: [string, string][], value: string): [string, string][] =>
  choices.some(([listed]) => listed === value) ? choices : [...choices, [value, value]]

export function CsvOptions({ options, onChange }: { options: InputOptions; onChange(options: InputOptions): void }) {
  const delimiter = options.delimiter ?? ''
  const headerLine = String(options.headerLine ?? '')
  return (
    <div className="field-pair">
      <Field label="Separator">
        {(control) => (
          <Select
            {...control}
            value={delimiter}
            options={including(DELIMITERS, delimiter)}
            onChange={(choice) => onChange({ ...options, delimiter: choice || null })}
          />
        )}
      </Field>
      <Field label="Column names">
        {(control) => (
          <Select
            {...control}
            value={headerLine}
            options={including(HEADER_LINES, headerLine)}
            onChange={(choice) => onChange({ ...options, headerLine: choice === '' ? null : Number(choice) })}
          />
        )}
      </Field>
    </div>
  )
}
