import { win32 } from 'node:path'
import { outputError } from './faults'

const DEVICE_PATH = /^[\\/]{2}\.[\\/]/
const NUL = /(?:^|[\\/:])nul:?$/i
const RESERVED = /^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])$/i

/** The path that opens the device that `path` stands for, or null. Node would take a bare `NUL` for a file's name. */
export function windowsDevice(path: string): string | null {
  if (process.platform !== 'win32') return null
  if (DEVICE_PATH.test(path)) return path
  return NUL.test(path) ? '\\\\.\\nul' : null
}

/**
 * Refuses a name that Windows does not allow. Left to the system, some are reported as a missing folder, a colon writes
 * into a hidden stream of another file, and the rest give a file that Explorer can neither open nor delete.
 */
export function checkWindowsName(path: string): void {
  if (process.platform !== 'win32') return
  const belowRoot = path.slice(win32.parse(path).root.length)
  for (const name of belowRoot.split(/[\\/]/)) {
    const cause = faultOfName(name)
    if (cause) throw outputError(path, `${path} cannot be written: ${cause}. Choose another name.`)
  }
}

function faultOfName(name: string): string | null {
  const mark = /[<>:"|?*]/.exec(name)?.[0]
  if (mark) return `Windows does not allow ${mark} in a name`
  if ([...name].some((character) => character < ' ')) return 'Windows does not allow a control character in a name'
  if (/[. ]$/.test(name) && name !== '.' && name !== '..')
    return 'Windows does not allow a name to end in a dot or a space'
  return RESERVED.test(name) ? `Windows keeps the name ${name} for a device` : null
}
