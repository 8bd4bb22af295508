import { LIMITS } from '../../../../shared/limits'
import type { Heap } from '../../kernel/heap'
import { PATH_MASK } from '../../tape/tape-layout'
import type { DocumentType } from './document-type'
import { brief, malformed, overLimit } from './fault'
import { type Declared, type Lexicon, NO_PATH, type Spelling, spellingKey } from './lexicon'
import { REFERENCE, runaway } from './references'
import { ENTRY_BYTES, type TapeSpace } from './tape-space'

const SPACE_OR_REFERENCE = new RegExp(`[\\t\\n\\r]|${REFERENCE.source}`, 'g')

function collapseSpaces(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '')
}

/** Puts what the slow lane has read on the tape, with the values that a conforming parser gives. */
export class ContentWriter {
  /** The HTML names that were read as entities, in order. */
  readonly htmlNames = new Set<string>()
  doctype: DocumentType
  private readonly heap: Heap
  private readonly lexicon: Lexicon
  private readonly space: TapeSpace
  private readonly blockStamp: number
  private expanded = 0

  constructor(heap: Heap, lexicon: Lexicon, space: TapeSpace, doctype: DocumentType, blockStamp: number) {
    this.heap = heap
    this.lexicon = lexicon
    this.space = space
    this.blockStamp = blockStamp
    this.doctype = doctype
    this.useDoctype(doctype)
  }

  get depth(): number {
    return this.heap.kernel.depth()
  }

  spellingAt(level: number): Spelling {
    const { kernel } = this.heap
    const spelling = this.lexicon.spellingOf(kernel.wordAt(level), () => this.spellingAt(level - 1))
    kernel.setWordAt(level, spelling.word)
    return spelling
  }

  useDoctype(doctype: DocumentType): void {
    this.doctype = doctype
    this.heap.kernel.setWordAt(0, this.lexicon.document(doctype.key).root.word)
  }

  text(text: string): void {
    if (text === '') return
    const { heap } = this
    const { kernel } = heap
    // Room for the waiting text as well, unless it can grow where it is.
    const waiting = kernel.textEnd() - kernel.textStart()
    const size = Buffer.byteLength(text)
    const inPlace = kernel.textEnd() === kernel.valuesTop()
    if (!inPlace || kernel.valuesEnd() - kernel.valuesTop() < 3 * size + 256)
      heap.roomForValues(waiting + 3 * size + 256)
    const start = heap.addValue(text)
    kernel.addText(start, heap.valueEnd, kernel.inkFlag(start, heap.valueEnd))
  }

  /** Returns the characters that a reference stands for, or the replacement text that must be read in its place. */
  resolve(name: string | undefined, nested: boolean): string | { replacement: string } {
    const { references, key } = this.doctype
    const meaning = references.meaningOf(name)
    const entity = name as string
    if ('characters' in meaning) {
      if (meaning.html) {
        this.htmlNames.add(entity)
        this.lexicon.teachEntity(key, entity, meaning.characters, this.blockStamp)
      }
      return meaning.characters
    }
    if (!nested) this.expanded += references.costOf(entity)
    if (this.expanded > LIMITS.valueBytes) throw runaway(entity)
    if (!/[<&]/.test(meaning.replacement)) this.lexicon.teachEntity(key, entity, meaning.replacement, this.blockStamp)
    return meaning
  }

  /** `onReference` is told the offset of each reference before it is resolved, for the place of an error. */
  attributeValue(written: string, onReference?: (offset: number) => void, nested = false): string {
    if (nested && written.includes('<')) throw malformed('An entity that holds markup is used in an attribute value.')
    const pattern = nested ? SPACE_OR_REFERENCE : new RegExp(`\\r\\n|${SPACE_OR_REFERENCE.source}`, 'g')
    return written.replace(pattern, (match, name: string | undefined, offset: number) => {
      if (match[0] !== '&') return ' '
      onReference?.(offset)
      const meaning = this.resolve(name, nested)
      return typeof meaning === 'string' ? meaning : this.attributeValue(meaning.replacement, undefined, true)
    })
  }

  private defaultsOf(tag: string): [Declared, string][] {
    return (this.doctype.attributes.get(tag) ?? []).flatMap((declared): [Declared, string][] => {
      if (declared.defaultValue === null) return []
      const value = this.attributeValue(declared.defaultValue)
      return [[declared, declared.tokenised ? collapseSpaces(value) : value]]
    })
  }

  /** Opens again an element that began in an earlier block. */
  reopen(key: string, tag: string): void {
    const spelling = this.lexicon.element(this.spellingAt(this.depth), key, () => this.defaultsOf(tag))
    this.space.ensure(1)
    this.heap.kernel.openElement(spelling.word, 0, this.heap.kernel.tapeLength() + ENTRY_BYTES)
  }

  open(tag: string, written: [string, string][], address: number): void {
    if (this.depth === LIMITS.depth) {
      throw overLimit(`Elements are nested more than ${LIMITS.depth.toLocaleString('en')} deep, which is the limit.`)
    }
    const names = new Set<string>()
    for (const [name] of written) {
      if (names.has(name)) throw duplicate(tag, name)
      names.add(name)
    }
    const defaults = this.defaultsOf(tag)
    const attributes = [...written]
    for (const [{ name }, value] of defaults) if (!names.has(name)) attributes.push([name, value])
    const spelling = this.lexicon.element(this.spellingAt(this.depth), spellingKey(tag, attributes), () => defaults)

    const { heap } = this
    const declared = this.doctype.attributes.get(tag)
    const paths = new Set<number>()
    this.space.ensure(attributes.length + 1)
    let offset = heap.kernel.tapeLength() + ENTRY_BYTES
    for (const [name, value] of attributes) {
      const tokenised = declared?.find((attribute) => attribute.name === name)?.tokenised ?? false
      const head = this.lexicon.attribute(spelling, name, tokenised)
      if (head === NO_PATH) continue
      if (paths.has(head & PATH_MASK)) throw duplicate(tag, name)
      paths.add(head & PATH_MASK)
      const start = heap.addValue(tokenised ? collapseSpaces(value) : value)
      heap.kernel.writeAttribute(offset, head, start, heap.valueEnd)
      offset += ENTRY_BYTES
    }
    heap.kernel.openElement(spelling.word, address, offset)
  }
}

function duplicate(tag: string, name: string): Error {
  return malformed(`<${brief(tag)}> has the attribute ${brief(name)} twice.`)
}
