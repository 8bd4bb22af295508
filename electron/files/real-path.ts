import fs from 'node:fs'
import { resolve } from 'node:path'

/** The path of a file or folder with every link followed. It throws when there is no such thing. */
export function realPathOf(path: string): string {
  try {
    return fs.realpathSync.native(path)
  } catch {
    // Windows cannot give the real path of anything on some RAM disks and mapped drives, though it is there.
    fs.statSync(path)
  }
  try {
    return fs.realpathSync(path)
  } catch {
    // That looks at every folder on the way, and a share may let the user into only the last.
    return resolve(path)
  }
}
