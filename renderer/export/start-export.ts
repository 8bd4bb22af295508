import { usualXmlOptions } from '../../shared/mapping'
import { setPreferences } from '../app/app-store'
import { openDialog } from '../app/dialog-store'
import { revealInList, showColumnDetails } from '../columns/columns-store'
import { queueOpenFiles } from '../jobs/job-actions'
import { useMapping } from '../mapping/mapping-store'
import { showToast } from '../messages/message-store'
import { type SessionState, useSession } from '../session/session-store'
import { mappingToExport, showUnfinishedTable } from '../tables/table-actions'
import { unfinishedTransform } from '../transforms/unfinished-transform'
import { isExporting, setExport } from './export-store'

/** With one output for each file, a file that cannot be previewed does not stand in the way of the others. */
export function canExport({ file, view, problem }: SessionState): boolean {
  return file?.many?.merged === false || (view !== null && problem === null)
}

export async function startExport(): Promise<void> {
  // A name or value that is still being typed counts once its box loses the focus.
  document.querySelector<HTMLElement>('[data-draft]')?.blur()
  const session = useSession.getState()
  const [faulty] = session.nameFaults.keys()
  if (faulty !== undefined) {
    revealInList(faulty)
    return showToast('Give each column a name of its own before you export')
  }
  const unfinished = unfinishedTransform(session.columns)
  if (unfinished) {
    showColumnDetails(unfinished.column.id)
    return showToast(`Fill in or remove the ${unfinished.label} transform before you export`)
  }
  if (!session.file || !canExport(session) || isExporting() || showUnfinishedTable()) return
  const { preset, shown, ticked } = useMapping.getState().present
  const isEmpty = session.table && ticked.includes(shown) && !session.columns.some((column) => column.included)
  if (isEmpty && ticked.length === 1) return showToast('Tick at least one column')
  const mapping = mappingToExport()
  if (!mapping) return

  // A load is not remembered as the format for the next file.
  if (mapping.output.format === 'database') return openDialog('load')
  // Leave to replace one table must not carry over to the next file's.
  setPreferences({ output: { ...mapping.output, ...usualXmlOptions(), ifExists: 'fail', upsertKey: [] } })
  if (session.file.many) return queueOpenFiles(session.file)

  setExport({ step: 'asking' })
  const result = await window.rowan.invoke('session:export', {
    presetName: preset?.name ?? null,
    mapping: JSON.stringify(mapping),
  })
  if (result.ok) setExport(result.value ? { step: 'done', summary: result.value } : { step: 'idle' })
  else if (result.problem.kind !== 'cancelled') setExport({ step: 'failed', problem: result.problem })
  else {
    setExport({ step: 'idle' })
    showToast('Export cancelled. Nothing was saved.')
  }
}
