import { LIMITS } from '../../../../shared/limits'
import type { Doctype } from './doctype/read-doctype'
import { brief, malformed, overLimit, XmlFault } from './fault'

/** A reference, or a lone `&` where there is none. */
export const REFERENCE = /&(?:([^\s&;<>"']{1,256});)?/g

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
])
const MOST_NESTING = 40
/** Markup takes far more time and memory than its length, and so does a reference to nothing. */
const TAG_COST = 64
const REFERENCE_COST = 8

/** The table of HTML names is large and seldom needed, so it is loaded only when this is thrown. */
export class HtmlNamesNeeded extends Error {}

let decodeHtml: ((text: string) => string) | undefined

export async function loadHtmlNames(): Promise<void> {
  decodeHtml ??= (await import('entities/decode')).decodeHTMLStrict
}

export type Meaning = { characters: string; html: boolean } | { replacement: string }

function characterOf(reference: string): string {
  const digits = /^#(?:x([0-9a-fA-F]+)|([0-9]+))$/.exec(reference)
  if (!digits) throw malformed(`&${brief(reference)}; is not a character reference.`)
  const code = digits[1] ? Number.parseInt(digits[1], 16) : Number(digits[2])
  const allowed =
    code < 0x20 ? code === 9 || code === 10 || code === 13 : code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)
  if (!allowed || code === 0xfffe || code === 0xffff) {
    const what = code < 0x20 ? 'a control character, which XML does not allow' : 'no character that XML allows'
    throw malformed(`&${brief(reference)}; stands for ${what}.`)
  }
  return String.fromCodePoint(code)
}

/** Says what the references of one document mean, and keeps their expansion within bounds. */
export class References {
  private readonly entities: Doctype['entities']
  private readonly costs = new Map<string, number>()

  constructor(entities: Doctype['entities']) {
    this.entities = entities
  }

  meaningOf(name: string | undefined): Meaning {
    if (name === undefined) throw malformed('This & does not start a reference. In XML it must be written &amp;.')
    if (name.startsWith('#')) return { characters: characterOf(name), html: false }
    const predefined = PREDEFINED.get(name)
    if (predefined !== undefined) return { characters: predefined, html: false }
    const entity = this.entities.get(name)
    if (entity && 'text' in entity) return { replacement: entity.text }
    if (entity) {
      const message = `&${brief(name)}; is an external entity (${brief(entity.external)}). Rowan never opens other files or addresses for one.`
      throw new XmlFault({ kind: 'external-entity', message, remedy: { action: 'repair' } })
    }
    if (!decodeHtml) throw new HtmlNamesNeeded()
    const characters = decodeHtml(`&${name};`)
    if (characters === `&${name};`) throw malformed(`The entity &${brief(name)}; is not defined.`)
    return { characters, html: true }
  }

  /** Roughly the bytes that an entity expands to, found without expanding it. */
  costOf(name: string, within: string[] = []): number {
    const entity = this.entities.get(name)
    if (!entity || !('text' in entity) || PREDEFINED.has(name)) return 0
    const known = this.costs.get(name)
    if (known !== undefined) return known
    if (within.includes(name)) throw overLimit(`The entity &${brief(name)}; contains itself, so it has no end.`)
    if (within.length === MOST_NESTING) throw overLimit(`Entities are nested more than ${MOST_NESTING} deep.`)
    let cost = entity.text.length + TAG_COST * (entity.text.split('<').length - 1)
    for (const [, inner] of entity.text.matchAll(REFERENCE)) {
      cost += REFERENCE_COST + (inner ? this.costOf(inner, [...within, name]) : 0)
    }
    if (cost > LIMITS.valueBytes) throw runaway(within[0] ?? name)
    this.costs.set(name, cost)
    return cost
  }
}

export function runaway(name: string): XmlFault {
  return overLimit(`Runaway entity expansion: with &${brief(name)}; entities grow past the limit of 64 MB.`)
}
