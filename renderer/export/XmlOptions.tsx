import type { OutputOptions } from '../../shared/mapping'
import { Checkbox } from '../controls/Checkbox'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { setOutputOptions } from '../session/edit-table'

function ElementNames({ output: { xmlRoot, xmlRecord } }: { output: OutputOptions }) {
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

export function XmlOptions({ output }: { output: OutputOptions }) {
  return (
    <>
      <ElementNames output={output} />
      <Checkbox
        label="Take off the formula guard"
        hint="Writes '@ann and '=1+1 from a guarded CSV file without the apostrophe."
        checked={output.xmlUnguard}
        onChange={(xmlUnguard) => setOutputOptions({ xmlUnguard })}
      />
    </>
  )
}
