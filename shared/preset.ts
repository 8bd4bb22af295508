import * as z from 'zod/mini'
import { RowanError } from './errors'
import type { ColumnChoice, Mapping } from './mapping'
import { mappingShape } from './mapping-shape'
import { storedForm } from './mapping-version'

export const PRESET_EXTENSION = '.rowan.json'
const VERSION = 2
const FAULTS_SHOWN = 5

export interface Preset {
  name: string
  /** What it gives, in a sentence that the window shows when it offers a ready-made preset. */
  description?: string
  mapping: Mapping
}

export const presetSchema = z
  .strictObject({
    $schema: z.optional(z.string()),
    rowanPreset: z.literal([1, VERSION]).check(z.describe('The version of the preset format')),
    name: z.optional(z.string()).check(z.describe("Without it, the preset takes its file's name")),
    description: z.optional(z.string()).check(z.describe('What the preset gives, in a sentence')),
    mapping: mappingShape,
  })
  .check(z.meta({ title: 'Rowan preset' }))

/** `/presets/Monthly orders.rowan.json` gives `Monthly orders`. */
export function presetNameOf(file: string): string {
  return file.replace(/^.*[\\/]/s, '').replace(/(\.rowan)?\.json$/i, '')
}

/**
 * Throws a `RowanError` of kind `preset` when it is damaged or from a newer Rowan. `file` is for that error, and
 * names a preset that has no name.
 */
export function parsePreset(content: string | Uint8Array, file: string): Preset {
  const refuse = (message: string) => new RowanError({ kind: 'preset', message, file })
  const text = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decode(content)
  if (text === null) throw refuse('This preset is damaged: it is not UTF-8 text.')
  if (text.trim() === '') throw refuse('This preset is damaged: the file is empty.')
  if (!text.trimStart().startsWith('{')) throw refuse('This is not a Rowan preset: a preset is a JSON object.')

  let value: { rowanPreset?: unknown }
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw refuse(`This preset is damaged: it is not valid JSON${describeJsonFault(text, error)}.`)
  }
  const version = value.rowanPreset
  if (version === undefined) throw refuse(`This is not a Rowan preset: it lacks "rowanPreset": 1.`)
  if (typeof version === 'number' && version > VERSION) {
    throw refuse(
      `This preset is from a newer Rowan: its format is version ${version}, and this Rowan reads version ${VERSION}. Update Rowan to use it.`,
    )
  }

  const result = presetSchema.safeParse(value, { error: wordIssue })
  if (!result.success) throw refuse(`This preset is damaged: ${describeIssues(result.error.issues)}.`)
  const { name, description, mapping } = result.data
  return { name: name?.trim() || presetNameOf(file), ...(description && { description }), mapping }
}

/** A line for each column, repeat and condition, so that a preset is easy to edit and its changes easy to compare. */
export function printPreset({ name, mapping }: Preset): string {
  // Parsing puts the fields in one order, whatever order the mapping has them in.
  const stored = storedForm(mappingShape.parse(mapping))
  return `${layOut({ rowanPreset: stored.version, name, mapping: stored.mapping }, '')}\n`
}

function withoutDefaults({ path, name, included, transforms, type }: ColumnChoice): Partial<ColumnChoice> {
  return {
    ...(name !== null && { name }),
    path,
    ...(!included && { included }),
    ...(transforms.length > 0 && { transforms }),
    type,
  }
}

/** A filter's conditions, a table's columns and its repeat choices each stay on one line. */
function layOut(value: unknown, indent: string, key = '', oneLine = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const items = isList
    ? value.map((item) => layOut(key === 'columns' ? withoutDefaults(item) : item, inner, '', key !== 'tables'))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(
          ([name, item]) => `${JSON.stringify(name)}: ${layOut(item, inner, name, oneLine || key === 'repeatChoices')}`,
        )
  const [open, close] = isList ? '[]' : '{}'
  if (items.length === 0) return `${open}${close}`
  if (oneLine) return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`
}

/** Notepad and Windows PowerShell may save as UTF-16, with a byte-order mark. */
function decode(bytes: Uint8Array): string | null {
  const mark = bytes[0] * 256 + bytes[1]
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return null
  }
}

/** V8 gives the place only in its message, and not for every fault. */
function describeJsonFault(text: string, error: unknown): string {
  const message = error instanceof Error ? error.message : ''
  const position = /position (\d+)/.exec(message)
  if (!position) return ` (${message.replace(/ is not valid JSON$/, '').replace(/\s+/g, ' ')})`
  const lines = text.slice(0, Number(position[1])).split('\n')
  return ` at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
}

function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const quoted = (values: readonly unknown[]) => values.map((value) => JSON.stringify(value)).join(', ')
  switch (issue.code) {
    case 'unrecognized_keys':
      return `there is no field ${quoted(issue.keys)}`
    case 'invalid_type':
      return issue.input === undefined ? 'this is missing' : `expected ${TYPE_WORDS[issue.expected] ?? issue.expected}`
    case 'invalid_value':
      return `expected ${issue.values.length > 1 ? 'one of ' : ''}${quoted(issue.values)}`
    case 'invalid_union':
      return Array.isArray(issue.options) ? `expected one of ${quoted(issue.options)}` : 'this is not a known kind'
    default:
      return undefined
  }
}

function describeIssues(issues: z.core.$ZodIssue[]): string {
  const shown = issues
    .slice(0, FAULTS_SHOWN)
    .map(({ path, message }) => (path.length > 0 ? `at ${z.core.toDotPath(path)}, ${message}` : message))
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`)
  return shown.join('; ')
}
