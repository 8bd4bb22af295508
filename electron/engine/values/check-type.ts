import type { ValueType } from '../../../shared/mapping'

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/

/** Tells whether a text can be stored with a type as it stands. `00731` cannot: as a number it would lose its zeros. */
export async function checkType(type: ValueType): Promise<(text: string) => boolean> {
  if (type !== 'date') return (text) => type === 'text' || PLAIN_NUMBER.test(text)
  const { readIso } = await import('./dates/standard-dates')
  return (text) => readIso(text) !== null
}
