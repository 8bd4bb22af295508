import fs from 'node:fs'
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { alreadyExists, outputError, outputFault } from './faults'
import { realPathOf } from './real-path'
import { isAmong } from './same-file'
import type { Target } from './target'
import { checkWindowsName, windowsDevice } from './windows-names'

export type FileTarget = Extract<Target, { path: string }>

export interface FileDestination {
  kind: 'file'
  /** With every link followed, so that the link stays and each spelling of a file has the same lock. */
  realPath: string
  old: { mode: number; uid: number; gid: number } | null
}

/** Written to where it is, and never replaced. */
export type DirectDestination = { kind: 'device' | 'pipe'; path: string } | { kind: 'descriptor'; fd: number }

const DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/
const STANDARD_DESCRIPTORS: Record<string, number> = { '/dev/stdout': 1, '/dev/stderr': 2 }

export function mayReplace({ path, overwrite, replaceable = [] }: FileTarget): boolean {
  return overwrite || replaceable.includes(path)
}

/** Finds what a path stands for, and throws if it may not or cannot be written. */
export function findDestination(target: FileTarget): FileDestination | DirectDestination {
  try {
    return examine(target)
  } catch (error) {
    throw outputFault(error, target.path)
  }
}

function examine(target: FileTarget): FileDestination | DirectDestination {
  const { path, protect, claim } = target
  const device = windowsDevice(path)
  if (device) return { kind: 'device', path: device }
  checkWindowsName(path)
  // The claim has shown where the folder is, and that it can be written.
  if (claim && !fs.lstatSync(path, { throwIfNoEntry: false }))
    return { kind: 'file', realPath: join(claim.realFolder, basename(path)), old: null }
  const stats = fs.statSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory() || path.endsWith(sep) || path.endsWith('/')) {
    throw outputError(path, `${path} is a folder. The output needs the name of a file.`)
  }
  if (stats?.isFile() && isAmong(protect, path)) {
    throw outputError(path, `${path} is an input, and Rowan never replaces an input. Choose another name.`)
  }

  // When the shell has sent a descriptor to a file, its name leads to that file, which is not ours to replace.
  const fd = STANDARD_DESCRIPTORS[resolve(path)] ?? DESCRIPTOR.exec(resolve(path))?.[1]
  if (stats && fd !== undefined) return { kind: 'descriptor', fd: Number(fd) }
  if (stats?.isFIFO()) return { kind: 'pipe', path }
  if (stats?.isCharacterDevice()) return { kind: 'device', path }
  if (stats && !mayReplace(target)) throw alreadyExists(path)
  if (stats && !stats.isFile()) return { kind: 'device', path }

  const realPath = stats ? realPathOf(path) : placeOfNewFile(path)
  fs.accessSync(dirname(realPath), fs.constants.W_OK)
  if (!stats) return { kind: 'file', realPath, old: null }

  // A rename would replace a read-only file without a word. On Windows only opening shows that Excel holds it.
  if (process.platform === 'win32') fs.closeSync(fs.openSync(realPath, 'r+'))
  else fs.accessSync(realPath, fs.constants.W_OK)
  const old = { mode: stats.mode & 0o777, uid: stats.uid, gid: stats.gid }
  return { kind: 'file', realPath, old }
}

/** The path may be a link to a file that is not there yet. A loop of links has already failed in `stat`. */
function placeOfNewFile(path: string): string {
  const folder = realPathOf(dirname(path))
  const place = join(folder, basename(path))
  if (!fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place
  const link = fs.readlinkSync(place)
  return placeOfNewFile(isAbsolute(link) ? link : folder + sep + link)
}
