import { useState } from 'react'
import { constantPath } from '../../shared/computed-columns'
import { toProblem } from '../../shared/errors'
import { parseColumnPath, printColumnPath, splitPaths } from '../../shared/paths'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { addColumn } from './add-column'

const PATH_HINT = (
  <>
    Counted from the row’s element: <code>Details/Price</code>, <code>@id</code>, <code>../@id</code>,{' '}
    <code>tag[2]</code> or <code>tax[@type='CA']</code>
  </>
)

export function AddColumnDialog({ kind }: { kind: 'path' | 'constant' }) {
  const [source, setSource] = useState('')
  const [name, setName] = useState('')
  const [fault, setFault] = useState<string | null>(null)
  const byPath = kind === 'path'
  const complete = (byPath ? source : name).trim() !== ''

  function add() {
    if (!complete) return
    try {
      const path = byPath
        ? splitPaths(source, '|').map(parseColumnPath).map(printColumnPath).join('|')
        : constantPath(source)
      closeDialog()
      addColumn(path, name.trim() || null)
    } catch (error) {
      setFault(toProblem(error).message)
    }
  }

  return (
    <Modal
      title={byPath ? 'Add a field by its path' : 'Add a column of fixed text'}
      onClose={closeDialog}
      onSubmit={add}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={!complete}>
            Add column
          </Button>
        </>
      }
    >
      <Field label={byPath ? 'Path' : 'Text in every row'} hint={byPath && PATH_HINT} fault={fault}>
        {(control) => (
          <input
            {...control}
            className="input"
            // biome-ignore lint/a11y/noAutofocus: the first field of a dialog
            autoFocus
            spellCheck={false}
            value={source}
            onChange={(event) => {
              setSource(event.target.value)
              setFault(null)
            }}
          />
        )}
      </Field>
      <Field label="Column name">
        {(control) => (
          <input
            {...control}
            className="input"
            placeholder={byPath ? 'Automatic' : undefined}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
      </Field>
    </Modal>
  )
}
