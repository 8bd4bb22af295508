import { PATH_MASK, UNKNOWN_PREFIX } from '../../tape/tape-layout'
import { MODEL_FIRST, MODEL_MARK, MOST_RENAMED } from './prefix-layout'

/** Fewer spellings of one tag are each learned as they are, which is faster to read. */
const SPELLINGS_BEFORE_MODEL = 16

/** The fast lane's word for all the spellings of an element that differ only in the prefixes declared on and around it. */
export interface Model {
  word: number
  /** How many spellings have been met. There is no word until they are many. */
  spellings: number
  children: Map<string, Model>
  attributes: Set<string>
  /** The paths of the attributes that the fast lane knows. */
  taught: Set<number>
}

/** What an element's spelling has for this. */
export interface Modelled {
  word: number
  /** Its model, with the prefixes that are renamed in it, outermost first. */
  renamed?: { model: Model; prefixes: string[] }
  /** The models of its children, while it has no model itself. */
  models?: Map<string, Model>
}

export interface Teacher {
  /** Returns the new word. */
  element(owner: number, key: string, head: number): number
  attribute(owner: number, name: string, head: number): void
}

/** `ns7:item` and `xmlns:ns7` with the prefix's number in its place, as in `assembly/renamed-prefixes.ts`. */
function modelName(name: string, prefixes: string[]): string {
  return name.replace(/(?<=^xmlns:).*|^(?!xmlns:)[^:]*(?=:)/, (prefix) => {
    const number = prefixes.lastIndexOf(prefix)
    return number < 0 ? prefix : String.fromCharCode(MODEL_MARK, MODEL_FIRST + number)
  })
}

/** A name with further colons is read as having no prefix, so its whole spelling counts. */
function isQualified(name: string): boolean {
  return /^[^:]+(:[^:]+)?$/.test(name)
}

function modelHead(name: string, model: string, head: number): number {
  return name === model || head === 0 ? head : (head & PATH_MASK) | UNKNOWN_PREFIX
}

/** Notes a new spelling, and teaches its model to the fast lane once prefixes are seen to keep changing. */
export function modelElement(teacher: Teacher, parent: Modelled, key: string, head: number): Modelled['renamed'] {
  if (!parent.renamed && !key.includes(' xmlns:')) return
  const [tag] = key.split(' ', 1)
  const declarations = [...key.matchAll(/ ([^=]*)(="[^"]*")/g)]
  const declared = declarations.filter(([, name]) => name !== 'xmlns').map(([, name]) => name.slice('xmlns:'.length))
  const prefixes = [...(parent.renamed?.prefixes ?? []), ...declared]
  if (prefixes.length === 0 || prefixes.length > MOST_RENAMED || !isQualified(tag) || tag.startsWith('xmlns:')) return

  const modelTag = modelName(tag, prefixes)
  const modelKey = modelTag + declarations.map(([, name, value]) => ` ${modelName(name, prefixes)}${value}`).join('')
  parent.models ??= new Map()
  const siblings = parent.renamed?.model.children ?? parent.models
  const model = siblings.get(modelKey) ?? {
    word: 0,
    spellings: 0,
    children: new Map(),
    attributes: new Set(),
    taught: new Set(),
  }
  siblings.set(modelKey, model)
  if (!parent.renamed && ++model.spellings <= SPELLINGS_BEFORE_MODEL) return
  model.word ||= teacher.element(parent.renamed?.model.word ?? parent.word, modelKey, modelHead(tag, modelTag, head))
  return { model, prefixes }
}

/** `head` is 0 for an attribute that makes no entry. */
export function modelAttribute(teacher: Teacher, { renamed }: Modelled, written: string, head: number): void {
  if (!renamed || !isQualified(written)) return
  const { attributes, taught, word } = renamed.model
  const name = modelName(written, renamed.prefixes)
  // The fast lane finds duplicates by word, so it must not know two words for one path.
  if (attributes.has(name) || taught.has(head & PATH_MASK)) return
  attributes.add(name)
  if (head !== 0) taught.add(head & PATH_MASK)
  teacher.attribute(word, name, modelHead(written, name, head))
}
