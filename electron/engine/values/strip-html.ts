import { decodeHTML } from 'entities'
import { gapAround } from '../tape/html-gaps'

const HIDDEN = /^(?:script|style)$/

/** The text that a browser would show, with a line for each block. A `<` that begins no tag stays. */
export function stripHtml(html: string): string {
  // No "<" outside quotes inside a tag: so "a <b and c" is left alone, and time stays linear.
  const markup =
    /<!--|<!\[CDATA\[|\]\]>|<[!?][^<>]*>|<(\/?)([a-z][\w:-]*)(?:[\s/](?:[^<>"']+(?![^<>"'])|"[^"]*"|'[^']*')*|\s[^<>]*)?>/gi
  let text = ''
  let at = 0
  let inCdata = false
  let hasEnds = true
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const [found, slash, name = ''] = match
    if (found === ']]>' && !inCdata) continue
    if (found === ']]>' || found === '<![CDATA[') inCdata = found !== ']]>'
    const tag = name.toLowerCase()
    const hides = found === '<!--' ? /-->/g : HIDDEN.test(tag) && !slash ? new RegExp(`</${tag}\\s*>`, 'gi') : null
    if (hides && !found.endsWith('/>')) {
      hides.lastIndex = markup.lastIndex
      // Without an end it would hide all the rest. That is kept instead, and not searched again.
      hasEnds &&= hides.test(html)
      if (!hasEnds) continue
      markup.lastIndex = hides.lastIndex
    }
    text += html.slice(at, match.index) + gapAround(tag)
    at = markup.lastIndex
  }
  return decodeHTML(text + html.slice(at))
    .replace(/[ \t\r\n\u00a0]+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim()
}
