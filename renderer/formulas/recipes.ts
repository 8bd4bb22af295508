import { printReference, printText } from '../../shared/formula/tokens'
import type { Column } from '../../shared/table'

export interface NamedFormula {
  name: string
  formula: string
}

/** How accounts mark the two sides: the word for money going out, and for money coming in. */
const SIDES = [
  ['dbit', 'crdt'],
  ['debit', 'credit'],
  ['dr', 'cr'],
  ['d', 'c'],
  ['soll', 'haben'],
  ['s', 'h'],
  ['af', 'bij'],
]

/** The column that seems to say which amounts go out, nearest to the amounts first, and its word for that. */
export function likelySide(amount: Column, columns: Column[]): { id: string; word: string } | null {
  const at = columns.indexOf(amount)
  const distance = (column: Column) => Math.abs(columns.indexOf(column) - at)
  const found = columns.flatMap((column) => {
    const sides = column === amount ? undefined : SIDES.find((words) => words.includes(column.sample.toLowerCase()))
    return sides ? [{ column, word: sides[0].toUpperCase() }] : []
  })
  const [nearest] = found.sort((a, b) => distance(a.column) - distance(b.column))
  return nearest ? { id: nearest.column.id, word: nearest.word } : null
}

export function negativeWhen(amount: Column, side: Column, word: string): NamedFormula[] {
  const cell = printReference(amount.name)
  const hasComma = amount.transforms.length === 0 && /,\d\d?$/.test(amount.sample)
  const value = hasComma ? `VALUE(${cell}, ",")` : cell
  const formula = `IF(${printReference(side.name)}=${printText(word)}, -${value}, ${value})`
  return [{ name: `${amount.name}_signed`, formula }]
}

export function combined(columns: Column[], separator: string): NamedFormula[] {
  const names = columns.map(({ name }) => name)
  const formula = `TEXTJOIN(${printText(separator)}, TRUE, ${names.map(printReference).join(', ')})`
  return [{ name: names.slice(0, 3).join('_'), formula }]
}

export function likelySeparator({ sample }: Column): string {
  return ['|', '; ', ';', ', ', ' - ', ' ', ',', '/', '-', '@', ':'].find((each) => sample.includes(each)) ?? ' '
}

/** A value without the separator goes whole into the first part. */
export function split({ name }: Column, separator: string, at: 'first' | 'last'): NamedFormula[] {
  const cell = printReference(name)
  const parts = `${cell}, ${printText(separator)}${at === 'last' ? ', -1' : ''}`
  return [
    { name: `${name}_1`, formula: `IFERROR(TEXTBEFORE(${parts}), ${cell})` },
    { name: `${name}_2`, formula: `IFERROR(TEXTAFTER(${parts}), "")` },
  ]
}

interface Extraction {
  label: string
  /** What the user is asked for. */
  asks?: string
  start?: string
  write(cell: string, answer: string): string
}

export const EXTRACTIONS = {
  first: { label: 'The first characters', asks: 'How many', start: '4', write: (cell, n) => `LEFT(${cell}, ${n})` },
  last: { label: 'The last characters', asks: 'How many', start: '4', write: (cell, n) => `RIGHT(${cell}, ${n})` },
  before: {
    label: 'The text before…',
    asks: 'Before',
    write: (cell, text) => `TEXTBEFORE(${cell}, ${printText(text)})`,
  },
  after: { label: 'The text after…', asks: 'After', write: (cell, text) => `TEXTAFTER(${cell}, ${printText(text)})` },
  digits: { label: 'The first run of digits', write: (cell) => `REGEXEXTRACT(${cell}, "\\d+")` },
  pattern: {
    label: 'What a pattern matches',
    asks: 'Regular expression',
    write: (cell, pattern) => `REGEXEXTRACT(${cell}, ${printText(pattern)})`,
  },
} satisfies Record<string, Extraction> as Record<string, Extraction>

export function extracted({ name }: Column, kind: string, answer: string): NamedFormula[] {
  return [{ name: `${name}_part`, formula: EXTRACTIONS[kind].write(printReference(name), answer) }]
}
