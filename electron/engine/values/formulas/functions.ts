import type { FunctionName } from '../../../../shared/formula/functions'
import { FORMULA_LIMITS } from '../../../../shared/formula/parse'
import { userPattern } from '../../../../shared/user-pattern'
import { readIso } from '../dates/standard-dates'
import { createNumberReader } from '../read-number'
import { addDuration } from './add-duration'
import { ExactNumber } from './exact-number'
import {
  CannotCompute,
  dateOf,
  type Evaluate,
  fail,
  isEmpty,
  momentIn,
  numberOf,
  quoted,
  textOf,
  truthOf,
  type Value,
  wholeOf,
} from './value'

/** `checkLength` fails for a text that would be too long, and is asked before such a text is made. */
type Compile = (operands: Evaluate[], checkLength: (length: number) => void) => Evaluate

/** For a function that needs all its arguments. */
function eager(compute: (...values: Value[]) => Value): Compile {
  return (operands) => (row) => compute(...operands.map((operand) => operand(row)))
}

/** The same, where an empty first argument gives an empty cell. */
function unlessEmpty(compute: (...values: Value[]) => Value): Compile {
  return eager((...values) => (isEmpty(values[0]) ? '' : compute(...values)))
}

function extreme(side: 1 | -1): Compile {
  return eager((...values) => {
    const numbers = values.filter((value) => !isEmpty(value)).map(numberOf)
    return numbers.length === 0 ? '' : numbers.reduce((best, next) => (next.compare(best) === side ? next : best))
  })
}

/** Counts characters, and not the halves that an emoji is stored in. */
function slice(value: Value, from: number, to?: number): string {
  const text = textOf(value)
  return /[\ud800-\udbff]/.test(text) ? [...text].slice(from, to).join('') : text.slice(from, to)
}

function around(side: 'before' | 'after'): Compile {
  return unlessEmpty((value, between, which = '1') => {
    const separator = textOf(between) || fail('The separator is empty')
    const parts = textOf(value).split(separator)
    const nth = wholeOf(which)
    if (nth === 0 || Math.abs(nth) >= parts.length)
      fail(`${quoted(value)} has ${parts.length === 1 ? 'no' : 'no such'} ${quoted(separator)}`)
    return (side === 'before' ? parts.slice(0, nth) : parts.slice(nth)).join(separator)
  })
}

const NUMBER_READERS = { '.': createNumberReader('.'), ',': createNumberReader(',') }

export const IMPLEMENTATIONS: Record<FunctionName, Compile> = {
  IF:
    ([test, ifSo, ifNot]) =>
    (row) =>
      truthOf(test(row)) ? ifSo(row) : (ifNot?.(row) ?? ''),
  AND: (tests) => (row) => tests.every((test) => truthOf(test(row))),
  OR: (tests) => (row) => tests.some((test) => truthOf(test(row))),
  NOT: eager((test) => !truthOf(test)),
  COALESCE: (operands) => (row) => {
    for (const operand of operands) {
      const value = operand(row)
      if (!isEmpty(value)) return value
    }
    return ''
  },
  IFERROR:
    ([first, otherwise]) =>
    (row) => {
      try {
        return first(row)
      } catch (error) {
        if (error instanceof CannotCompute) return otherwise(row)
        throw error
      }
    },
  ISBLANK: eager(isEmpty),
  EXACT: eager((text, other) => textOf(text) === textOf(other)),
  ROUND: unlessEmpty((number, places = '0') => {
    const { digits } = FORMULA_LIMITS
    return numberOf(number).rounded(Math.max(-digits, Math.min(wholeOf(places), digits)))
  }),
  ABS: unlessEmpty((value) => {
    const number = numberOf(value)
    return number.value.s < 0 ? number.negated() : number
  }),
  MIN: extreme(-1),
  MAX: extreme(1),
  VALUE: unlessEmpty((text, mark) => {
    if (text instanceof ExactNumber) return text
    const read = NUMBER_READERS[mark === ',' ? ',' : '.']
    return numberOf(read(textOf(text).trim()) ?? fail(`${quoted(text)} is not a number`))
  }),
  LEFT: eager((text, count = '1') => slice(text, 0, wholeOf(count, 0))),
  MID: eager((text, start, count) => {
    const from = wholeOf(start, 1) - 1
    return slice(text, from, from + wholeOf(count, 0))
  }),
  RIGHT: eager((text, count = '1') => (wholeOf(count, 0) === 0 ? '' : slice(text, -wholeOf(count)))),
  LEN: eager((text) => ExactNumber.of([...textOf(text)].length)),
  TRIM: eager((text) => textOf(text).trim().replace(/\s+/g, ' ')),
  UPPER: eager((text) => textOf(text).toUpperCase()),
  LOWER: eager((text) => textOf(text).toLowerCase()),
  SUBSTITUTE: (operands, checkLength) => (row) => {
    const [text, old, replacement] = operands.map((operand) => textOf(operand(row)))
    const parts = old === '' ? [text] : text.split(old)
    checkLength(text.length + (parts.length - 1) * (replacement.length - old.length))
    return parts.join(replacement)
  },
  TEXTBEFORE: around('before'),
  TEXTAFTER: around('after'),
  TEXTJOIN: (operands, checkLength) => (row) => {
    const [between, skipsEmpty, ...values] = operands.map((operand) => operand(row))
    const texts = (truthOf(skipsEmpty) ? values.filter((value) => !isEmpty(value)) : values).map(textOf)
    const separator = textOf(between)
    checkLength(texts.reduce((length, text) => length + separator.length + text.length, -separator.length))
    return texts.join(separator)
  },
  REGEXEXTRACT: (operands, checkLength) => {
    let pattern: RegExp | undefined
    return unlessEmpty((text, source) => {
      // The parser has seen to it that the pattern is the same in every row.
      pattern ??= userPattern(textOf(source))
      const match = pattern.exec(textOf(text)) ?? fail(`${quoted(text)} does not match the pattern`)
      return match.length > 1 ? (match.slice(1).find((group) => group !== undefined) ?? '') : match[0]
    })(operands, checkLength)
  },
  DATEADD: unlessEmpty((date, amount, unit = 'days') => {
    if (isEmpty(amount)) return ''
    const moment = momentIn(date) ?? readIso(textOf(date).trim()) ?? fail(`${quoted(date)} is not a date`)
    return dateOf(addDuration(moment, amount, textOf(unit)))
  }),
}
