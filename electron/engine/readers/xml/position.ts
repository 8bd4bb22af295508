import type { Place } from '../../../../shared/errors'
import type { Heap } from '../../kernel/heap'

/** How far a stretch of text moves the place: down by `lines`, then right by `columns`. */
export interface Advance {
  lines: number
  columns: number
}

const EXCERPT_SIDE = 40

function lineStart(heap: Heap, start: number, end: number): number {
  let at = end
  while (at > start && heap.bytes[at - 1] !== 10 && heap.bytes[at - 1] !== 13) at--
  return at
}

export function measure(heap: Heap, start: number, end: number): Advance {
  const lines = heap.kernel.countLineEnds(start, end)
  return { lines, columns: heap.kernel.countCharacters(lines === 0 ? start : lineStart(heap, start, end), end) }
}

export function advanced(place: Place, { lines, columns }: Advance): Place {
  return { line: place.line + lines, column: (lines === 0 ? place.column : 1) + columns }
}

/** Wide characters take two cells in a terminal, and combining marks none. */
function displayWidth(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\p{Emoji_Presentation}]/gu
  return [...text.replace(/\p{Mn}/gu, '').replace(wide, '  ')].length
}

/** Control characters become their visible symbols, so that the file cannot send commands to a terminal. */
function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) =>
    c === '\t' ? ' ' : String.fromCharCode(0x2400 + Math.min(c.charCodeAt(0), 0x21)),
  )
}

/** The place of `address` in a block that starts at `start`, where the place is `first`, and ends at `end`. */
export function placeOf(heap: Heap, start: number, end: number, first: Place, address: number): Place {
  const place = advanced(first, measure(heap, start, address))
  const from = lineStart(heap, Math.max(start, address - 5 * EXCERPT_SIDE), address)
  const left = [...heap.text(from, address)].slice(-EXCERPT_SIDE)
  const rest = [...heap.text(address, Math.min(end, address + 5 * EXCERPT_SIDE)).split(/[\r\n]/)[0]]
  const before = (left.length < place.column - 1 ? '…' : '') + visible(left.join('')).trimStart()
  const after = visible(rest.slice(0, EXCERPT_SIDE).join('')) + (rest.length > EXCERPT_SIDE ? '…' : '')
  return { ...place, excerpt: `${before}${after}\n${' '.repeat(displayWidth(before))}^` }
}
