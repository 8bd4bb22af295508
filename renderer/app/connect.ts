import { addToFile } from '../database/add-to-file'
import { receiveExportProgress, receiveExportStart } from '../export/export-store'
import { followJobs } from '../jobs/jobs-store'
import { showProblem } from '../messages/message-store'
import { usePresets } from '../presets/preset-store'
import { receiveLoss, receiveView, restoreEarlierEdits, sendEachEdit } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { useApp } from './app-store'
import { receiveArrival } from './arrivals'
import { ask } from './ask'
import { runMenuCommand } from './menu-commands'
import { watchShortcutKeys } from './shortcut-keys'

/** Ties the stores to the main process. */
export async function connect(): Promise<void> {
  const { rowan } = window
  sendEachEdit()
  watchShortcutKeys()
  rowan.on('session:view', (view) => receiveView(JSON.parse(view)))
  rowan.on('session:progress', (event) => {
    if (event.task === 'export') receiveExportProgress(event.progress)
    else useSession.setState({ progress: event.progress })
  })
  rowan.on('session:lost', receiveLoss)
  rowan.on('export:started', receiveExportStart)
  rowan.on('export:add-instead', addToFile)
  rowan.on('menu', runMenuCommand)
  rowan.on('recent:changed', (recent) => useApp.setState({ recent }))
  rowan.on('preferences:changed', (preferences) => useApp.setState({ preferences }))
  rowan.on('presets:changed', (list) => usePresets.setState(list))

  // A file named on the command line may arrive first, and must start with the saved export options and its edits.
  const started = Promise.resolve().then(async () => {
    await restoreEarlierEdits()
    const state = await ask('app:start')
    if (!state) return
    const { problems, ...app } = state.value
    useApp.setState(app)
    problems.forEach(showProblem)
  })
  rowan.on('arrival', (arrival) => void started.then(() => receiveArrival(arrival)))
  await started

  const presets = await ask('presets:list')
  if (presets) usePresets.setState(presets.value)
  const readyMade = await ask('presets:ready-made')
  if (readyMade) usePresets.setState({ readyMade: readyMade.value })
  await followJobs()
}
