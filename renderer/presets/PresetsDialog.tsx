import { FileDown, FileUp, Pencil, Trash2 } from 'lucide-react'
import { useState } from 'react'
import type { SavedPreset } from '../../shared/ipc-values'
import type { Mapping } from '../../shared/mapping'
import { count } from '../../shared/wording'
import { ask } from '../app/ask'
import { closeDialog } from '../app/dialog-store'
import { Button, IconButton } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { Modal } from '../controls/Modal'
import { setPreset, useMapping } from '../mapping/mapping-store'
import { showToast } from '../messages/message-store'
import { useSession } from '../session/session-store'
import { fileName } from '../wording/file-names'
import { applyPreset, usePresets } from './preset-store'

/** Keeps the toolbar's label in step when the preset in use is renamed, or with null deleted. */
function relabel(name: string, newName: string | null) {
  const { preset } = useMapping.getState().present
  if (preset?.name === name) setPreset(newName === null ? null : { ...preset, name: newName })
}

async function rename(name: string, newName: string) {
  if (newName !== '' && (await ask('presets:rename', { name, newName }))) relabel(name, newName)
}

async function saveToFile(preset: SavedPreset) {
  const path = (await ask('presets:export', preset))?.value
  if (path) showToast(`Saved ${fileName(path)}`)
}

function Delete({ name }: { name: string }) {
  const [asking, setAsking] = useState(false)
  if (!asking) return <IconButton icon={Trash2} label={`Delete ${name}`} onPress={() => setAsking(true)} />
  return (
    <>
      <Button className="danger" onPress={async () => (await ask('presets:delete', { name })) && relabel(name, null)}>
        Delete for good
      </Button>
      <Button autoFocus onPress={() => setAsking(false)}>
        Keep
      </Button>
    </>
  )
}

function describe(mapping: Mapping): string {
  if (mapping.tables.length > 0) return count(mapping.tables.length + 1, 'table')
  const columns = count(mapping.columns.filter((column) => column.included).length, 'column')
  return mapping.record ? `${columns}, one row for each ${mapping.record}` : columns
}

function PresetLine({ preset }: { preset: SavedPreset }) {
  const { name, mapping } = preset
  const [renaming, setRenaming] = useState(false)
  const fileIsOpen = useSession((session) => session.file !== null)

  function apply() {
    applyPreset(preset)
    closeDialog()
  }

  return (
    <li>
      <div className="grow">
        {renaming ? (
          <DraftInput
            aria-label="Preset name"
            autoFocus
            value={name}
            onFocus={(event) => event.target.select()}
            onCommit={(typed) => rename(name, typed.trim())}
            onDone={() => setRenaming(false)}
          />
        ) : (
          <p className="clip">{name}</p>
        )}
        <p className="hint clip">{describe(mapping)}</p>
      </div>
      {fileIsOpen && (
        <Button aria-label={`Apply ${name}`} onPress={apply}>
          Apply
        </Button>
      )}
      <IconButton icon={Pencil} label={`Rename ${name}`} onPress={() => setRenaming(true)} />
      <IconButton icon={FileDown} label={`Export ${name} to a file`} onPress={() => saveToFile(preset)} />
      <Delete name={name} />
    </li>
  )
}

export function PresetsDialog() {
  const { presets, unreadable } = usePresets()
  return (
    <Modal
      wide
      title="Presets"
      onClose={closeDialog}
      actions={
        <>
          <Button icon={FileUp} onPress={() => ask('open:dialog', { what: 'preset' })}>
            Import…
          </Button>
          <span className="grow" />
          <Button look="primary" onPress={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      {presets.length + unreadable.length === 0 ? (
        <p className="blank">
          No presets yet. Arrange a file’s columns and choose “Save as preset”, or drop a preset file here.
        </p>
      ) : (
        <ul className="lines" aria-label="Saved presets">
          {presets.map((preset) => (
            <PresetLine key={preset.name} preset={preset} />
          ))}
          {unreadable.map(({ name, problem }) => (
            <li key={name}>
              <div className="grow">
                <p className="clip">{name}</p>
                <p className="hint danger selectable">{problem.message}</p>
              </div>
              <Delete name={name} />
            </li>
          ))}
        </ul>
      )}
    </Modal>
  )
}
