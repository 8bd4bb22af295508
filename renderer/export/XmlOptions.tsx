import type { OutputOptions } from '../../shared/mapping'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { setOutputOptions } from '../session/edit-table'

export function XmlOptions({ output: { xmlRoot, xmlRecord } }: { output: OutputOptions }) {
  return (
    <div className="field-pair">
      <Field label="Root element">
        {(control) => (
          <DraftInput
            {...control}
            value={xmlRoot ?? ''}
            placeholder={xmlRoot === '' ? 'none' : 'rows'}
            onCommit={(name) => setOutputOptions({ xmlRoot: name.trim() || null })}
          />
        )}
      </Field>
      <Field label="Element for each row">
        {(control) => (
          <DraftInput
            {...control}
            value={xmlRecord ?? ''}
            placeholder="row"
            onCommit={(name) => setOutputOptions({ xmlRecord: name.trim() || null })}
          />
        )}
      </Field>
    </div>
  )
}
