import { hidePasswords } from '../../../shared/server-url'
import { printable } from './printable'

const CLEAR_LINE = '\r\x1b[K'
let statusIsShown = false

export function isInteractive(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== 'dumb'
}

/** Every message goes to standard error through here. */
export function say(lines: string[]): void {
  showStatus(null)
  if (lines.length > 0) process.stderr.write(`${lines.map(hidePasswords).map(printable).join('\n')}\n`)
}

/** A line that the next status or message replaces. Null takes it away. */
export function showStatus(line: string | null): void {
  if (line === null && !statusIsShown) return
  statusIsShown = line !== null
  // A line that wraps could not be taken back.
  process.stderr.write(CLEAR_LINE + printable(line ?? '').slice(0, (process.stderr.columns || 80) - 1))
}
