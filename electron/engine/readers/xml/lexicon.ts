import { LIMITS } from '../../../../shared/limits'
import type { Heap } from '../../kernel/heap'
import { NO_REWRITES, type RewriteChain } from '../../rewrite/rewrite-chain'
import { makeName, UNDECLARED, XML_URI, XSI_TYPE, XSI_URI } from '../../tape/names'
import { DOCUMENT, PathTable, tooManyPaths } from '../../tape/path-table'
import { PATH_MASK } from '../../tape/tape-layout'
import type { Doctype } from './doctype/read-doctype'
import { overLimit } from './fault'
import { type Modelled, modelAttribute, modelElement, type Teacher } from './prefix-models'

// The kinds of word in `assembly/lexicon.ts`.
const ELEMENT = 0
const ATTRIBUTE = 1
const ENTITY = 2

const LONGEST_KEY = 1 << 20
const SPARE_SPELLINGS = 10_000
export const NO_PATH = 0

/** An element as it is written in one place: many spellings can have one path, as prefixes may vary. */
export interface Spelling extends Modelled {
  /** The name, then each namespace declaration as ` xmlns:a="uri"`. A list of these describes a place in a file. */
  readonly key: string
  readonly tag: string
  readonly path: number
  readonly prefixes: Prefixes
  /** A DOCTYPE is in force. It declares attributes by the tag as written, so no model can stand for another spelling. */
  readonly hasDoctype: boolean
  children?: Map<string, Spelling>
  attributes?: Map<string, number>
  /** The paths of the attributes that the fast lane knows. */
  taught?: Set<number>
}

interface Prefixes {
  own: Map<string, string>
  outer: Prefixes | null
}

export type Declared = NonNullable<ReturnType<Doctype['attributes']['get']>>[number]

/** Thrown when the kernel has no room for another word; the block is then read again with an empty lexicon. */
export class LexiconFull extends Error {}

const BUILT_IN: Prefixes = {
  own: new Map([
    ['', ''],
    ['xml', XML_URI],
    ['xsi', XSI_URI],
  ]),
  outer: null,
}

function isDeclaration(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:')
}

export function spellingKey(tag: string, attributes: [string, string][]): string {
  let key = tag
  for (const [name, value] of attributes) {
    if (isDeclaration(name)) key += ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
  }
  return key
}

export function tagOf(key: string): string {
  const space = key.indexOf(' ')
  return space < 0 ? key : key.slice(0, space)
}

function prefixesOf(key: string, outer: Prefixes): Prefixes {
  if (!key.includes(' ')) return outer
  const own = new Map<string, string>()
  for (const [, prefix, uri] of key.matchAll(/ xmlns:?([^=]*)="([^"]*)"/g)) {
    own.set(prefix, uri.replaceAll('&quot;', '"').replaceAll('&amp;', '&'))
  }
  return { own, outer }
}

/**
 * A namespace in the file, and the one that its elements are read as: all of them, or those with one local name. The
 * first that fits counts.
 */
export type Aliases = [own: string, readAs: string, local?: string][]

export function aliasOf(aliases: Aliases, uri: string, local: string): string {
  return aliases.find(([own, , only = local]) => own === uri && only === local)?.[1] ?? uri
}

function resolve(
  written: string,
  prefixes: Prefixes,
  attribute: boolean,
  aliases: Aliases = [],
): { name: string; prefix: string } {
  const [, prefix = '', local = written] = /^([^:]+):([^:]+)$/.exec(written) ?? []
  let uri = attribute && prefix === '' ? '' : undefined
  for (let at: Prefixes | null = prefixes; at && uri === undefined; at = at.outer) uri = at.own.get(prefix)
  if (uri !== undefined) uri = aliasOf(aliases, uri, local)
  return { name: makeName(uri ?? UNDECLARED + prefix, local, attribute), prefix }
}

/** Resolves what the slow lane reads to paths, and teaches each answer to the fast lane. */
export class Lexicon {
  paths = new PathTable()
  private readonly heap: Heap
  private readonly byWord = new Map<number, Spelling>()
  private readonly documents = new Map<string, { root: Spelling; entities: Map<string, number> }>()
  private pathsBeforeBlock = 0
  private aliases: Aliases = []
  private rewrites = NO_REWRITES

  constructor(heap: Heap) {
    this.heap = heap
  }

  forget(): void {
    this.heap.kernel.resetLexicon(this.heap.kernel.staticEnd())
    this.byWord.clear()
    this.documents.clear()
    this.paths = new PathTable()
  }

  /** Whether what it has learned from one file would show in the reading of another, or slow that down. */
  get isParticular(): boolean {
    return (
      this.paths.prefixesOverflow ||
      this.paths.size > 2000 ||
      [...this.documents.keys()].some((doctype) => doctype !== '')
    )
  }

  beginBlock(aliases: Aliases, rewrites: RewriteChain): void {
    if (String(aliases) !== String(this.aliases) || rewrites.key !== this.rewrites.key) this.forget()
    this.rewrites = rewrites
    this.aliases = aliases
    // Keeps memory flat on files that invent a new prefix for every record.
    if (this.byWord.size > 2 * this.paths.size + SPARE_SPELLINGS || this.paths.size > 1.5 * LIMITS.paths) this.forget()
    this.pathsBeforeBlock = this.paths.size
  }

  /** `parent` is asked for only if the word is a passing one, whose spelling has not been met. */
  spellingOf(word: number, parent: () => Spelling): Spelling {
    const { heap } = this
    return (
      this.byWord.get(word) ??
      this.element(parent(), heap.text(heap.kernel.keyStart(word), heap.kernel.keyEnd(word)), () => [])
    )
  }

  /** Each DOCTYPE has words of its own, since it changes what tags and references mean. */
  document(doctype: string): { root: Spelling; entities: Map<string, number> } {
    let document = this.documents.get(doctype)
    if (!document) {
      const root = {
        key: '',
        tag: '',
        path: DOCUMENT,
        word: this.addWord('', '', '', DOCUMENT),
        prefixes: BUILT_IN,
        hasDoctype: doctype !== '',
      }
      this.byWord.set(root.word, root)
      document = { root, entities: new Map() }
      this.documents.set(doctype, document)
    }
    return document
  }

  /** `defaults` are the DTD's, with their values expanded. */
  element(parent: Spelling, key: string, defaults: () => [Declared, string][]): Spelling {
    parent.children ??= new Map()
    let spelling = parent.children.get(key)
    if (!spelling) {
      const tag = tagOf(key)
      const prefixes = prefixesOf(key, parent.prefixes)
      const { name, prefix } = resolve(tag, prefixes, false, this.aliases)
      const head = this.intern(parent.path, name, prefix)
      const { hasDoctype } = parent
      const word = this.addElement(key, head)
      spelling = { key, tag, path: head & PATH_MASK, word, prefixes, hasDoctype }
      if (!hasDoctype) spelling.renamed = modelElement(this.teacher, parent, key, head)
      const values = defaults()
      parent.children.set(key, spelling)
      this.byWord.set(spelling.word, spelling)
      this.publishElement(spelling, parent, values)
    }
    this.paths.spellings[spelling.path] = key
    return spelling
  }

  private addElement(key: string, head: number): number {
    const tag = tagOf(key)
    const word = this.addWord(tag, key.slice(tag.length), '', head)
    if (this.rewrites.bindsNext(this.paths, head & PATH_MASK)) this.heap.kernel.bindToNext(word)
    return word
  }

  private readonly teacher: Teacher = {
    element: (owner, key, head) => {
      const word = this.addElement(key, head)
      this.heap.kernel.publishWord(word, owner, ELEMENT, 0)
      return word
    },
    attribute: (owner, name, head) =>
      this.heap.kernel.publishWord(this.addWord(name, '', '', head), owner, ATTRIBUTE, 0),
  }

  private publishElement(spelling: Spelling, parent: Spelling, defaults: [Declared, string][]): void {
    // A default with a prefix can change a namespace or clash with another spelling of itself: the slow lane's work.
    if (defaults.some(([{ name }]) => name === 'xmlns' || (name.includes(':') && !name.startsWith('xml:')))) return
    let previous = spelling.word
    for (const [declared, value] of defaults) {
      const word = this.addAttribute(spelling, declared.name, declared.tokenised, value)
      this.heap.kernel.chainDefault(previous, word)
      previous = word
    }
    this.heap.kernel.publishWord(spelling.word, parent.word, ELEMENT, 0)
  }

  /** Returns the head of its entry, or `NO_PATH` for the attributes that are not data. */
  attribute(element: Spelling, written: string, tokenised: boolean): number {
    if (!element.attributes?.has(written)) this.addAttribute(element, written, tokenised, '')
    return element.attributes?.get(written) as number
  }

  private addAttribute(element: Spelling, written: string, tokenised: boolean, defaultValue: string): number {
    const { name, prefix } = resolve(written, element.prefixes, true)
    const ignored = isDeclaration(written) || (name.startsWith(`@{${XSI_URI}}`) && name !== XSI_TYPE)
    const head = ignored ? NO_PATH : this.intern(element.path, name, prefix)
    const path = head & PATH_MASK
    element.attributes ??= new Map()
    element.taught ??= new Set()
    element.attributes.set(written, head)
    modelAttribute(this.teacher, element, written, head)
    // The fast lane finds duplicates by word, so it must not know two words for one path.
    if (element.taught.has(path)) return 0
    if (!ignored) element.taught.add(path)
    const word = this.addWord(written, '', defaultValue, head)
    this.heap.kernel.publishWord(word, element.word, ATTRIBUTE, Number(tokenised))
    return word
  }

  /** Lets the fast lane expand a short entity until the next block, whose first use of it the slow lane sees again. */
  teachEntity(doctype: string, name: string, text: string, blockStamp: number): void {
    if (/[\t\n\r]/.test(text) || Buffer.byteLength(text) > 16 * (name.length + 2)) return
    const { root, entities } = this.document(doctype)
    let word = entities.get(name)
    if (word === undefined) {
      word = this.addWord(name, '', text, NO_PATH)
      this.heap.kernel.publishWord(word, root.word, ENTITY, 0)
      entities.set(name, word)
    }
    this.heap.kernel.stampWord(word, blockStamp)
  }

  private intern(parent: number, name: string, prefix: string): number {
    if (this.paths.size - this.pathsBeforeBlock > LIMITS.paths) throw tooManyPaths()
    return this.paths.headOf(this.paths.intern(parent, name), prefix)
  }

  private addWord(name: string, declarations: string, value: string, head: number): number {
    const all = Buffer.from(name + declarations + value)
    if (all.length > LONGEST_KEY) throw overLimit('A name, with its namespaces or default value, is longer than 1 MB.')
    const { heap } = this
    const scratch = heap.roomForValues(all.length)
    heap.bytes.set(all, scratch)
    const valueLength = Buffer.byteLength(value)
    const word = heap.kernel.addWord(scratch, Buffer.byteLength(name), all.length - valueLength, valueLength, head)
    if (word === 0) throw new LexiconFull()
    return word
  }
}
