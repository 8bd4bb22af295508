import { findPattern } from '../../shared/scans'
import { onOneLine } from '../grid/column-width'

/** So many characters before the first match are shown, where it would otherwise lie beyond the cell's edge. */
const LEAD = 12
const PADDING = 22

let ruler: OffscreenCanvasRenderingContext2D | null = null

function widthOf(text: string): number {
  if (!ruler) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D
    const { fontSize, fontFamily } = getComputedStyle(document.body)
    ruler.font = `${fontSize} ${fontFamily}`
  }
  return ruler.measureText(onOneLine(text)).width
}

/** A cell's text with what Find looks for marked in it. */
export function MarkedText({ text, marked, width }: { text: string; marked: string; width: number }) {
  const { source, flags } = findPattern(marked)
  const pieces = text.split(new RegExp(`(${source})`, flags))
  const overflows = (part: string) => widthOf(part) > width - PADDING
  if (pieces.length > 1 && pieces[0].length > LEAD && overflows(text) && overflows(`${pieces[0]}${pieces[1]}……`))
    pieces[0] = `…${pieces[0].slice(-LEAD).replace(/^[\udc00-\udfff]/, '')}`
  return pieces.map((piece, at) => (at % 2 === 1 ? <mark key={at}>{onOneLine(piece)}</mark> : onOneLine(piece)))
}
