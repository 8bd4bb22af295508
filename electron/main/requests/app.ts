import { shell } from 'electron'
import * as z from 'zod'
import { version } from '../../../package.json'
import { RowanError } from '../../../shared/errors'
import type { AppState } from '../../../shared/ipc-values'
import { formatOfPath } from '../../../shared/output-formats'
import { copy } from '../desktop/clipboard'
import { exists } from '../desktop/dialogs'
import { grantedPath } from '../grants'
import { type Handlers, nothing } from '../ipc'
import { recentFiles } from '../opening/recent-files'
import { setPreferences, settings } from '../settings'
import { preferenceChangeSchema } from '../stored/settings-store'
import { notePageListens } from '../window/window'
import { jobs } from './jobs'
import { session } from './session'

function start(): AppState {
  session.warmUp()
  // This sets the watched folders going. A failure reaches the window as an event.
  jobs.ask('state').catch(() => {})
  // After the answer, so that the window has its preferences before the first file arrives.
  setImmediate(notePageListens)
  const { current, problem } = settings()
  return {
    version,
    platform: process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux',
    preferences: current.preferences,
    recent: recentFiles(),
    problems: problem ? [problem] : [],
  }
}

async function showInFolder({ path }: { path: string }): Promise<void> {
  if (!(await exists(path))) throw new RowanError({ kind: 'output', message: `${path} is no longer there.` })
  shell.showItemInFolder(path)
}

/** The system would run a program, so only the kinds of file that Rowan writes are opened. */
async function openOutput({ path }: { path: string }): Promise<void> {
  const refuse = (why: string) => new RowanError({ kind: 'output', message: `${path} ${why}` })
  if (formatOfPath(path) === null) throw refuse('is not a kind of file that Rowan opens.')
  if (!(await exists(path))) throw refuse('is no longer there.')
  const fault = await shell.openPath(path)
  if (fault) throw refuse(`could not be opened: ${fault}`)
}

export const appHandlers: Handlers<'app'> = {
  'app:start': { payload: nothing, handle: start },
  'app:set-preferences': { payload: preferenceChangeSchema, handle: setPreferences },
  'app:show-in-folder': { payload: z.object({ path: grantedPath }), handle: showInFolder },
  'app:open-output': { payload: z.object({ path: grantedPath }), handle: openOutput },
  'app:copy': { payload: z.object({ text: z.string(), html: z.string().optional() }), handle: copy },
}
