import { decodeHTMLStrict } from 'entities/decode'
import type { Entity } from '../../doctype/doctype'
import { isXmlCharacter, NAME } from '../../doctype/syntax'
import { brief } from '../../fault'
import { NAME_BYTES } from '../nesting/known-nesting'
import { codePointName } from '../text/forbidden-characters'
import type { TextWindow } from '../text/text-window'

const LONGEST_NAME = 256
const MOST_REMEMBERED = 10_000
const HASH = 0x23
const SEMICOLON = 0x3b
const NUMBER = /^#(x[0-9a-fA-F]+|[0-9]+)$/
const NUMERIC_REFERENCE = /^&#([xX][0-9a-fA-F]+|[0-9]+);/
const INNER_REFERENCE = /&(?:([^\s&;<>"']+);)?/g
const UNPARSED = /<!\[CDATA\[.*?\]\]>|<!--.*?-->|<\?.*?\?>/gs
const TAG = new RegExp(`<(?:(/?)(${NAME})(?:\\s+${NAME}\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))*\\s*(/?)>)?`, 'g')

const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xdc00
const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code < 0xe000

function isBalanced(markup: string): boolean {
  const open: string[] = []
  for (const [, closing, name, empty] of markup.matchAll(TAG)) {
    if (name === undefined || (closing && open.pop() !== name)) return false
    if (!closing && !empty) open.push(name)
  }
  return open.length === 0
}

/** The length of the predefined reference at `at`, or 0. These are nearly all references, so no string is made. */
function predefinedLength(bytes: Buffer, at: number): number {
  const first = bytes[at + 1]
  const second = bytes[at + 2]
  const third = bytes[at + 3]
  if (third === SEMICOLON) return second === 0x74 && (first === 0x6c || first === 0x67) ? 4 : 0
  if (bytes[at + 4] === SEMICOLON) return first === 0x61 && second === 0x6d && third === 0x70 ? 5 : 0
  if (bytes[at + 5] !== SEMICOLON || third !== 0x6f) return 0
  const isQuot = first === 0x71 && second === 0x75 && bytes[at + 4] === 0x74
  return isQuot || (first === 0x61 && second === 0x70 && bytes[at + 4] === 0x73) ? 6 : 0
}

/** The length of the reference to an allowed character at `at`, or 0. */
function numericLength(bytes: Buffer, at: number): number {
  const radix = bytes[at + 2] === 0x78 ? 16 : 10
  let code = 0
  let end = radix === 16 ? at + 3 : at + 2
  for (; bytes[end] !== SEMICOLON; end++) {
    const letter = (bytes[end] | 0x20) - 0x57
    const digit = bytes[end] <= 0x39 ? bytes[end] - 0x30 : letter >= 10 ? letter : -1
    if (digit < 0 || digit >= radix || code > 0x10ffff || end - at > LONGEST_NAME) return 0
    code = code * radix + digit
  }
  return isXmlCharacter(code) ? end + 1 - at : 0
}

/** Tells the references that the reader takes from those that it refuses, and mends the latter. */
export class References {
  private entities: ReadonlyMap<string, Entity> = new Map()
  private readonly inText = new Map<string, boolean>()
  private readonly inAttribute = new Map<string, boolean>()

  constructor(private readonly window: TextWindow) {}

  useEntities(entities: ReadonlyMap<string, Entity>): void {
    this.entities = entities
    this.inText.clear()
    this.inAttribute.clear()
  }

  /** The length of the sound reference at `at`, or 0. */
  soundLength(at: number, inAttribute: boolean): number {
    const { bytes } = this.window
    const common = bytes[at + 1] === HASH ? numericLength(bytes, at) : predefinedLength(bytes, at)
    if (common > 0) return common
    const end = this.nameEnd(at)
    return end > 0 && this.isSound(this.window.text(at + 1, end), inAttribute) ? end + 1 - at : 0
  }

  /** Mends the `&` at `at`, which starts no sound reference, and returns the index after it. */
  mend(at: number, inAttribute: boolean): number {
    const { window } = this
    const numeric = window.bytes[at + 1] === HASH ? this.numericAt(at) : null
    if (!numeric) {
      const end = this.nameEnd(at)
      window.edit(at, at + 1, '&amp;', end > 0 ? this.keptName(window.text(at + 1, end)) : 'Kept a bare & as text.')
      return at + 1
    }
    const { code, end } = numeric
    const written = brief(window.text(at, end))
    const second = isHighSurrogate(code) ? this.numericAt(end) : null
    if (second && isLowSurrogate(second.code)) {
      const character = String.fromCharCode(code, second.code)
      window.edit(at, second.end, character, `Joined ${window.text(at, second.end)} into the character ${character}.`)
      return second.end
    }
    if (isXmlCharacter(code)) window.edit(at, end, `&#${code};`, `Read ${written} as ${codePointName(code)}.`)
    else if (code < 0x20 || code === 0xfffe || code === 0xffff) {
      // Without it, what stands on both sides could join into `]]>`.
      const joins = !inAttribute && (window.bytes[at - 1] === 0x5d || window.bytes[at - 1] === SEMICOLON)
      const next = window.bytes[end]
      const escaped = joins && (next === 0x3e || next === 0x5d) ? `&#${next};` : ''
      const after = end + (escaped ? 1 : 0)
      window.edit(at, after, escaped, `Dropped ${written}, a reference to a control character.`)
      return after
    } else window.edit(at, at + 1, '&amp;', `Kept ${written} as text: it stands for no character.`)
    return end
  }

  private numericAt(at: number): { code: number; end: number } | null {
    const match = NUMERIC_REFERENCE.exec(this.window.latin1(at, at + 32))
    return match && { code: Number(`0${match[1]}`), end: at + match[0].length }
  }

  /** The index of the `;` that ends the name after the `&` at `at`, or 0. */
  private nameEnd(at: number): number {
    const { bytes } = this.window
    let end = at + 1
    while (NAME_BYTES[bytes[end]] === 1 && end - at <= LONGEST_NAME) end++
    return end > at + 1 && bytes[end] === SEMICOLON ? end : 0
  }

  private keptName(name: string): string {
    const entity = this.entities.get(name)
    let why = 'no such entity is defined'
    if (entity) why = 'text' in entity ? 'its definition is not sound XML here' : 'it is an external entity'
    return `Kept &${brief(name)}; as text: ${why}.`
  }

  private isSound(name: string, inAttribute: boolean, depth = 0): boolean {
    const verdicts = inAttribute ? this.inAttribute : this.inText
    let verdict = verdicts.get(name)
    if (verdict === undefined) {
      if (verdicts.size > MOST_REMEMBERED + this.entities.size) verdicts.clear()
      // An entity that holds itself, or is nested without end, is the reader's to refuse as a runaway.
      verdicts.set(name, true)
      verdict = depth > 64 || this.judge(name, inAttribute, depth)
      verdicts.set(name, verdict)
    }
    return verdict
  }

  private judge(name: string, inAttribute: boolean, depth: number): boolean {
    if (NUMBER.test(name)) return isXmlCharacter(Number(`0${name.slice(1)}`))
    const entity = this.entities.get(name)
    if (!entity) return !name.startsWith('#') && decodeHTMLStrict(`&${name};`) !== `&${name};`
    if (!('text' in entity) || (inAttribute && entity.text.includes('<'))) return false
    const parsed = entity.text.replace(UNPARSED, '')
    for (const [, inner] of parsed.matchAll(INNER_REFERENCE)) {
      if (inner === undefined || !this.isSound(inner, inAttribute, depth + 1)) return false
    }
    return isBalanced(parsed)
  }
}
