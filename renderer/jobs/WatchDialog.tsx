import { useState } from 'react'
import { UNNAMED_TABLE } from '../../shared/database'
import { defaultMapping } from '../../shared/mapping'
import { useApp } from '../app/app-store'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { Select } from '../controls/Select'
import { ConnectionFields } from '../database/ConnectionFields'
import { useLocation } from '../database/connection-store'
import { TextField } from '../database/TextField'
import { FORMAT_CHOICES } from '../export/ExportOptions'
import { usePresets, withOutput } from '../presets/preset-store'

const SCHEDULES = [
  ['', 'As each file arrives'],
  ['0 * * * *', 'Every hour'],
  ['0 9 * * *', 'Every day at 9:00'],
  ['other', 'On a schedule of my own…'],
] as const

interface FolderProps {
  label: string
  purpose: 'watch' | 'output'
  folder: string | null
  onPick(folder: string): void
}

function FolderField({ label, purpose, folder, onPick }: FolderProps) {
  async function pick() {
    const picked = (await ask('jobs:pick-folder', { purpose }))?.value
    if (picked) onPick(picked)
  }

  return (
    <Field label={label}>
      {(control) => (
        <div className="row">
          <input {...control} className="input" readOnly tabIndex={-1} placeholder="None chosen" value={folder ?? ''} />
          <Button aria-label={`Choose: ${label}`} onPress={pick}>
            Choose…
          </Button>
        </div>
      )}
    </Field>
  )
}

export function WatchDialog({ onClose }: { onClose(): void }) {
  const { presets: own, readyMade } = usePresets()
  const [folder, setFolder] = useState<string | null>(null)
  const [pickedFolder, setOutFolder] = useState<string | null>(null)
  const [presetName, setPresetName] = useState('')
  const [output, setOutput] = useState(() => useApp.getState().preferences.output)
  const [schedule, setSchedule] = useState<string>('')
  const [ownCron, setOwnCron] = useState('0 6 * * 1-5')
  const [fault, setFault] = useState<string | null>(null)
  const standard = readyMade.filter(({ name }) => !own.some((saved) => saved.name === name))
  const presets = [...own, ...standard.map((each) => withOutput(each, output))]
  const preset = presets.find(({ name }) => name === presetName)
  const [table, setTable] = useState('')
  const location = useLocation()
  const base = preset?.mapping ?? defaultMapping()
  const loads = (preset?.mapping.output ?? output).format === 'database'
  const outFolder = loads ? location : pickedFolder
  const upserts = base.output.ifExists === 'upsert'
  const cron = schedule === 'other' ? ownCron.trim() : schedule

  async function add() {
    if (!folder || !outFolder) return
    const files = preset?.mapping ?? { ...defaultMapping(), output }
    const load = {
      ...files,
      name: table.trim() || files.name,
      output: { ...files.output, ifExists: upserts ? 'upsert' : 'append' },
    } as const
    const mapping = loads ? load : files
    const spec = { folder, outFolder, mapping, presetName: preset?.name ?? null, cron: cron || null }
    const result = await window.rowan.invoke('jobs:add-watch', spec)
    if (result.ok) onClose()
    else setFault(result.problem.message)
  }

  return (
    <Modal
      title="Watch a folder"
      wide={loads}
      onClose={onClose}
      onSubmit={add}
      actions={
        <>
          <Button onPress={onClose}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={!folder || !outFolder}>
            Start watching
          </Button>
        </>
      }
    >
      <FolderField label="Folder to watch" purpose="watch" folder={folder} onPick={setFolder} />
      {!loads && <FolderField label="Folder to write to" purpose="output" folder={outFolder} onPick={setOutFolder} />}
      <div className="field-pair">
        <Field label="Preset">
          {(control) => (
            <Select
              {...control}
              value={presetName}
              options={[['', 'None: all columns'], ...presets.map(({ name }) => [name, name] as const)]}
              onChange={setPresetName}
            />
          )}
        </Field>
        <Field label="Format">
          {(control) => (
            <Select
              {...control}
              disabled={own.some((saved) => saved === preset)}
              value={(preset?.mapping.output ?? output).format}
              options={FORMAT_CHOICES}
              onChange={(format) => setOutput({ ...output, format })}
            />
          )}
        </Field>
      </div>
      {loads && (
        <>
          <ConnectionFields purpose="write" />
          <TextField
            label="Table"
            value={table}
            placeholder={base.name ?? UNNAMED_TABLE}
            readOnly={base.tables.length > 0}
            onChange={setTable}
          />
          <p className="hint">
            {upserts
              ? 'Rows are updated by the preset’s key, and the rest are added.'
              : 'The rows of each file are added, once.'}
          </p>
        </>
      )}
      <Field label="When">
        {(control) => <Select {...control} value={schedule} options={SCHEDULES} onChange={setSchedule} />}
      </Field>
      {schedule === 'other' && (
        <Field
          label="Cron expression"
          hint="Minute, hour, day, month, weekday. 0 6 * * 1-5 is 6:00 from Monday to Friday."
        >
          {(control) => (
            <input
              {...control}
              className="input"
              value={ownCron}
              onChange={(event) => setOwnCron(event.target.value)}
            />
          )}
        </Field>
      )}
      {fault && (
        <p className="danger selectable" role="alert">
          {fault}
        </p>
      )}
    </Modal>
  )
}
