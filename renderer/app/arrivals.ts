import type { Arrival } from '../../shared/ipc-values'
import { resetColumns } from '../columns/columns-store'
import { isExporting, setExport } from '../export/export-store'
import { resetGrid } from '../grid/grid-store'
import { showJobs } from '../jobs/jobs-store'
import { startingMapping } from '../mapping/setup'
import { showProblem, showToast } from '../messages/message-store'
import { applyPreset } from '../presets/preset-store'
import { resetFind } from '../scans/find-store'
import { openFile } from '../session/follow-engine'
import { type OpenFile, useSession } from '../session/session-store'
import { useApp } from './app-store'
import { closeDialog, useDialog } from './dialog-store'

function open(file: Omit<OpenFile, 'id'>, format: 'csv' | null = null): void {
  if (isExporting()) {
    showToast(`Finish or cancel the export before opening ${file.label}`)
    return
  }
  closeDialog()
  showJobs(null)
  setExport({ step: 'idle' })
  resetGrid()
  resetFind()
  resetColumns()
  const usual = startingMapping(useApp.getState().preferences.output)
  openFile(file, { ...usual, input: { ...usual.input, format } })
}

export function receiveArrival(arrival: Arrival): void {
  if (arrival.kind === 'input') {
    const { input, notices } = arrival
    open({ label: input.name, inputs: [input], many: null, notices })
  } else if (arrival.kind === 'inputs') {
    const { label, paths, inputs, notices } = arrival
    open({ label, inputs, many: { paths, inputs, merged: true }, notices }, arrival.format === 'csv' ? 'csv' : null)
  } else if (arrival.kind === 'preset') {
    const applies = useSession.getState().file && !isExporting() && useDialog.getState().open !== 'presets'
    if (applies) applyPreset(arrival.preset)
    showToast(`${applies ? 'Imported and applied' : 'Imported'} the preset “${arrival.preset.name}”`)
  } else showProblem(arrival.problem)
}
