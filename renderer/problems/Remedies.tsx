import { RotateCw, Undo2, Wrench } from 'lucide-react'
import { encodingLabel } from '../../shared/encodings'
import { type Problem, type Remedy, TEXT_OUTSIDE_ROOT } from '../../shared/errors'
import { readsLogLines } from '../../shared/rewrites'
import { ask } from '../app/ask'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { currentMapping, undo, useMapping } from '../mapping/mapping-store'
import { addRewrites } from '../rewrites/rewrite-actions'
import { chooseRepeat, setInputOptions, setOutputOptions } from '../session/edit-table'
import { readAgain } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { showTable } from '../tables/table-actions'
import { chooseSchema } from './choose-schema'

interface Way {
  label: string
  icon?: typeof Wrench
  take(): void
}

function waysOf(remedy: Remedy): Way[] {
  switch (remedy.action) {
    case 'repair':
      return [{ label: 'Repair and read', icon: Wrench, take: () => setInputOptions({ repair: true }) }]
    case 'choose-encoding':
      return remedy.suggestions.slice(0, 2).map((encoding) => ({
        label: `Read as ${encodingLabel(encoding)}`,
        take: () => setInputOptions({ encoding }),
      }))
    case 'choose-record': {
      const { suggestion } = remedy
      return [
        suggestion
          ? { label: `One row for each ${suggestion.split('/').at(-1)}`, take: () => showTable(suggestion) }
          : { label: 'Let Rowan choose the rows', take: () => showTable(null) },
        { label: 'Choose an element…', take: () => openDialog('elements') },
      ]
    }
    case 'read-as-csv':
      return [{ label: 'Read as CSV', take: () => setInputOptions({ format: 'csv' }) }]
    case 'read-as-log':
      return [{ label: 'Read as a log', take: () => addRewrites([{ kind: 'log-lines' }]) }]
    case 'list-csv': {
      const path = useSession.getState().file?.inputs[0].path
      return path ? [{ label: 'Open its CSV files', take: () => ask('open:csv-files', { path }) }] : []
    }
    case 'join-repeat':
      return [{ label: `Put ${remedy.path} in one cell`, take: () => chooseRepeat(remedy.path, { mode: 'join' }) }]
    case 'choose-output-encoding':
      return [{ label: 'Use UTF-8', take: () => setOutputOptions({ encoding: 'utf-8' }) }]
    // The save dialog has asked already. Presets and jobs, which can meet it, have buttons of their own.
    case 'overwrite':
    case 'choose-if-exists':
      return []
  }
}

/** The ways forward from a problem with the open file, the likeliest first. */
export function Remedies({ problem, onTaken }: { problem: Problem; onTaken?(): void }) {
  const canUndo = useMapping((history) => history.past.length > 0)
  const hasSchema = useMapping((history) => history.present.mapping.input.schema !== null)
  const hasTable = useSession((session) => Boolean(session.view?.table))
  const lost = useSession((session) => session.lost)
  const isQuery = useSession((session) => session.file?.inputs[0].query !== undefined)
  const ways = problem.remedy ? waysOf(problem.remedy) : []
  const { kind } = problem
  if (isQuery && !onTaken) ways.push({ label: 'Edit query…', take: () => openDialog('query') })
  if (kind === 'encoding') ways.push({ label: 'Choose an encoding…', take: () => openDialog('encoding') })
  else if (useSession.getState().view?.format === 'csv' && kind === 'malformed') {
    ways.push({ label: 'Choose a separator…', take: () => openDialog('encoding') })
  }
  const mayBeLog = problem.remedy?.action === 'read-as-csv' || problem.message === TEXT_OUTSIDE_ROOT
  if (mayBeLog && !readsLogLines(currentMapping().input.rewrites)) ways.push(...waysOf({ action: 'read-as-log' }))
  if (
    hasSchema &&
    (kind === 'invalid' || kind === 'not-checked' || (kind === 'usage' && !problem.remedy && !hasTable))
  ) {
    ways.push({ label: 'Check again', icon: RotateCw, take: () => readAgain() })
    ways.push({ label: 'Read without the schema', take: () => setInputOptions({ schema: null }) })
    ways.push({ label: 'Choose another schema…', take: chooseSchema })
  }
  if (lost || kind === 'input-changed' || kind === 'unreadable-input' || kind === 'internal') {
    ways.push({ label: 'Read again', icon: RotateCw, take: () => readAgain() })
  }
  const mayBeAnEdit = lost || kind === 'usage' || kind === 'limit' || kind === 'encoding'
  if (canUndo && mayBeAnEdit && !onTaken) ways.push({ label: 'Undo last change', icon: Undo2, take: undo })

  return ways.map(({ label, icon, take }, at) => (
    <Button
      key={label}
      look={at === 0 && take !== undo ? 'primary' : 'plain'}
      icon={icon}
      onPress={() => {
        onTaken?.()
        take()
      }}
    >
      {label}
    </Button>
  ))
}
