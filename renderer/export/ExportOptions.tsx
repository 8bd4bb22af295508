import { ChevronDown } from 'lucide-react'
import { useState } from 'react'
import { OUTPUT_ENCODINGS } from '../../shared/encodings'
import type { OutputFormat, OutputOptions } from '../../shared/mapping'
import { OUTPUT_FORMATS } from '../../shared/output-formats'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Flyout } from '../controls/Flyout'
import { Select } from '../controls/Select'
import { useMapping } from '../mapping/mapping-store'
import { setOutputOptions as set } from '../session/edit-table'
import { XmlOptions } from './XmlOptions'

const DATABASE_LABELS: Partial<Record<OutputFormat, string>> = {
  sqlite: 'New SQLite file (.sqlite)',
  database: 'Add to a database (SQLite, PostgreSQL, MySQL)',
}

export const FORMAT_CHOICES = (Object.keys(OUTPUT_FORMATS) as OutputFormat[]).map((format) => {
  const { label, extensions } = OUTPUT_FORMATS[format]
  return [format, DATABASE_LABELS[format] ?? `${label} (.${extensions[0]})`] as const
})

const FORMAT_HINTS: Partial<Record<OutputFormat, string>> = {
  xlsx: 'Cells are text, so 00731 keeps its zeros. Columns with a Number or Date transform become real numbers and dates.',
  sqlite: 'Writes a whole new file. To keep the tables of an existing one, choose “Add to a database”.',
  parquet: 'For data tools such as DuckDB, pandas and Power BI. Numbers and dates keep their types.',
  xml: 'Column names such as @id, address/town and line[2]/sku give attributes and nesting.',
  database: 'Creates, adds to, updates or replaces a table, and keeps the other tables. Export asks which.',
  jsonl: 'One JSON object on each line.',
}

const DELIMITERS = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar |'],
  ['other', 'Other…'],
] as const

const QUOTING = [
  ['minimal', 'Where needed'],
  ['all', 'Every cell'],
] as const

const LINE_ENDS = [
  ['crlf', 'Windows (CRLF)'],
  ['lf', 'Unix (LF)'],
] as const

const ENCODINGS = OUTPUT_ENCODINGS.map(({ name, label }) => [name, label] as const)

function Delimiter({ delimiter }: { delimiter: string }) {
  const [typing, setTyping] = useState(false)
  const other = typing || !DELIMITERS.some(([listed]) => listed === delimiter)

  function choose(choice: string) {
    setTyping(choice === 'other')
    if (choice !== 'other') set({ delimiter: choice })
  }

  function type(text: string) {
    const typed = [...text.replace(delimiter, '')].at(-1)
    if (typed && typed !== '"') set({ delimiter: typed })
  }

  return (
    <Field label="Separator">
      {(control) => (
        <div className="row">
          <Select
            {...control}
            className="grow"
            value={other ? 'other' : delimiter}
            options={DELIMITERS}
            onChange={choose}
          />
          {other && (
            <input
              className="input one-character"
              aria-label="Separator character"
              value={delimiter}
              onChange={(event) => type(event.target.value)}
            />
          )}
        </div>
      )}
    </Field>
  )
}

function TextOptions({ output }: { output: OutputOptions }) {
  return (
    <>
      <div className="field-pair">
        {output.format === 'csv' && <Delimiter delimiter={output.delimiter} />}
        <Field label="Quotes">
          {(control) => (
            <Select {...control} value={output.quoting} options={QUOTING} onChange={(quoting) => set({ quoting })} />
          )}
        </Field>
        <Field label="Line ends">
          {(control) => (
            <Select {...control} value={output.lineEnd} options={LINE_ENDS} onChange={(lineEnd) => set({ lineEnd })} />
          )}
        </Field>
        <Field label="Encoding">
          {(control) => (
            <Select
              {...control}
              value={output.encoding}
              options={ENCODINGS}
              onChange={(encoding) => set({ encoding })}
            />
          )}
        </Field>
      </div>
      <Checkbox label="Column names in the first row" checked={output.header} onChange={(header) => set({ header })} />
      {output.encoding.startsWith('utf') && (
        <Checkbox
          label="Byte-order mark"
          hint="Excel needs it to show accented letters."
          checked={output.bom}
          onChange={(bom) => set({ bom })}
        />
      )}
      <Checkbox
        label="Guard against formulas"
        hint="Puts ' before text that a spreadsheet would run."
        checked={output.formulaGuard}
        onChange={(formulaGuard) => set({ formulaGuard })}
      />
    </>
  )
}

export function ExportOptions() {
  const output = useMapping((history) => history.present.mapping.output)
  const { format } = output
  const { label } = OUTPUT_FORMATS[format]
  return (
    <Flyout
      label="Export options"
      wide
      trigger={
        <Button aria-label={`Export options: ${label}`}>
          {label}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <Field label="Format" hint={FORMAT_HINTS[format]}>
        {(control) => (
          <Select {...control} value={format} options={FORMAT_CHOICES} onChange={(format) => set({ format })} />
        )}
      </Field>
      {(format === 'csv' || format === 'tsv') && <TextOptions output={output} />}
      {format === 'xml' && <XmlOptions output={output} />}
    </Flyout>
  )
}
