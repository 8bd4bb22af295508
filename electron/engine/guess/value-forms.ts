// What sort of values a field has, as far as its first few show.

import type { PathNode } from '../survey/path-node'
import { lettersOf } from './name-words'

const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d{4}|(19|20)\d\d[01]\d[0-3]\d|1\d{9}(\d{3})?$|\w{3}, \d|\d\d?:\d\d)/
const NUMBER = /^[-+]?\d+([.,]\d+)?$/
const CENTS = /[.,]\d\d$/
const BLOB = /^([\w+/=]{60,}\s*){2}|^[\w+/=]{120}/
const MONEY = /(amount|price)$/

/** A field has the first of these forms that all its examples have. Otherwise it has `phrases` or single `words`. */
const FORMS = [
  ['dates', DATE],
  ['integers', /^[-+]?\d+$/],
  ['decimals', /^[-+]?[\d.,]+(e[-+]?\d+)?$/i],
  ['flags', /^(true|false|yes|no|y|n)$/i],
  // Links, pictures, random ids and encoded bytes.
  ['opaque', /^(\w+:\/\/|urn:)|\.(jpe?g|png|gif)$|^\{?[\da-f-]{32,}\}?$|^[\w+/=]{40}/i],
] as const

export type ValueForm = (typeof FORMS)[number][0] | 'phrases' | 'words'

export function valueFormOf({ examples }: PathNode): ValueForm {
  const found = FORMS.find(([, pattern]) => examples.length > 0 && examples.every((example) => pattern.test(example)))
  return found?.[0] ?? (examples.some((example) => example.includes(' ')) ? 'phrases' : 'words')
}

export const isDate = ({ examples }: PathNode) => examples.length > 0 && examples.every((example) => DATE.test(example))

/** A measurement or a sum of money: numbers with decimals, or whole ones that are called an amount or a price. */
export function isAmount(field: PathNode): boolean {
  const { examples } = field
  if (examples.length === 0 || !examples.every((example) => NUMBER.test(example))) return false
  const name = lettersOf(field)
  return MONEY.test(name) || (!name.includes('version') && examples.some((example) => /[.,]/.test(example)))
}

export const isMoney = (field: PathNode) => isAmount(field) && CENTS.test(field.examples[0])

/** A picture or another file, in Base64. */
export const isBlob = ({ examples }: PathNode) => examples.length > 0 && examples.every((example) => BLOB.test(example))
