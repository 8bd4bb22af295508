import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Problem, RowanError } from '../../shared/errors'
import { isHeldFault } from './held-files'

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code
}

export function outputError(file: string, message: string, more: Partial<Problem> = {}): RowanError {
  return new RowanError({ kind: 'output', file, message, ...more })
}

export function alreadyExists(file: string): RowanError {
  return outputError(file, `${file} already exists.`, { remedy: { action: 'overwrite' } })
}

function heldOpen(file: string): RowanError {
  const message = `${file} is open in another program, such as Excel. Close it there and try again.`
  return outputError(file, message, { passing: true })
}

/** Puts a fault of the system into a user's words. `file` is null for a stream. */
export function outputFault(error: unknown, file: string | null): RowanError {
  if (error instanceof RowanError) return error
  const code = errorCode(error)
  if (code === 'EPIPE' || code === 'EOF' || code === 'ERR_STREAM_DESTROYED' || (code === 'ECONNRESET' && !file)) {
    return new RowanError({ kind: 'cancelled', message: 'The program that was reading the output has closed it.' })
  }
  if (file && isHeldFault(error)) return heldOpen(file)

  const cause = causeOf(code, file) ?? `${error instanceof Error ? error.message : String(error)}.`
  return new RowanError({
    kind: 'output',
    message: `${file ?? 'The output'} cannot be written: ${cause}`,
    ...(file && { file }),
    ...(code && PASSING.has(code) && { passing: true }),
  })
}

const PASSING = new Set(['EAGAIN', 'EMFILE', 'ENFILE', 'ETIMEDOUT', 'ESTALE', 'ECONNRESET'])

function causeOf(code: string | undefined, file: string | null): string | null {
  switch (code) {
    case 'ENOSPC':
      return 'the disk is full. Free some space or choose another disk.'
    case 'EDQUOT':
      return 'your share of the disk is used up. Free some space or choose another disk.'
    case 'EFBIG':
      return 'it would be larger than a file may be on this disk. Choose another disk.'
    case 'EACCES':
    case 'EPERM':
      return 'you have no permission to write there. Choose another place.'
    case 'EROFS':
      return 'the disk is read-only. Choose another disk.'
    case 'ENOENT':
      if (file && existsSync(dirname(file)))
        return 'the disk does not allow that name, or it is a link that leads nowhere.'
      return file && `the folder ${dirname(file)} does not exist.`
    case 'ENOTDIR':
      return file && `${dirname(file)} is not a folder.`
    case 'ENAMETOOLONG':
      return 'the name is too long.'
    case 'ELOOP':
      return 'it is a link that leads back to itself.'
    case 'EMFILE':
    case 'ENFILE':
      return 'too many files are open.'
    case 'EIO':
      return 'the disk reported a fault. It may be damaged or unplugged.'
    default:
      return null
  }
}
