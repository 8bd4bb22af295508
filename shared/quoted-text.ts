import { usageError } from './errors'

const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" }
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"' }

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'"
}

/**
 * Reads the text in double or single quotes that starts at `start`. A backslash that begins no escape
 * stays, so that a pattern such as "\d+" can be typed as it is.
 */
export function readQuoted(source: string, start: number): { text: string; end: number } {
  let text = ''
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === source[start]) return { text, end: at + 1 }
    if (source[at] === '\\' && source[at + 1] in ESCAPED) text += ESCAPED[source[++at]]
    else text += source[at]
  }
  throw usageError(`The closing quote is missing after ${source.slice(start)}`)
}

export function printQuoted(text: string): string {
  return `"${text.replace(/[\n\r\t\\"]/g, (character) => ESCAPES[character])}"`
}
