import { usageError } from './errors'

/** One step of a path as written: `tag`, `a:tag[2]`, `tax[@type='CA']`, `@id`. */
export interface PathStep {
  /** With its prefix, and with the `@` of an attribute. */
  label: string
  /** An empty value stands for the siblings that lack the key: `tax[not(@type)]`. */
  key: { label: string; value: string } | null
  /** From 1; 0 when none is given. */
  position: number
}

export interface ColumnPath {
  /** How many `..` it starts with, or the name after `ancestor::`; null when it starts at the root. */
  up: number | string | null
  steps: PathStep[]
}

export interface RecordPattern {
  /** Otherwise it matches at any depth. */
  fromRoot: boolean
  labels: string[]
}

const ANCESTOR = 'ancestor::'
const LABEL = String.raw`@?[^\s/\[\]@|='"()*]+`
const QUOTED = `'(?:[^']|'')*'|"(?:[^"]|"")*"`
const STEP = new RegExp(
  String.raw`(${LABEL})(?:\[\s*(?:(${LABEL})\s*=\s*(${QUOTED})|not\(\s*(${LABEL})\s*\))\s*\])?(?:\[\s*([1-9]\d{0,4})\s*\])?(?:/|$)`,
  'y',
)

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replaceAll(quoted[0] + quoted[0], quoted[0])
}

export function parseColumnPath(path: string): ColumnPath {
  const text = path.trim().replace(/(^|\/)text\(\)$/, '$1.')
  const parsed: ColumnPath = { up: text.startsWith('/') ? null : 0, steps: [] }
  const refuse = (why: string) => usageError(`"${path}" is not a path: ${why}`)
  if (text === '' || text.endsWith('/')) throw refuse("it needs a name, as in Details/Price, @id or tax[@type='CA'].")
  for (let at = parsed.up === null ? 1 : 0; at < text.length; at = STEP.lastIndex) {
    STEP.lastIndex = at
    const match = STEP.exec(text)
    if (!match) throw refuse(`"${text.slice(at)}" should be a name, which [2] or [@key='value'] may follow.`)
    const [, label, keyLabel, quoted, lacking, position] = match
    if (label === '.') continue
    if (parsed.steps.at(-1)?.label.startsWith('@')) throw refuse('nothing can follow an attribute.')
    if (label.startsWith(ANCESTOR)) {
      if (at > 0 || match[0].includes('['))
        throw refuse(`"${ANCESTOR}" can stand only at the start, before a plain name.`)
      parsed.up = label.slice(ANCESTOR.length)
      continue
    }
    if (label === '..') {
      if (typeof parsed.up !== 'number' || parsed.steps.length > 0) throw refuse('".." can stand only at the start.')
      parsed.up++
      continue
    }
    const key = keyLabel ? { label: keyLabel, value: unquote(quoted) } : lacking ? { label: lacking, value: '' } : null
    parsed.steps.push({ label, key, position: Number(position ?? 0) })
  }
  return parsed
}

function printStep({ label, key, position }: PathStep): string {
  const test = key && (key.value === '' ? `not(${key.label})` : `${key.label}='${key.value.replaceAll("'", "''")}'`)
  return `${label}${test ? `[${test}]` : ''}${position > 0 ? `[${position}]` : ''}`
}

export function printColumnPath({ up, steps }: ColumnPath): string {
  const start = typeof up === 'string' ? [ANCESTOR + up] : Array<string>(up ?? 0).fill('..')
  const parts = [...start, ...steps.map(printStep)]
  return up === null ? `/${parts.join('/')}` : parts.join('/') || '.'
}

/** Splits a list of paths at a separator, except where that stands in a predicate's quotes. */
export function splitPaths(text: string, separator: string): string[] {
  const paths = ['']
  for (const [piece] of text.matchAll(new RegExp(`${QUOTED}|.`, 'gs'))) {
    if (piece === separator) paths.push('')
    else paths[paths.length - 1] += piece
  }
  return paths.map((path) => path.trim())
}

export function parseRecordPath(path: string): RecordPattern[] {
  return path.split('|').map((alternative) => {
    const text = alternative.trim().replace(/(.)\/$/, '$1')
    const labels = text.replace(/^\/\/?/, '').split('/')
    if (labels.some((label) => label !== '*' && (label.startsWith('@') || !new RegExp(`^${LABEL}$`).test(label)))) {
      const hint = text.includes('[')
        ? 'To keep only some records, use a filter.'
        : 'Write Item, /shop/Item, /shop/* or a|b.'
      throw usageError(`"${path}" is not the path of an element. ${hint}`, { action: 'choose-record' })
    }
    return { fromRoot: /^\/(?!\/)/.test(text), labels }
  })
}
