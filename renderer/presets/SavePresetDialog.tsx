import { useState } from 'react'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { setPreset, useMapping } from '../mapping/mapping-store'
import { showToast } from '../messages/message-store'
import { useSession } from '../session/session-store'
import { useDescribed } from '../session/use-described'
import { exportedMapping } from '../tables/table-actions'
import { unfinishedTransform } from '../transforms/unfinished-transform'
import { stem } from '../wording/file-names'
import { usePresets } from './preset-store'

function suggestedName(): string {
  return useMapping.getState().present.preset?.name ?? stem(useSession.getState().file?.label ?? '')
}

export function SavePresetDialog() {
  const [typed, setTyped] = useState(suggestedName)
  const [fault, setFault] = useState<string | null>(null)
  const mapping = exportedMapping(useMapping((history) => history.present))
  const described = useDescribed(mapping, true)
  const partlyRead = useSession(({ view }) => view?.phase === 'reading' || view?.phase === 'stopped')
  const faulty = useSession(({ problem, nameFaults }) => problem !== null || nameFaults.size > 0)
  const pinned = described?.ok && !faulty ? described.value.pinned : null
  const unfinished = unfinishedTransform(useSession((session) => session.columns))
  const name = typed.trim()
  const replace = usePresets(({ presets }) => presets.some((saved) => saved.name.toLowerCase() === name.toLowerCase()))

  async function save() {
    if (!pinned || !mapping || name === '') return
    const result = await window.rowan.invoke('presets:save', { name, mapping: pinned, replace })
    if (!result.ok) return setFault(result.problem.message)
    setPreset({ name, mapping })
    closeDialog()
    showToast(`Saved the preset “${name}”`)
  }

  return (
    <Modal
      title="Save as preset"
      onClose={closeDialog}
      onSubmit={save}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={!pinned || name === ''}>
            {replace ? 'Replace' : 'Save'}
          </Button>
        </>
      }
    >
      <p className="muted">
        A preset keeps the ticked tables, with their columns, filters and export options, for the next file of this
        kind.
      </p>
      <Field label="Preset name" fault={fault} hint={replace && 'This replaces the saved preset of that name.'}>
        {(control) => (
          <input
            {...control}
            className="input"
            // biome-ignore lint/a11y/noAutofocus: the only field of a dialog
            autoFocus
            value={typed}
            onFocus={(event) => event.target.select()}
            onChange={(event) => {
              setTyped(event.target.value)
              setFault(null)
            }}
          />
        )}
      </Field>
      {faulty && <p className="danger">The table has a fault, which must be put right first.</p>}
      {!mapping && <p className="danger">Tick at least one table first.</p>}
      {!faulty && described?.ok === false && <p className="danger">{described.problem.message}</p>}
      {unfinished && (
        <p className="warning">
          The {unfinished.label} transform of {unfinished.column.name} is not filled in, so the preset will lack it.
        </p>
      )}
      {partlyRead && <p className="warning">The file has not been read to its end, so the preset may lack columns.</p>}
    </Modal>
  )
}
