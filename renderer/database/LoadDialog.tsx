import { useState } from 'react'
import { databaseTableNames } from '../../shared/database'
import type { Mapping } from '../../shared/mapping'
import { ask } from '../app/ask'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Modal } from '../controls/Modal'
import { showJob } from '../jobs/jobs-store'
import { useMapping } from '../mapping/mapping-store'
import { setOutputOptions } from '../session/edit-table'
import { type OpenFile, useSession } from '../session/session-store'
import { exportedMapping, renameShownTable } from '../tables/table-actions'
import { ColumnMatch } from './ColumnMatch'
import { ConnectionFields } from './ConnectionFields'
import { testConnection, useLocation } from './connection-store'
import { ModeField } from './ModeField'
import { TextField } from './TextField'
import { useLoadPreview } from './use-load-preview'

function KeyFields({ columns, chosen }: { columns: string[]; chosen: string[] }) {
  const tick = (name: string, isKey: boolean) =>
    setOutputOptions({ upsertKey: isKey ? [...chosen, name] : chosen.filter((each) => each !== name) })
  return (
    <fieldset className="key-columns">
      <legend>Key: the columns that tell which row is which</legend>
      {[...new Set([...columns, ...chosen])].map((name) => (
        <Checkbox key={name} label={name} checked={chosen.includes(name)} onChange={(isKey) => tick(name, isKey)} />
      ))}
    </fieldset>
  )
}

function Load({ file, exported }: { file: OpenFile; exported: Mapping }) {
  const { preset, shown, ticked } = useMapping((history) => history.present)
  const [typed, setTyped] = useState('')
  const location = useLocation()
  // Other tables point to the first by its name, which the list of tables knows how to change.
  const isRenamable = exported.tables.length === 0 && ticked[0] === shown
  const mapping = isRenamable && typed.trim() ? { ...exported, name: typed.trim() } : exported
  const { ifExists, upsertKey } = mapping.output
  const inputs = file.many?.inputs ?? file.inputs
  const { table, preview } = useLoadPreview(mapping, location, inputs)
  const [name = ''] = databaseTableNames(table?.outputs ?? [])
  const each = file.many?.merged === false
  const mustAdd = each && (ifExists === 'fail' || ifExists === 'replace')
  const isReady = location !== null && preview?.ok === true && preview.value.refusals.length === 0 && !mustAdd
  const replaces = preview?.ok && preview.value.tables.some(({ action }) => action === 'replace')

  async function submit() {
    if (location === null) return void testConnection()
    if (!isReady) return
    // Each file goes to the table that was shown, whatever its own records are called.
    const request = {
      label: file.label,
      inputs,
      mapping: { ...mapping, name: table?.outputs[0].name || null },
    }
    closeDialog()
    if (mapping !== exported) renameShownTable(typed)
    const job = await ask('database:load', { ...request, location, presetName: preset?.name ?? null, each })
    if (job) await showJob(job.value.id)
  }

  return (
    <Modal
      title="Load into a database"
      wide
      onClose={closeDialog}
      onSubmit={submit}
      actions={
        <>
          <span className="grow hint">
            {each ? 'Each file is loaded whole, or not at all.' : 'If anything fails, the database stays as it was.'}
          </span>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={location !== null && !isReady}>
            {location === null ? 'Connect' : replaces ? 'Replace and load' : 'Load'}
          </Button>
        </>
      }
    >
      <ConnectionFields purpose="write" />
      <div className="field-pair">
        <TextField
          label="Table"
          value={typed}
          placeholder={name}
          readOnly={!isRenamable}
          title={isRenamable ? undefined : 'Rename tables in the side panel'}
          onChange={setTyped}
        />
        <ModeField value={ifExists} onChange={(mode) => setOutputOptions({ ifExists: mode })} />
      </div>
      {ifExists === 'upsert' && <KeyFields columns={table?.outputs[0].header ?? []} chosen={upsertKey} />}
      {mustAdd && (
        <p className="danger">
          Files that are loaded one by one must add or update rows. Choose one of those, or merge the files.
        </p>
      )}
      {preview?.ok && <ColumnMatch preview={preview.value} />}
      {preview?.ok === false && (
        <p className="danger selectable" role="alert">
          {preview.problem.message}
        </p>
      )}
    </Modal>
  )
}

/** The load runs as a job, and so is retried, and can be cancelled and resumed, like any other. */
export function LoadDialog() {
  const file = useSession((session) => session.file)
  const exported = exportedMapping(useMapping((history) => history.present))
  return file && exported && <Load file={file} exported={exported} />
}
