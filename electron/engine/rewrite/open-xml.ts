// XML that is escaped, or in CDATA, as the value of an element or attribute.
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { parseRewritePath } from '../../../shared/rewrites'
import type { Tape } from '../tape/tape'
import { ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, TEXT_END, TEXT_START } from '../tape/tape-layout'
import { depthOf, matchingPaths } from './match-paths'
import type { EmbeddedDocument, RewriteContext, Rewriter, RewriteTally } from './rewriter'
import { TapeEditor } from './tape-editor'

/** The shortest element is `<a/>`. */
const LEAST_BYTES_PER_ENTRY = 4

function heightOf({ words, length }: Tape): number {
  const ends: number[] = []
  let height = 0
  for (let entry = ENTRY; entry < length; entry += ENTRY) {
    while (ends.length > 0 && ends[ends.length - 1] <= entry) ends.pop()
    height = Math.max(height, ends.push(words[entry + NEXT]))
  }
  return height
}

/** Opens the values of one block. */
class Opener {
  /** By how many bytes entities have made the documents longer than their values. */
  private grown = 0

  constructor(
    private readonly editor: TapeEditor,
    private readonly tally: RewriteTally,
    private readonly context: RewriteContext,
  ) {}

  /** Writes an element with the document in place of its text. */
  element(entry: number): number {
    const { editor } = this
    const document = !editor.has(entry, HAS_CHILDREN) && this.read(entry, entry)
    if (!document) return editor.carry(entry)
    editor.reopen(entry)
    editor.clearText()
    editor.carryBetween(entry + ENTRY, editor.after(entry))
    this.graft(document, entry)
    editor.close()
    return editor.after(entry)
  }

  /** Writes an element in which each attribute that opens has become a child of the same name. */
  owner(entry: number, attributes: Set<number>): number {
    const { editor } = this
    const children = editor.pastAttributes(entry)
    const toOpen: number[] = []
    let last: EmbeddedDocument | null = null
    editor.reopen(entry)
    for (let attribute = entry + ENTRY; attribute < children; attribute += ENTRY) {
      const isWanted = attributes.has(editor.pathAt(attribute))
      if (isWanted) last = this.read(attribute, entry)
      if (isWanted && last) toOpen.push(attribute)
      else editor.carry(attribute)
    }
    for (const attribute of toOpen) {
      // Attributes must come first, and only the document that was read last is still at hand.
      const document = (toOpen.length === 1 && last) || (this.readText(attribute) as EmbeddedDocument)
      editor.startWhole(editor.nameOf(attribute).slice(1), entry)
      this.graft(document, attribute)
      editor.end()
    }
    editor.carryBetween(children, editor.after(entry))
    editor.close()
    return editor.after(entry)
  }

  private readText(entry: number) {
    const { words } = this.editor.source
    return this.context.readEmbedded(words[entry + TEXT_START], words[entry + TEXT_END])
  }

  /** Null for a value that is empty, and for one that stays text, which is counted. */
  private read(entry: number, element: number): EmbeddedDocument | null {
    const { editor } = this
    if (!editor.has(entry, HAS_TEXT)) return null
    const keep = (why: string) => {
      this.tally.misfit(editor.addressOf(element), () => why)
      return null
    }
    // A child would make running text of the element's own value.
    if (entry !== element && editor.has(element, HAS_TEXT) && !editor.has(element, HAS_CHILDREN))
      return keep('Its element has text of its own.')
    const document = this.readText(entry)
    if ('fault' in document) return keep(document.fault)
    const room = LIMITS.depth - depthOf(editor.source.paths, editor.pathAt(entry))
    if (document.tape.length / ENTRY > room && heightOf(document.tape) > room)
      return keep(`Its elements would be nested more than ${LIMITS.depth.toLocaleString('en')} deep.`)
    return document
  }

  private graft(document: EmbeddedDocument, entry: number): void {
    const stored = this.editor.graft(document, this.editor.source.words[entry + TEXT_START])
    const size = stored + (LEAST_BYTES_PER_ENTRY * document.tape.length) / ENTRY
    this.grown += Math.max(0, size - (document.end - document.start))
    this.tally.counts.done++
    if (this.grown <= LIMITS.valueBytes) return
    const message = 'The entities of the XML inside values expand to more than 64 MB, which is the limit.'
    throw new RowanError({ kind: 'limit', message })
  }
}

export function openXml(path: string): Rewriter {
  const pattern = parseRewritePath(path, true)
  const isAttribute = pattern.steps[pattern.steps.length - 1].startsWith('@')
  return {
    // A value is never cut in two.
    bindsNext: () => false,
    apply(tape, state, tally, context) {
      const values = matchingPaths(tape.paths, pattern)
      if (values.length === 0) return { tape, state }
      const editor = new TapeEditor(tape, isAttribute ? values.map((value) => tape.paths.parents[value]) : values)
      const opener = new Opener(editor, tally, context)
      const wanted = new Set(values)
      return { tape: editor.run((entry) => (isAttribute ? opener.owner(entry, wanted) : opener.element(entry))), state }
    },
  }
}
