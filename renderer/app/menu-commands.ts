import type { MenuCommand } from '../../shared/ipc-values'
import { findColumn } from '../columns/columns-store'
import { copyAsCommand } from '../export/copy-as-command'
import { isExporting, setExport } from '../export/export-store'
import { startExport } from '../export/start-export'
import { addFilter } from '../filters/filter-actions'
import { showTab } from '../grid/grid-store'
import { showJobs, useJobs } from '../jobs/jobs-store'
import { redo, undo } from '../mapping/mapping-store'
import { focusGoToRow } from '../preview/GoToRow'
import { chooseSchema } from '../problems/choose-schema'
import { goToMatch, openFind } from '../scans/find-store'
import { closeFile } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { closeDialog, openDialog } from './dialog-store'

/** Text that has not reached the mapping is the text box's own to undo. */
export function isTyping(): boolean {
  const box = document.activeElement
  if (box instanceof HTMLTextAreaElement) return true
  if (!(box instanceof HTMLInputElement) || box.type === 'checkbox' || box.type === 'radio') return false
  return !box.hasAttribute('data-commits') || box.hasAttribute('data-draft')
}

const ANYWHERE: Partial<Record<MenuCommand, () => void>> = {
  'open-query': () => openDialog('query'),
  'show-presets': () => openDialog('presets'),
  'show-history': () => showJobs('history'),
  'show-watches': () => showJobs('watches'),
}

const ON_THE_FILE: Partial<Record<MenuCommand, () => void>> = {
  'close-file': closeFile,
  export: startExport,
  'choose-schema': chooseSchema,
  find: openFind,
  'find-next': () => goToMatch('next'),
  'find-previous': () => goToMatch('previous'),
  'find-column': findColumn,
  'go-to-row': focusGoToRow,
  'add-filter': () => addFilter(),
  'copy-as-command': copyAsCommand,
  'save-preset': () => openDialog('save-preset'),
  'show-table': () => showTab('table'),
  'show-text': () => showTab('text'),
  'show-xml': () => showTab('xml'),
}

export function runMenuCommand(command: MenuCommand): void {
  if (isExporting()) return
  const fileIsOpen = useSession.getState().file !== null
  if (command === 'undo' || command === 'redo') {
    if (isTyping()) document.execCommand(command)
    else if (fileIsOpen && !useJobs.getState().page) (command === 'undo' ? undo : redo)()
    return
  }
  const action = ANYWHERE[command] ?? (fileIsOpen ? ON_THE_FILE[command] : undefined)
  if (!action) return
  closeDialog()
  setExport({ step: 'idle' })
  showJobs(null)
  action()
}
