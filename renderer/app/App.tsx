import { type ReactNode, useEffect } from 'react'
import { AccountDialog } from '../account/AccountDialog'
import { NoticesDialog } from '../account/NoticesDialog'
import { AddColumnDialog } from '../columns/AddColumnDialog'
import { LoadDialog } from '../database/LoadDialog'
import { QueryDialog } from '../database/QueryDialog'
import { ExportDialog } from '../export/ExportDialog'
import { FormulaDialog } from '../formulas/FormulaDialog'
import { JobsPage } from '../jobs/JobsPage'
import { useJobs } from '../jobs/jobs-store'
import { LookUpDialog } from '../look-up/LookUpDialog'
import { Messages } from '../messages/Messages'
import { PresetsDialog } from '../presets/PresetsDialog'
import { SavePresetDialog } from '../presets/SavePresetDialog'
import { EncodingDialog } from '../problems/EncodingDialog'
import { useSession } from '../session/session-store'
import { DropOverlay } from '../start/DropOverlay'
import { StartScreen } from '../start/StartScreen'
import { Workspace } from '../workspace/Workspace'
import { type DialogName, useDialog } from './dialog-store'

const DIALOGS: Record<DialogName, ReactNode> = {
  account: <AccountDialog />,
  notices: <NoticesDialog />,
  encoding: <EncodingDialog />,
  'add-path': <AddColumnDialog kind="path" />,
  'add-constant': <AddColumnDialog kind="constant" />,
  formula: <FormulaDialog />,
  'look-up': <LookUpDialog />,
  'save-preset': <SavePresetDialog />,
  presets: <PresetsDialog />,
  load: <LoadDialog />,
  query: <QueryDialog />,
  // It is shown in the side panel.
  elements: null,
}

export function App() {
  const file = useSession((session) => session.file)
  const jobsPage = useJobs((jobs) => jobs.page)
  const dialog = useDialog((dialogs) => dialogs.open)

  useEffect(() => {
    document.title = file ? `${file.label} – Rowan` : 'Rowan'
  }, [file])

  return (
    <>
      {jobsPage ? <JobsPage page={jobsPage} /> : file ? <Workspace key={file.id} file={file} /> : <StartScreen />}
      {dialog && DIALOGS[dialog]}
      <ExportDialog />
      <Messages />
      <DropOverlay />
    </>
  )
}
