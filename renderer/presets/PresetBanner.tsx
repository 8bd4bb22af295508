import { X } from 'lucide-react'
import { useMemo, useState } from 'react'
import { count } from '../../shared/wording'
import { useAnswer } from '../app/use-answer'
import { revealInList } from '../columns/columns-store'
import { Banner } from '../controls/Banner'
import { Button, IconButton } from '../controls/Button'
import { include } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { useAfterFirstRows } from '../workspace/use-after-first-rows'
import { bestFit, describeFit, firstFit } from './best-fit'
import { applyPreset, applyReadyMade, usePresets } from './preset-store'

/** The user's own presets come before the ready-made ones. */
function Offer({ onDismiss }: { onDismiss(): void }) {
  const { presets, readyMade } = usePresets()
  const phase = useSession(({ view }) => `${view?.phase} ${Boolean(view?.table)}`)
  const mappings = useMemo(
    () => [...presets, ...readyMade].map(({ mapping }) => JSON.stringify(mapping)),
    [presets, readyMade],
  )
  const fits = useAnswer(phase, 'session:fit', { mappings })
  if (!fits?.ok || fits.value.length !== presets.length + readyMade.length) return null
  const best = bestFit(fits.value.slice(0, presets.length)) ?? -1
  const own = presets[best]
  const standard = readyMade[firstFit(fits.value.slice(presets.length))]
  if (!own && !standard) return null
  return (
    <Banner
      tone="info"
      actions={
        <>
          <Button onPress={() => (own ? applyPreset(own) : applyReadyMade(standard))}>Apply preset</Button>
          <IconButton icon={X} label="Not now" onPress={onDismiss} />
        </>
      }
    >
      {own ? 'Your preset' : 'The ready-made preset'} <strong>{(own ?? standard).name}</strong>{' '}
      {own?.mapping.reportDifferences ? describeFit(fits.value[best]) : 'fits this file.'}
      {!own && standard.description && ` ${standard.description}`}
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

/** Offers a preset that suits the file; once one is in use, says how the file differs from it. */
export function PresetBanner() {
  const reportsDifferences = useMapping((history) => history.present.mapping.reportDifferences)
  const inUse = useMapping((history) => history.present.preset?.name ?? null)
  const isDue = useAfterFirstRows()
  const [dismissed, setDismissed] = useState<(string | null)[]>([])
  const dismiss = () => setDismissed([...dismissed, inUse])

  if (dismissed.includes(inUse)) return null
  if (inUse !== null) return reportsDifferences && <Differences onDismiss={dismiss} />
  return isDue && <Offer onDismiss={dismiss} />
}
