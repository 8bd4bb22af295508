import { setFlagsFromString } from 'node:v8'
import { app } from 'electron'

/**
 * Before version 12, V8 has no quick optimiser, and hands the slow one any code that has run briefly. For a wide file
 * that takes several times as long as finding its first rows, and on two cores it holds those up.
 */
const LESS_OPTIMISING = ['--invocation-count-for-turbofan=36000', '--invocation-count-for-osr=7500']

/** For the engine's threads and for the page. Must be called before the app is ready. */
export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.')) return
  for (const flag of LESS_OPTIMISING) setFlagsFromString(flag)
  app.commandLine.appendSwitch('js-flags', LESS_OPTIMISING.join(' '))
}
