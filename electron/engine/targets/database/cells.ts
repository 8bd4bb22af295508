import { count } from '../../../../shared/wording'
import type { Cell, ColumnInfo, Connection, Holds, NewColumn } from '../../connections/connection'
import { DAYS, OTHER_FORMS, TIMES, ZONED_TIMES } from '../../formats/column-forms-layout'
import { type ColumnForms, MISFIT_MARK } from '../../formats/database-rows'
import { holdsNumbers, storageOfNumber } from '../../formats/sqlite/numbers'
import type { ColumnSpec } from '../../plan/table-spec'
import { dateFormat } from '../../values/dates/date-format'
import { printIso, readIso } from '../../values/dates/standard-dates'
import { parseDecimal } from '../../values/decimal'

/** Thrown for a value that the database would change without a word. The message ends a sentence that starts with it. */
export class UnfitValue extends Error {}

/** How one column's cells become values. `convert` is given the cells that are not empty, and is null if none changes. */
export interface CellRule {
  convert: ((text: string) => Cell) | null
  /** For a typed column: whether `convert` would leave all of such cells as they are. If so, they count as seen. */
  passes?(cells: ColumnForms): boolean
  /** For a new table: what the column is, going by the cells so far. `why` says why it did not get its type. */
  column(): NewColumn & { why?: string }
}

const ISO =
  /^(?!0000)\d{4}-\d\d-\d\d(?:([T ](?:[01]\d|2[0-3]):\d\d)(?::[0-5]\d(?:\.(\d+))?)?(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)?)?$/
const MOST_SECOND_DIGITS = 6
/** What fits before the point on both kinds of server, however many places follow. */
const MOST_WHOLE_DIGITS = 35

const DATE_FORMS = [
  [DAYS, 'date'],
  [TIMES, 'timestamp'],
  [ZONED_TIMES, 'zoned'],
] as const

const unmarked = (text: string) => (text[0] === MISFIT_MARK ? text.slice(1) : text)

function readIsoDate(
  text: string,
): { holds: 'date' | 'timestamp' | 'zoned'; scale: number; isMidnight: boolean } | null {
  const match = ISO.exec(text)
  // The pattern alone would let 30 February through.
  if (!match || !readIso(text.slice(0, 10))) return null
  const [, time, fraction = '', offset] = match
  const holds = offset ? 'zoned' : time ? 'timestamp' : 'date'
  return { holds, scale: fraction.replace(/0+$/, '').length, isMidnight: !/[1-9]/.test(text.slice(10)) }
}

/** Servers read only ISO dates without guessing. A cell that names no whole day stays as it is. */
function isoWriter(spec: ColumnSpec): (text: string) => string {
  if (spec.type !== 'date' || holdsNumbers(spec)) return (text) => text
  const { read, pieces } = dateFormat(spec.pattern)
  // The century went with the other two digits of the year.
  if (pieces?.some((piece) => piece.token && piece.text === 'yy')) return (text) => text
  return (text) => {
    const moment = ISO.test(text) && !pieces ? null : read(text)
    const iso = moment && printIso(moment)
    return iso && ISO.test(iso) ? iso : text
  }
}

/** Whether the cells are plain numbers or ISO dates, and are not in some pattern that merely looks like ISO. */
function arePlain({ forms }: ColumnForms, spec: ColumnSpec): boolean {
  const isPatterned = spec.type === 'date' && !holdsNumbers(spec) && !/^(iso|yyyy-MM-dd)$/.test(spec.pattern)
  return (forms & OTHER_FORMS) === 0 && !isPatterned
}

function sqliteNumber(text: string): Cell {
  const storage = text[0] === MISFIT_MARK ? 't' : storageOfNumber(text)
  return storage === 'd' ? Number(text) : storage === 'i' ? BigInt(text) : unmarked(text)
}

/** A typed column keeps its type only if all its cells fit it, and is text otherwise. So none is lost. */
function ruleForNewColumn(name: string, spec: ColumnSpec, connection: Connection): CellRule {
  if (spec.type === 'text') return { convert: null, column: () => ({ name, holds: 'text' }) }
  if (spec.type === 'id' || spec.type === 'parent-id') return { convert: null, column: () => ({ name, holds: 'key' }) }
  const isNumber = holdsNumbers(spec)
  if (connection.isLooselyTyped) {
    return {
      convert: isNumber ? sqliteNumber : unmarked,
      column: () => ({ name, holds: isNumber ? 'decimal' : 'text' }),
    }
  }
  const toIso = isoWriter(spec)
  const seen = new Set<Holds>()
  let scale = 0
  let misfits = 0
  function convert(marked: string): string {
    const text = marked[0] === MISFIT_MARK ? null : toIso(marked)
    const number = text !== null && isNumber && parseDecimal(text)
    const date = text !== null && !isNumber && readIsoDate(text)
    if (number && number.point <= MOST_WHOLE_DIGITS) scale = Math.max(scale, number.digits.length - number.point)
    else if (date && date.scale <= MOST_SECOND_DIGITS) seen.add(date.holds)
    else misfits++
    return text ?? unmarked(marked)
  }
  function passes(cells: ColumnForms): boolean {
    if (!arePlain(cells, spec) || (!isNumber && cells.places > MOST_SECOND_DIGITS)) return false
    if (isNumber) scale = Math.max(scale, cells.places)
    for (const [form, holds] of DATE_FORMS) if (cells.forms & form) seen.add(holds)
    return true
  }
  function column(): ReturnType<CellRule['column']> {
    const asText = (why?: string) => ({ name, holds: 'text' as const, why })
    if (misfits > 0)
      return asText(`${count(misfits, 'value')} would not fit a column of ${isNumber ? 'numbers' : 'dates'}`)
    if (!isNumber && seen.size === 0) return asText()
    if (seen.has('zoned') && seen.size > 1) return asText('only some of its dates have a time zone')
    const holds = isNumber ? 'decimal' : seen.has('zoned') ? 'zoned' : seen.has('timestamp') ? 'timestamp' : 'date'
    if (connection.typeOf({ name, holds, scale }) !== null) return { name, holds, scale }
    return asText(`${connection.limits.label} has no type that keeps ${isNumber ? 'all its digits' : 'a time zone'}`)
  }
  return { convert, passes, column }
}

/** Servers round numbers and drop times and zones to make a value fit, so that is caught here. */
function converterForExisting(
  spec: ColumnSpec,
  { holds, scale, type }: ColumnInfo,
  connection: Connection,
): CellRule['convert'] {
  const isTyped = spec.type === 'number' || spec.type === 'date'
  if (spec.type === 'id' || spec.type === 'parent-id') return holds === 'any' ? Number : null
  if (holds === 'any' && holdsNumbers(spec)) return sqliteNumber
  if (holds === 'text' || holds === 'any' || holds === 'other') return isTyped ? unmarked : null

  const refuse = (why: string): never => {
    throw new UnfitValue(`${why}, and the column is of the type ${type}.`)
  }
  const fitting = (text: string) => (isTyped && text[0] === MISFIT_MARK ? refuse(`is not a ${spec.type}`) : text)
  if (holds === 'decimal' || holds === 'float') {
    if (!isTyped && scale === null && !connection.isLooselyTyped) return null
    return (text) => {
      const number = parseDecimal(fitting(text).trim())
      const isTooLong = connection.isLooselyTyped
        ? storageOfNumber(text) === 'r'
        : number && scale !== null && number.digits.length - number.point > scale
      return isTooLong ? refuse('would be rounded') : text
    }
  }
  const toIso = isoWriter(spec)
  return (cell) => {
    const text = toIso(fitting(cell))
    const date = readIsoDate(text) ?? refuse('is not a date that has only one reading, such as 2025-03-31')
    if (date.holds === 'zoned' && holds !== 'zoned') refuse('would lose its time zone')
    if (holds === 'date' && !date.isMidnight) refuse('would lose its time')
    return date.scale > (scale ?? 0) ? refuse('would be rounded') : holds === 'date' ? text.slice(0, 10) : text
  }
}

function passesIntoExisting(cells: ColumnForms, spec: ColumnSpec, { holds, scale }: ColumnInfo): boolean {
  const { forms, places } = cells
  if (!arePlain(cells, spec)) return false
  if (holds === 'text' || holds === 'other') return true
  if (holdsNumbers(spec)) return (holds === 'decimal' || holds === 'float') && places <= (scale ?? places)
  const kept = holds === 'date' ? DAYS : holds === 'timestamp' ? DAYS | TIMES : holds === 'zoned' ? ~0 : 0
  return (forms & ~kept) === 0 && places <= (scale ?? 0)
}

export function cellRule(
  name: string,
  spec: ColumnSpec,
  existing: ColumnInfo | null,
  connection: Connection,
): CellRule {
  if (!existing) return ruleForNewColumn(name, spec, connection)
  return {
    convert: converterForExisting(spec, existing, connection),
    passes: (cells) => !connection.isLooselyTyped && passesIntoExisting(cells, spec, existing),
    column: () => ({ name, holds: 'text' }),
  }
}
