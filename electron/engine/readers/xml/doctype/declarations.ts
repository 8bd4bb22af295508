import { RowanError } from '../../../../../shared/errors'
import type { AttributeRule, Entity } from './doctype'
import { readDtdFile } from './dtd-file'
import { EXTERNAL_ID, isXmlCharacter, LITERAL, matchAt, NAME } from './syntax'

const MOST_EXPANDED_CHARACTERS = 32 * 1024 * 1024
const DEEPEST_EXPANSION = 40
/** What each expansion counts for at least, so that empty entities cannot be expanded without end. */
const EXPANSION_COST = 64

const PREDEFINED = new Set(['lt', 'gt', 'amp', 'apos', 'quot'])
const ENTITY = new RegExp(
  `^ENTITY\\s+(%\\s+)?(${NAME})\\s*(?:(${LITERAL})|${EXTERNAL_ID}(?:\\s+NDATA\\s+${NAME})?)\\s*$`,
)
const ATTLIST = new RegExp(`ATTLIST\\s+(${NAME})`, 'y')
const ATTRIBUTE = new RegExp(
  `\\s*(${NAME})\\s+((?:NOTATION\\s*)?\\([^()]*\\)|[A-Z]+)\\s*(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s*)?("[^"<]*"|'[^'<]*'))`,
  'y',
)
const WITHOUT_EFFECT = new RegExp(`^(?:ELEMENT\\s+${NAME}\\s*(?:EMPTY|ANY|\\([^"']*)|NOTATION\\s+${NAME}[^<]*)\\s*$`)
const LITERAL_OR_PARAMETER = new RegExp(`${LITERAL}|%(${NAME});`, 'g')
const REFERENCE_IN_VALUE = new RegExp(`&#(x[0-9a-fA-F]+|[0-9]+);|%(${NAME});`, 'g')
const REFERENCE_OR_AMPERSAND = new RegExp(`&(?:#(x[0-9a-fA-F]+|[0-9]+);|${NAME};)?`, 'g')

function hasSoundReferences(value: string): boolean {
  return [...value.matchAll(REFERENCE_OR_AMPERSAND)].every(([whole, number]) =>
    number === undefined ? whole !== '&' : isXmlCharacter(Number(`0${number}`)),
  )
}

/** Takes in declarations one at a time. Of two for one name, the first holds. */
export class Declarations {
  readonly entities = new Map<string, Entity>()
  readonly attributes = new Map<string, AttributeRule[]>()
  /** Parameter entities that were used but not read. */
  readonly unread = new Set<string>()
  /** Declarations that came after one of those. It might have overruled them, so XML says to pass them over. */
  passedOver = 0
  private readonly parameters = new Map<string, Entity>()
  private readonly declaredAttributes = new Set<string>()
  private expanded = 0
  private depth = 0

  constructor(private readonly folder: string | null) {}

  /** `written` is what stands between `<!` and `>`. Returns false when it is broken. */
  declare(written: string): boolean {
    const unreadBefore = this.unread.size
    const body = this.withParameters(written)
    if (/^(ENTITY|ATTLIST)/.test(body) && this.unread.size > 0) {
      this.passedOver++
      return true
    }
    if (body.startsWith('ENTITY')) return this.declareEntity(body)
    if (body.startsWith('ATTLIST')) return this.declareAttributes(body)
    return this.unread.size > unreadBefore || WITHOUT_EFFECT.test(body)
  }

  /** Replaces the parameter entities that stand outside quotes. */
  withParameters(text: string): string {
    if (!text.includes('%')) return text
    return text.replace(LITERAL_OR_PARAMETER, (whole, name?: string) =>
      name === undefined ? whole : ` ${this.expand(name, (inner) => this.withParameters(inner)) ?? whole} `,
    )
  }

  /** Hands a parameter entity's text to `use`. Returns null when there is none to be had. */
  expand<T>(name: string, use: (text: string) => T): T | null {
    const text = this.parameterText(name)
    if (text === null) {
      this.unread.add(name)
      return null
    }
    this.expanded += text.length + EXPANSION_COST
    if (this.expanded > MOST_EXPANDED_CHARACTERS || this.depth >= DEEPEST_EXPANSION) {
      const message = `The parameter entity %${name}; in the DOCTYPE expands without bounds, so the file was not read.`
      throw new RowanError({ kind: 'limit', message })
    }
    this.depth++
    const result = use(text)
    this.depth--
    return result
  }

  private parameterText(name: string): string | null {
    const entity = this.parameters.get(name)
    if (!entity || 'text' in entity) return entity?.text ?? null
    const text = this.unread.has(name) ? null : readDtdFile(entity.external, this.folder)
    if (text !== null) this.parameters.set(name, { text })
    return text
  }

  private declareEntity(body: string): boolean {
    const match = ENTITY.exec(body)
    if (!match) return false
    const [, isParameter, name, value, systemId] = match
    const table = isParameter ? this.parameters : this.entities
    if (table.has(name) || (!isParameter && PREDEFINED.has(name))) return true
    table.set(name, value ? { text: this.replacementText(value.slice(1, -1)) } : { external: systemId.slice(1, -1) })
    return true
  }

  private replacementText(value: string): string {
    return value.replace(REFERENCE_IN_VALUE, (whole, number: string | undefined, name: string) => {
      if (number === undefined) {
        // In "50%off;" no entity is meant.
        if (!this.parameters.has(name)) return whole
        return this.expand(name, (inner) => this.replacementText(inner)) ?? whole
      }
      const code = Number(`0${number}`)
      // A reference to a forbidden character stays, and is refused where the entity is used.
      return isXmlCharacter(code) ? String.fromCodePoint(code) : whole
    })
  }

  /** The attributes before a broken one are kept. */
  private declareAttributes(body: string): boolean {
    const list = matchAt(ATTLIST, body, 0)
    if (!list) return false
    const element = list[1]
    let at = list[0].length
    for (let match = matchAt(ATTRIBUTE, body, at); match; match = matchAt(ATTRIBUTE, body, at)) {
      const [whole, name, type, value] = match
      if (value && !hasSoundReferences(value)) return false
      at += whole.length
      if (this.declaredAttributes.has(`${element} ${name}`)) continue
      this.declaredAttributes.add(`${element} ${name}`)
      const rules = this.attributes.get(element) ?? []
      rules.push({ name, tokenised: type !== 'CDATA', defaultValue: value?.slice(1, -1) ?? null })
      this.attributes.set(element, rules)
    }
    return body.slice(at).trim() === ''
  }
}
