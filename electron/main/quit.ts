import { setTimeout as sleep } from 'node:timers/promises'
import { app, type Event } from 'electron'
import { discardUnfinishedFiles } from '../files/safe-file'
import { isUnderWay } from './desktop/activity'
import { confirm } from './desktop/dialogs'
import { recentEdits } from './requests/edits'
import { jobs } from './requests/jobs'
import { session } from './requests/session'
import { settings } from './settings'

/** A network drive that has gone away can hold a worker for good. */
const LONGEST_TIDYING_MS = 10_000

const mac = process.platform === 'darwin'
let asking = false
let agreed = false

/** Holds the event back while the user is asked, and does `proceed` if they agree. */
async function askFirst(event: Event, verb: 'Quit' | 'Close', proceed: () => void): Promise<void> {
  // On macOS the app outlives its window, and the jobs go on.
  const exporting = isUnderWay('export')
  if (agreed || !(exporting || (verb === 'Quit' && isUnderWay('jobs')))) return
  event.preventDefault()
  if (asking) return
  asking = true
  agreed = await confirm({
    message: exporting ? 'An export is under way.' : 'Files are still being converted.',
    detail: exporting
      ? 'If you stop it, nothing of it is saved, and a file that it would replace stays as it is.'
      : 'The files that are finished are kept, and you can resume the rest from the history.',
    yes: `Stop and ${verb}`,
    no: exporting ? 'Keep Exporting' : 'Keep Converting',
  })
  asking = false
  if (agreed) proceed()
}

/** Asks before work is cut short, and leaves no temporary file or unsaved setting behind. */
export function guardQuitting(): void {
  app.on('before-quit', (event) => askFirst(event, 'Quit', () => app.quit()))
  app.on('browser-window-created', (_, window) => {
    agreed = false
    window.on('close', (event) => askFirst(event, mac ? 'Close' : 'Quit', () => window.close()))
  })
  app.on('window-all-closed', () => {
    if (mac) agreed = false
    else app.quit()
  })
  app.on('will-quit', async (event) => {
    event.preventDefault()
    const tidied = Promise.allSettled([session.shutDown(), jobs.shutDown(), settings().saved, recentEdits().flush()])
    await Promise.race([tidied, sleep(LONGEST_TIDYING_MS)])
    discardUnfinishedFiles()
    app.exit()
  })
}
