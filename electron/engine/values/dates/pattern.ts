import { usageError } from '../../../../shared/errors'
import { blankMoment, ifReal, type Moment } from './moment'
import { type DatePart, TOKENS, type Token } from './tokens'

/** Letters with their token, or plain text with none. */
export interface Piece {
  text: string
  token?: Token
}

/** What people type from habits formed in Excel, moment.js or strftime. */
const HINTS: [RegExp, string][] = [
  [/^[yY]+$/, 'The year is yyyy or yy.'],
  [/^D+$/, 'The day is d or dd.'],
  [/^d+$/, 'The day is d or dd, and the weekday is EEE or EEEE.'],
  [/^m+$/, 'The month is M, MM, MMM or MMMM.'],
  [/^(?:A|t+|a+)$/, 'AM or PM is a.'],
  [/^[zZxX]+$/, 'The offset from UTC is XXX, XX, xxx or xx.'],
]

/** Throws a usage error for a pattern that cannot mean what its writer thought. */
export function splitPattern(pattern: string): Piece[] {
  const refuse = (reason: string) => usageError(`The date pattern "${pattern}" cannot be used. ${reason}`)
  if (/%[a-z]/i.test(pattern)) throw refuse('Write it with letters alone, as in yyyy-MM-dd HH:mm:ss.')
  const pieces = Array.from(pattern.matchAll(/''|'(?:[^']|'')*'|do|([a-zA-Z])\1*|./gs), ([text, letter]): Piece => {
    if (text === "'") throw refuse('A closing quote is missing.')
    if (text[0] === "'") return { text: text === "''" ? "'" : text.slice(1, -1).replaceAll("''", "'") }
    const token = TOKENS.get(text)
    if (token || !letter || text === 'T') return { text, token }
    const hint = HINTS.find(([typed]) => typed.test(text))?.[1]
    const general =
      "Put plain letters in single quotes, as in d MMM yyyy 'at' HH:mm, or use one of the names iso, rfc822, unix and unix-ms."
    throw refuse(`"${text}" stands for nothing. ${hint ?? general}`)
  })

  const parts = partsOf(pieces)
  const letters = pieces.map((piece) => (piece.token || piece.text === ':' ? piece.text : ' ')).join('')
  if (parts.size === 0) throw refuse('It has no year, month, day or time in it.')
  if (/[yd] *m|m *[yd]|[Hh]:M/.test(letters) && (!parts.has('month') || !parts.has('minute'))) {
    throw refuse('MM is the month, and mm is the minute.')
  }
  if (parts.has('fraction') && !parts.has('second')) throw refuse('ss is the second, and SSS is a fraction of it.')
  if (letters.includes('h') && !parts.has('half-day')) {
    throw refuse('h is the hour from 1 to 12, and needs a for AM or PM. HH is the hour from 0 to 23.')
  }
  if (letters.includes('H') && parts.has('half-day')) throw refuse('With a for AM or PM, the hour is h or hh.')
  return pieces
}

export function partsOf(pieces: Piece[]): Set<DatePart> {
  return new Set(pieces.flatMap(({ token }) => (token ? [token.part] : [])))
}

/** One regular expression does all the matching, which is what makes millions of cells quick. */
export function createPatternReader(pieces: Piece[]): (text: string) => Moment | null {
  const tokens = pieces.flatMap(({ token }) => (token ? [token] : []))
  const sources = pieces.map(({ text, token }, index) => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]]
    if (token) {
      const touchesDigits = before?.token?.fixedSource || after?.token?.fixedSource
      return `(${(touchesDigits && token.fixedSource) || token.source})`
    }
    if (text !== ' ') return text.replace(/[^\w\s]/g, '\\$&')
    if (before?.text === ' ') return ''
    return after?.token?.part === 'offset' || after?.token?.part === 'half-day' ? '\\s*' : '\\s+'
  })
  const expression = new RegExp(`^${sources.join('')}$`, 'i')
  const firstOfPart = tokens.map(({ part }) => tokens.findIndex((token) => token.part === part))
  const readAlone = (index: number, match: RegExpExecArray) => {
    const moment = blankMoment()
    tokens[index].read(moment, match[index + 1])
    return JSON.stringify(moment)
  }
  return (text) => {
    const match = expression.exec(text)
    if (!match) return null
    const moment = blankMoment()
    for (let index = 0; index < tokens.length; index++) {
      if (firstOfPart[index] === index) tokens[index].read(moment, match[index + 1])
      // A part that is given twice, as in a range of days, must be the same: a moment can keep only one.
      else if (readAlone(index, match) !== readAlone(firstOfPart[index], match)) return null
    }
    return ifReal(moment)
  }
}

export function printByPattern(pieces: Piece[], moment: Moment): string {
  let printed = ''
  for (const { text, token } of pieces) printed += token ? token.print(moment) : text
  // An offset that the value lacks leaves the space before it.
  return moment.offset === null && pieces[pieces.length - 1].token?.part === 'offset' ? printed.trimEnd() : printed
}
