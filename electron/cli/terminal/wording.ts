import { isAbsolute, relative, sep } from 'node:path'
import { quoteForShell } from '../../../shared/command-line'
import { count } from '../../../shared/wording'

export function grouped(number: number): string {
  return count(number, '', '').trimEnd()
}

export function duration(seconds: number): string {
  if (seconds < 59.95) return `${Math.max(0.1, seconds).toFixed(1)} s`
  const whole = Math.round(seconds)
  return `${Math.floor(whole / 60)} min ${whole % 60} s`
}

/** A flag with its value, ready to paste. */
export function flag(name: string, value: string): string {
  return `${name} ${quoteForShell(value, process.platform === 'win32' ? 'powershell' : 'posix')}`
}

/** From the current folder, where the path lies inside it. */
export function shortPath(path: string): string {
  if (!isAbsolute(path)) return path
  const short = relative(process.cwd(), path)
  return short.split(sep)[0] === '..' || isAbsolute(short) ? path : short || '.'
}

/** Indented lines with their cells under each other. Cells that hold numbers line up on the right. */
export function aligned(rows: string[][], numberColumns: number[] = []): string[] {
  const widths: number[] = []
  for (const row of rows) {
    for (const [at, cell] of row.entries()) widths[at] = Math.min(50, Math.max(widths[at] ?? 0, cell.length))
  }
  const pad = (cell: string, at: number) => cell[numberColumns.includes(at) ? 'padStart' : 'padEnd'](widths[at])
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd())
}

/** A value from a file, on one line and cut to a length that fits beside others. */
export function glimpse(value: string): string {
  const characters = [...value.slice(0, 200).replace(/\s+/g, ' ')]
  return characters.length > 40 ? `${characters.slice(0, 39).join('')}…` : characters.join('')
}
