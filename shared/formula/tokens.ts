/** A stretch of a formula's text. */
export interface Span {
  from: number
  to: number
}

/** What is wrong with a formula as it is written, and where. */
export class FormulaMistake extends Error implements Span {
  readonly from: number
  readonly to: number

  constructor(message: string, { from, to }: Span) {
    super(message)
    this.from = from
    this.to = to
  }
}

export interface Token extends Span {
  kind: 'number' | 'text' | 'column' | 'word' | 'symbol' | 'end'
  /** Without its quotes or brackets. */
  value: string
}

const PLAIN_TOKEN = /(\d+\.?\d*|\.\d+)|([\p{L}_][\p{L}\p{N}_.]*)|<=|>=|<>|!=|[-+*/&=<>(),;]/uy
const SPACE = /\s*/y
/** A semicolon is what Excel has between arguments where the comma is the decimal mark. */
const SYNONYMS: Record<string, string> = { ';': ',', '!=': '<>' }

/** A quote inside the text is written twice. */
function readText(source: string, from: number): Token {
  const quote = source[from]
  let end = source.indexOf(quote, from + 1)
  while (end >= 0 && source[end + 1] === quote) end = source.indexOf(quote, end + 2)
  if (end < 0) throw new FormulaMistake(`This text needs a ${quote} at its end.`, { from, to: source.length })
  return { kind: 'text', value: source.slice(from + 1, end).replaceAll(quote + quote, quote), from, to: end + 1 }
}

/** Brackets may stand in pairs inside a name, as in a path. Any other name can be put in quotes: `["a]b"]`. */
function readColumn(source: string, from: number): Token {
  if (source[from + 1] === '"') {
    const { value, to } = readText(source, from + 1)
    if (source[to] === ']') return { kind: 'column', value, from, to: to + 1 }
  }
  for (let at = from, open = 0; at < source.length; at++) {
    if (source[at] === '[') open++
    else if (source[at] === ']' && --open === 0)
      return { kind: 'column', value: source.slice(from + 1, at), from, to: at + 1 }
  }
  throw new FormulaMistake('This column name needs a ] at its end.', { from, to: source.length })
}

function readToken(source: string, from: number): Token {
  if (source[from] === '"' || source[from] === "'") return readText(source, from)
  if (source[from] === '[') return readColumn(source, from)
  PLAIN_TOKEN.lastIndex = from
  const match = PLAIN_TOKEN.exec(source)
  if (!match) {
    const [character] = source.slice(from, from + 2)
    const hint = /[“”„‘’]/.test(character) ? ' Put text in straight quotes, as in "text".' : ''
    throw new FormulaMistake(`A formula cannot have ${character} here.${hint}`, { from, to: from + character.length })
  }
  const [text, number, word] = match
  if (number || word) return { kind: number ? 'number' : 'word', value: text, from, to: from + text.length }
  return { kind: 'symbol', value: SYNONYMS[text] ?? text, from, to: from + text.length }
}

/** The last token is of the kind `end`. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = []
  for (let at = 0; ; at = tokens[tokens.length - 1].to) {
    SPACE.lastIndex = at
    SPACE.test(source)
    const from = SPACE.lastIndex
    if (from === source.length) return [...tokens, { kind: 'end', value: '', from, to: from }]
    tokens.push(readToken(source, from))
  }
}

export function printText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

export function printReference(name: string): string {
  return /^"|[[\]]/.test(name) ? `[${printText(name)}]` : `[${name}]`
}
