import { X } from 'lucide-react'
import { useState } from 'react'
import type { SavedPreset } from '../../shared/ipc-values'
import { count } from '../../shared/wording'
import { useAnswer } from '../app/use-answer'
import { revealInList } from '../columns/columns-store'
import { Banner } from '../controls/Banner'
import { Button, IconButton } from '../controls/Button'
import { include } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { bestFit, describeFit } from './best-fit'
import { applyPreset, usePresets } from './preset-store'

function Offer({ presets, onDismiss }: { presets: SavedPreset[]; onDismiss(): void }) {
  const phase = useSession((session) => session.view?.phase ?? '')
  const fits = useAnswer(phase, 'session:fit', { mappings: presets.map((preset) => preset.mapping) })
  if (!fits?.ok) return null
  const best = bestFit(fits.value) ?? -1
  const preset = presets[best]
  if (!preset) return null
  return (
    <Banner
      tone="info"
      actions={
        <>
          <Button onPress={() => applyPreset(preset)}>Apply preset</Button>
          <IconButton icon={X} label="Not now" onPress={onDismiss} />
        </>
      }
    >
      Your preset <strong>{preset.name}</strong> {describeFit(fits.value[best])}
    </Banner>
  )
}

function Differences({ onDismiss }: { onDismiss(): void }) {
  const { columns, newColumns, view } = useSession()
  const missing = columns.filter((column) => column.missing && column.included)
  const added = columns.filter((column) => newColumns.has(column.id) && !column.included).map((column) => column.id)
  // Until the file has been read, a column that seems missing may yet turn up.
  if (view?.phase === 'reading' || missing.length + added.length === 0) return null
  return (
    <Banner
      tone="warning"
      actions={
        <>
          <Button onPress={() => revealInList(missing[0]?.id ?? added[0])}>Show</Button>
          {added.length > 0 && <Button onPress={() => editColumns(include(added, true))}>Add new columns</Button>}
          <IconButton icon={X} label="Dismiss" onPress={onDismiss} />
        </>
      }
    >
      {missing.length > 0 && `This file lacks ${count(missing.length, 'column')} of the preset. `}
      {added.length > 0 && `${count(added.length, 'new column is', 'new columns are')} left out.`}
    </Banner>
  )
}

/** Offers a saved preset that suits the file; once one is in use, says how the file differs from it. */
export function PresetBanner() {
  const { presets } = usePresets()
  const inUse = useMapping((history) => history.present.preset?.name ?? null)
  const untouched = useMapping((history) => history.present.mapping.columns.length === 0)
  const [dismissed, setDismissed] = useState<(string | null)[]>([])
  const dismiss = () => setDismissed([...dismissed, inUse])

  if (dismissed.includes(inUse)) return null
  if (inUse !== null) return <Differences onDismiss={dismiss} />
  return untouched && presets.length > 0 && <Offer presets={presets} onDismiss={dismiss} />
}
