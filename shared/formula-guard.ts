import type { OutputOptions } from './mapping'

const FORMULA_START = /^[=+\-@\t\r]/
const LONE_SIGN = /^[=+\-@]$/
const NUMBER = /^[+-][.,]?\d[\d.,' \u00a0\u202f]*(?:[eE][+-]?\d+)?%?$/
// Five digits at least, so that a sum such as +1-1 is not taken for one.
const PHONE_NUMBER = /^\+(?=(?:\D*\d){5})[\d ()./\u00a0-]+$/

/** Whether a spreadsheet could run this text as a formula. It depends on nothing but the text. */
export function needsGuard(text: string): boolean {
  return FORMULA_START.test(text) && !LONE_SIGN.test(text) && !NUMBER.test(text) && !PHONE_NUMBER.test(text)
}

/** A cell or column name as the output will hold it. Only CSV and TSV need the guard: other formats type their cells. */
export function cellAsExported(text: string, options: OutputOptions): string {
  const guards = options.formulaGuard && (options.format === 'csv' || options.format === 'tsv')
  return guards && needsGuard(text) ? `'${text}` : text
}

/** Whether a cell looks as the guard leaves one. */
export function isGuarded(text: string): boolean {
  return text[0] === "'" && needsGuard(text.slice(1))
}
