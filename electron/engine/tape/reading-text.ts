import { localOf } from './names'
import type { Tape } from './tape'
import { ATTRIBUTE, HAS_CHILDREN, PATH_MASK } from './tape-layout'

const BLOCK =
  /^(?:address|article|aside|blockquote|br|caption|d[dlt]|div|figcaption|figure|footer|h[1-6]|header|hr|li|main|nav|ol|p|pre|section|table|tr|ul)$/

/** What an HTML element puts between its text and that around it. The name is in lower case. */
export function gapAround(htmlName: string): '\n' | ' ' | '' {
  return BLOCK.test(htmlName) ? '\n' : /^t[dh]$/.test(htmlName) ? ' ' : ''
}

const isDigit = (code: number) => code >= 0x30 && code <= 0x39

/**
 * Mixed content in reading order. Where only a tag parts two pieces that are not one word, white space takes its
 * place: `Flat 1<br/>12 High St` must not give `Flat 112`. `ofFields` says that the children are values, not markup.
 */
export function readingText(tape: Tape, entry: number, ofFields: boolean): string {
  let text = ''
  let last = 0x20
  let gap = ''

  function add(piece: string): void {
    if (piece === '') return
    const first = piece.charCodeAt(0)
    if (last > 0x20 && first > 0x20) text += gap || (isDigit(last) && isDigit(first) ? ' ' : '')
    text += piece
    last = piece.charCodeAt(piece.length - 1)
    gap = ''
  }

  function visit(element: number): void {
    for (const child of (tape.words[element] & HAS_CHILDREN) === 0 ? [] : tape.children(element)) {
      const head = tape.words[child]
      if ((head & ATTRIBUTE) !== 0) continue
      const own = gapAround(localOf(tape.paths.names[head & PATH_MASK]).toLowerCase()) || (ofFields ? ' ' : '')
      add(tape.lead(child))
      if (own !== '' && gap !== '\n') gap = own
      visit(child)
      if (own !== '' && gap !== '\n') gap = own
    }
    add(tape.text(element))
  }

  visit(entry)
  return text
}
