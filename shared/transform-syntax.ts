import { usageError } from './errors'
import type { Transform } from './mapping'
import { isQuote, printQuoted, readQuoted } from './quoted-text'

/** For each transform: how many arguments it takes, and an example for messages. */
const FORMS: Record<Transform['kind'], [count: number, example: string]> = {
  date: [2, 'date("d/M/yyyy","yyyy-MM-dd")'],
  number: [1, 'number(".")'],
  fraction: [0, 'fraction()'],
  upper: [0, 'upper()'],
  lower: [0, 'lower()'],
  trim: [0, 'trim()'],
  replace: [2, 'replace("old","new")'],
  default: [1, 'default("text")'],
  stripHtml: [0, 'stripHtml()'],
  present: [0, 'present()'],
}

/** Reads a chain such as `trim() | replace("a","b")`. Throws a usage error. */
export function parseTransforms(text: string): Transform[] {
  const transforms: Transform[] = []
  let rest = text.trim()
  while (rest !== '') {
    const call = readCall(rest)
    transforms.push(toTransform(call.kind, call.values))
    if (call.rest === '') break
    rest = call.rest.slice(1).trimStart()
    if (!call.rest.startsWith('|') || rest === '') {
      throw usageError(`Transforms are joined by "|", as in trim() | upper(). Rowan cannot read: ${call.rest}`)
    }
  }
  return transforms
}

export function printTransforms(transforms: Transform[]): string {
  return transforms.map((each) => `${each.kind}(${argumentsOf(each).map(printQuoted).join(',')})`).join(' | ')
}

function readCall(text: string): { kind: Transform['kind']; values: string[]; rest: string } {
  const name = /^[\w-]*/.exec(text)?.[0] ?? ''
  const kinds = Object.keys(FORMS) as Transform['kind'][]
  const kind = kinds.find((each) => each.toLowerCase() === name.toLowerCase())
  if (!kind) throw usageError(`There is no transform "${name || text}". There are: ${kinds.join(', ')}.`)

  const values: string[] = []
  let rest = text.slice(name.length).trimStart()
  if (!rest.startsWith('(')) return { kind, values, rest }
  rest = rest.slice(1).trimStart()
  while (!rest.startsWith(')')) {
    if (values.length > 0) {
      if (!rest.startsWith(',')) throw wrongForm(kind)
      rest = rest.slice(1).trimStart()
    }
    const value = isQuote(rest[0]) ? readQuoted(rest, 0) : readBare(rest)
    if (!value) throw wrongForm(kind)
    values.push(value.text)
    rest = rest.slice(value.end).trimStart()
  }
  return { kind, values, rest: rest.slice(1).trimStart() }
}

/** Windows shells drop inner double quotes, so simple arguments may go without. */
function readBare(source: string): { text: string; end: number } | null {
  const bare = /^[^,()]+/.exec(source)?.[0]
  return bare ? { text: bare.trimEnd(), end: bare.length } : null
}

function toTransform(kind: Transform['kind'], values: string[]): Transform {
  if (values.length !== FORMS[kind][0]) throw wrongForm(kind)
  const [first, second] = values
  switch (kind) {
    case 'date':
      return { kind, from: first, to: second }
    case 'number':
      if (first === '.' || first === ',') return { kind, decimalMark: first }
      throw usageError(`number() takes the decimal mark that the file uses, "." or ",", not ${printQuoted(first)}.`)
    case 'replace':
      return { kind, find: first, replacement: second }
    case 'default':
      return { kind, text: first }
    default:
      return { kind }
  }
}

function argumentsOf(transform: Transform): string[] {
  switch (transform.kind) {
    case 'date':
      return [transform.from, transform.to]
    case 'number':
      return [transform.decimalMark]
    case 'replace':
      return [transform.find, transform.replacement]
    case 'default':
      return [transform.text]
    default:
      return []
  }
}

function wrongForm(kind: Transform['kind']) {
  return usageError(`The transform ${kind} is written like this: ${FORMS[kind][1]}`)
}
