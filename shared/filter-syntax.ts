import { usageError } from './errors'
import type { Condition, Operator } from './mapping'
import { isQuote, printQuoted, readQuoted } from './quoted-text'

/** How each operator is printed, and all the ways it may be typed. A word needs a space on either side. */
const OPERATORS: [Operator, printed: string, typed: RegExp][] = [
  ['not-equal', '!=', /^\s*(?:!=|<>)/],
  ['not-equal-any-case', '!~=', /^\s+!~=/],
  ['equal-any-case', '~=', /^\s+~=/],
  ['at-most', '<=', /^\s*<=/],
  ['at-least', '>=', /^\s*>=/],
  ['equal', '=', /^\s*==?/],
  ['less', '<', /^\s*</],
  ['greater', '>', /^\s*>/],
  ['contains', 'contains', /^\s+contains(?=\s|$)/i],
  ['starts-with', 'starts-with', /^\s+starts[ -]?with(?=\s|$)/i],
  ['matches', 'matches', /^\s+matches(?=\s|$)/i],
  ['not-empty', 'is not empty', /^\s+(?:is\s+)?not[ -]empty$/i],
  ['empty', 'is empty', /^\s+(?:is\s+)?empty$/i],
]

const SECOND_CONDITION = /\s(?:and|or|&&|\|\|)\s.*(?:[=<>]|\s(?:contains|starts[ -]?with|matches|empty)\b)/i

/** Reads `age != 40`, `"Unit price" > 2.5`, `name starts-with "de "` or `note is empty`. Throws a usage error. */
export function parseCondition(text: string): Condition {
  const source = text.trim()
  const quoted = isQuote(source[0]) ? readQuoted(source, 0) : null
  for (const at of quoted ? [quoted.end] : placesOutsideBrackets(source)) {
    for (const [operator, , typed] of OPERATORS) {
      const match = typed.exec(source.slice(at))
      if (!match) continue
      const name = quoted?.text ?? source.slice(0, at)
      const value = hasValue(operator) ? readValue(source.slice(at + match[0].length).trimStart(), source) : ''
      return { column: { name }, operator, value }
    }
  }
  const operators = OPERATORS.map(([, printed]) => printed).join(', ')
  throw usageError(
    `Rowan cannot read the filter: ${source}\nWrite a column, a test and a value, as in age > 40. The tests are: ${operators}.`,
  )
}

export function printCondition(columnName: string, { operator, value }: Pick<Condition, 'operator' | 'value'>): string {
  const printed = OPERATORS.find(([each]) => each === operator)?.[1]
  return [printWord(columnName), printed, ...(hasValue(operator) ? [printWord(value)] : [])].join(' ')
}

function hasValue(operator: Operator): boolean {
  return operator !== 'empty' && operator !== 'not-empty'
}

/** Where a name could end. The `=` in a path such as `tax[@type='CA']` is no operator. */
function* placesOutsideBrackets(source: string): Generator<number> {
  let depth = 0
  for (let at = 1; at < source.length; at++) {
    if (source[at - 1] === '[') depth++
    if (source[at - 1] === ']') depth--
    if (depth <= 0) yield at
  }
}

function readValue(text: string, source: string): string {
  if (text === '') throw usageError(`The filter needs a value after the test: ${source}`)
  const quoted = isQuote(text[0]) ? readQuoted(text, 0) : null
  if (quoted?.end === text.length) return quoted.text
  // Taken as plain text, these would match no row and give no hint of why.
  if (quoted || SECOND_CONDITION.test(text) || /^[=<>~][\s\d.+-]/.test(text)) {
    throw usageError(
      `A filter has one test and one value: ${source}\nGive each condition separately, or put the whole value in quotes.`,
    )
  }
  return text
}

export function printWord(text: string): string {
  return /^[\p{L}\p{N}_.:/@+-]+$/u.test(text) ? text : printQuoted(text)
}
