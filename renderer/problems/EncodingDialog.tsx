import { useState } from 'react'
import { INPUT_ENCODINGS } from '../../shared/encodings'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { Select } from '../controls/Select'
import { currentMapping } from '../mapping/mapping-store'
import { RewriteChoices } from '../rewrites/RewriteChoices'
import { readWith } from '../rewrites/rewrite-actions'
import { readAgain } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { fileName } from '../wording/file-names'
import { CsvOptions } from './CsvOptions'
import { pickSchema } from './choose-schema'

const ENCODINGS: [string, string][] = [
  ['', 'Automatic'],
  ...INPUT_ENCODINGS.map(({ name, label }): [string, string] => [name, label]),
]

export function EncodingDialog() {
  const [options, setOptions] = useState(() => currentMapping().input)
  const isCsv = useSession((session) => session.view?.format === 'csv')

  function read() {
    closeDialog()
    if (JSON.stringify(options) === JSON.stringify(currentMapping().input)) readAgain()
    else readWith(options)
  }

  return (
    <Modal
      title="How to read this file"
      onClose={closeDialog}
      onSubmit={read}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit">
            Read again
          </Button>
        </>
      }
    >
      <Field label="Encoding" hint="Change it if letters such as é or ü look wrong in the table.">
        {(control) => (
          <Select
            {...control}
            autoFocus
            value={options.encoding ?? ''}
            options={ENCODINGS}
            onChange={(encoding) => setOptions({ ...options, encoding: encoding || null })}
          />
        )}
      </Field>
      {isCsv && <CsvOptions options={options} onChange={setOptions} />}
      <Checkbox
        label={isCsv ? 'Repair stray quotes and bytes' : 'Repair damaged XML'}
        hint="Each mend is listed. The file itself is not changed."
        checked={options.repair}
        onChange={(repair) => setOptions({ ...options, repair })}
      />
      {!isCsv && (
        <div className="row">
          <span className="grow clip" title={options.schema ?? undefined}>
            {options.schema ? `Schema: ${fileName(options.schema)}` : 'No schema is checked'}
          </span>
          {options.schema && <Button onPress={() => setOptions({ ...options, schema: null })}>Remove</Button>}
          <Button onPress={() => pickSchema().then((schema) => schema && setOptions({ ...options, schema }))}>
            {options.schema ? 'Change…' : 'Choose a schema…'}
          </Button>
        </div>
      )}
      <RewriteChoices
        mayBeLog={!isCsv}
        offered={currentMapping().input.rewrites}
        ticked={options.rewrites}
        onChange={(rewrites) => setOptions({ ...options, rewrites })}
      />
    </Modal>
  )
}
