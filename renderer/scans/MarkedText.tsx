import { findPattern } from '../../shared/scans'
import { onOneLine } from '../grid/column-width'

/** So many characters before the first match are shown, where it would otherwise lie beyond the cell's edge. */
const LEAD = 12
const NARROW_CHARACTER = 6

/** A cell's text with what Find looks for marked in it. */
export function MarkedText({ text, marked, width }: { text: string; marked: string; width: number }) {
  const { source, flags } = findPattern(marked)
  const pieces = text.split(new RegExp(`(${source})`, flags))
  const isHidden = pieces.length > 1 && (pieces[0].length + marked.length + LEAD) * NARROW_CHARACTER > width
  if (isHidden && text.length * NARROW_CHARACTER > width && pieces[0].length > LEAD)
    pieces[0] = `…${pieces[0].slice(-LEAD).replace(/^[\udc00-\udfff]/, '')}`
  return pieces.map((piece, at) => (at % 2 === 1 ? <mark key={at}>{onOneLine(piece)}</mark> : onOneLine(piece)))
}
