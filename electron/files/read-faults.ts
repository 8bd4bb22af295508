import { hasCsvName } from '../../shared/csv-input'
import { RowanError } from '../../shared/errors'

const LASTING: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'You do not have permission to read this file.',
  EPERM: 'You do not have permission to read this file.',
  ELOOP: 'This is a link that leads back to itself.',
  ENAMETOOLONG: 'The name of the file is too long.',
}

const PASSING: Record<string, string> = {
  EBUSY: 'Another program has locked this file.',
  EAGAIN: 'Another program has locked this file.',
  EMFILE: 'Too many files are open.',
  ENFILE: 'Too many files are open.',
  EIO: 'The disk reported a fault while the file was read.',
  ESTALE: 'The network drive that holds the file did not answer.',
  ETIMEDOUT: 'The network drive that holds the file did not answer.',
}

/** Words an error of the file system for the user. */
export function readFault(error: unknown, file: string): RowanError {
  if (error instanceof RowanError) return error
  const { code = '', message } = error as NodeJS.ErrnoException
  if (code in PASSING) return new RowanError({ kind: 'unreadable-input', file, message: PASSING[code], passing: true })
  return unreadable(file, LASTING[code] ?? `The file could not be read (${message}).`)
}

export function unreadable(file: string, message: string): RowanError {
  return new RowanError({ kind: 'unreadable-input', file, message })
}

export function notXml(file: string, message: string): RowanError {
  return new RowanError({ kind: 'not-xml', file, message })
}

export function inputChanged(file: string): RowanError {
  const message = 'The file was changed or removed after Rowan began to read it. Open it again once it is complete.'
  return new RowanError({ kind: 'input-changed', file, message })
}

/** For a folder or a zip file. Its CSV files are read only when they are asked for. */
export function noXmlAmong(names: string[], file: string, message: string): RowanError {
  const { problem } = notXml(file, message)
  return new RowanError(names.some(hasCsvName) ? { ...problem, remedy: { action: 'list-csv' } } : problem)
}
