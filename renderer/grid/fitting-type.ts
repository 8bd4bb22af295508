import type { ValueType } from '../../shared/mapping'

const FORMS = { number: /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i, date: /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d.*)?$/ }

/** The type that most of these cells have, leaving aside the empty ones. */
export function fittingType(cells: string[]): ValueType {
  const filled = cells.filter(Boolean)
  const fits = (type: keyof typeof FORMS) => 2 * filled.filter((cell) => FORMS[type].test(cell)).length > filled.length
  return fits('number') ? 'number' : fits('date') ? 'date' : 'text'
}
