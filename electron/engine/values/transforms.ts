import { usageError } from '../../../shared/errors'
import type { Transform, ValueType } from '../../../shared/mapping'
import type { ColumnType } from './column-type'
import { createNumberReader } from './read-number'

/** Null when it cannot read the text. `value` is what the first step was given. */
type Step = (text: string, value: string | null) => string | null

/** How long `replace` may make a value: so many times as long, or so many characters if that is more. */
const LONGEST_REPLACED = { times: 10, characters: 32_767 }

/**
 * The result takes null for an absent element. A value that any step cannot read comes back as it was written,
 * untouched by the other steps. Rejects with a usage error for a bad date pattern.
 */
export async function compileTransforms(
  transforms: Transform[],
): Promise<(value: string | null) => { text: string; misfit: boolean }> {
  const steps = await Promise.all(transforms.map(compileStep))
  return (value) => {
    let text = value ?? ''
    for (const step of steps) {
      const next = step(text, value)
      if (next === null) return { text: value ?? '', misfit: true }
      text = next
    }
    return { text, misfit: false }
  }
}

/** What the last `number` or `date` made of the column, unless a later step rewrites its text. */
export function columnType(transforms: Transform[], before: ValueType = 'text'): ColumnType {
  let type: ColumnType = before === 'date' ? { type: before, pattern: 'iso' } : { type: before }
  for (const transform of transforms) {
    if (transform.kind === 'number' || transform.kind === 'fraction') type = { type: 'number' }
    else if (transform.kind === 'date') type = { type: 'date', pattern: transform.to }
    else if (transform.kind === 'replace' || transform.kind === 'present') type = { type: 'text' }
  }
  return type
}

async function compileStep(transform: Transform): Promise<Step> {
  switch (transform.kind) {
    case 'date':
      return unlessBlank((await import('./dates/date-format')).createDateConverter(transform.from, transform.to))
    case 'number':
      return unlessBlank(createNumberReader(transform.decimalMark))
    case 'fraction':
      return unlessBlank((await import('./read-fraction')).readFraction)
    case 'upper':
      return (text) => text.toUpperCase()
    case 'lower':
      return (text) => text.toLowerCase()
    case 'trim':
      return (text) => text.trim()
    case 'replace':
      return replacing(transform.find, transform.replacement)
    case 'default':
      return (text) => (text.trim() === '' ? transform.text : text)
    case 'stripHtml':
      return (await import('./strip-html')).stripHtml
    case 'present':
      return (text, value) => String(value !== null || text !== '')
  }
}

/** The length is worked out first, since a few steps that each double a text would use up the memory. */
function replacing(find: string, replacement: string): Step {
  if (find === '') throw usageError('replace() needs a text to look for. To fill empty cells, use default().')
  return (text, value) => {
    if (!text.includes(find)) return text
    const parts = text.split(find)
    const length = text.length + (parts.length - 1) * (replacement.length - find.length)
    const longest = Math.max(LONGEST_REPLACED.characters, LONGEST_REPLACED.times * (value?.length ?? 0))
    return length > longest ? null : parts.join(replacement)
  }
}

/** An empty cell is no misfit. */
function unlessBlank(read: (text: string) => string | null): Step {
  return (text) => {
    const trimmed = text.trim()
    return trimmed === '' ? '' : read(trimmed)
  }
}
