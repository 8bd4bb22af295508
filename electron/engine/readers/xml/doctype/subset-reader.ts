import type { Declarations } from './declarations'
import { findUnquoted, matchAt, NAME, withLineFeeds } from './syntax'

/** Each fault may cost a search to the end of the text, so after this many the rest is skipped whole. */
const MOST_FAULTS = 1000

const BLANKS = /\s*/y
const PARAMETER = new RegExp(`%(${NAME});`, 'y')
const CONDITION = /<!\[([^[\]<>]*)\[/y
const SECTION_MARK = /<!\[|\]\]>/g
const SUBSET_END = /\]\s*>/y
const START_TAG = new RegExp(`<${NAME}[\\s/>]`, 'y')
/** Where to go on after a fault: a declaration, the subset's end, or a tag that follows a line end or a `]`. */
const NEXT_FOOTHOLD = new RegExp(`<[!?]|\\]\\]>|\\]\\s*>|(?<=[\\r\\n\\]][ \\t]{0,40})<${NAME}[\\s/>]`, 'g')
const LAST_FOOTHOLD = /\]\s*>/g

/** The text ends in the middle of something, and more of it is to come. */
export const UNFINISHED = -1

/** Walks through a DTD's text, handing each declaration on and stepping over what is broken. */
export class SubsetReader {
  faultCount = 0
  /** The start of the first broken piece. */
  firstFault = ''

  constructor(private readonly declarations: Declarations) {}

  /** Returns the index after the DOCTYPE's closing `>`. */
  readInternal(text: string, from: number, final: boolean): number {
    return this.read(text, from, { internal: true, final })
  }

  readExternal(text: string): void {
    this.read(text, 0, { internal: false, final: true })
  }

  fault(text: string, at: number): void {
    if (this.faultCount++ > 0) return
    this.firstFault = text.slice(at, at + 40).split(/[\r\n>]/)[0] || text.slice(at, at + 1)
  }

  private read(text: string, from: number, { internal, final }: { internal: boolean; final: boolean }): number {
    const sections = { open: 0 }
    let at = from
    for (;;) {
      at += matchAt(BLANKS, text, at)?.[0].length ?? 0
      if (at >= text.length) return final ? text.length : UNFINISHED
      if (internal && sections.open === 0 && matchAt(SUBSET_END, text, at)) return SUBSET_END.lastIndex
      if (internal && matchAt(START_TAG, text, at)) {
        // The DOCTYPE was never closed, and the document has begun.
        if (this.faultCount++ === 0) this.firstFault = 'its closing ]>'
        return at
      }
      const next = this.step(text, at, sections, internal)
      if (next === UNFINISHED && !final) return UNFINISHED
      if (next !== null && next !== UNFINISHED) {
        at = next
        continue
      }
      this.fault(text, at)
      if (text[at] === ']') sections.open = 0
      if (internal && matchAt(SUBSET_END, text, at)) continue
      at = matchAt(this.faultCount > MOST_FAULTS ? LAST_FOOTHOLD : NEXT_FOOTHOLD, text, at + 1)?.index ?? text.length
    }
  }

  /** Reads one piece, and returns the index after it; null when it is broken. */
  private step(text: string, at: number, sections: { open: number }, internal: boolean): number | null {
    if (text.startsWith('<!--', at)) return after(text, '-->', at + 4)
    if (text.startsWith('<?', at)) return after(text, '?>', at + 2)
    if (text.startsWith('<![', at)) return this.conditionalSection(text, at, sections)
    if (sections.open > 0 && text.startsWith(']]>', at)) {
      sections.open--
      return at + 3
    }
    if (text.startsWith('<!', at)) {
      const end = findUnquoted(text, at + 2, '<>]')
      if (end < 0) return UNFINISHED
      const body = text.slice(at + 2, end)
      // In an entity's text a carriage return came from a reference, and stays.
      const sound = this.declarations.declare(internal ? withLineFeeds(body) : body)
      return sound && text[end] === '>' ? end + 1 : null
    }
    const parameter = matchAt(PARAMETER, text, at)
    if (!parameter) return null
    this.declarations.expand(parameter[1], (inner) => this.readExternal(inner))
    return at + parameter[0].length
  }

  private conditionalSection(text: string, at: number, sections: { open: number }): number | null {
    const condition = matchAt(CONDITION, text, at)
    if (!condition) return null
    let end = at + condition[0].length
    if (this.declarations.withParameters(condition[1]).trim() === 'INCLUDE') {
      sections.open++
      return end
    }
    for (let depth = 1; depth > 0; ) {
      const mark = matchAt(SECTION_MARK, text, end)
      if (!mark) return UNFINISHED
      depth += mark[0] === ']]>' ? -1 : 1
      end = mark.index + 3
    }
    return end
  }
}

function after(text: string, closing: string, from: number): number {
  const found = text.indexOf(closing, from)
  return found < 0 ? UNFINISHED : found + closing.length
}
