import { clamp } from './viewport'

export const NARROWEST = 48
export const WIDEST = 1200

const NARROWEST_UNASKED = 64
const WIDEST_UNASKED = 340
const PADDING = 22
/** For a header's two buttons, beyond the padding, and a little for rounding. `.grid-ruler` has the same. */
const HEADER_BUTTONS = 38
const AVERAGE_CHARACTER = 7.5
/** Only so many of a column's longest cells are measured. */
const MEASURED_CELLS = 4

/** For the columns whose cells have not been fetched, of which there may be thousands. */
export function estimatedWidth(name: string, sample: string): number {
  const width = Math.round(
    Math.max(name.length * AVERAGE_CHARACTER + HEADER_BUTTONS, sample.length * AVERAGE_CHARACTER),
  )
  return clamp(width + PADDING, NARROWEST_UNASKED, WIDEST_UNASKED)
}

/** Keeps a cell on one line, with a sign where it breaks. */
export function onOneLine(cell: string): string {
  return cell.replace(/\r\n?|\n/g, ' ↵ ')
}

/** Measures all the columns in one layout. A canvas would not do: it cannot be told to use digits of one width. */
export function fittedWidths(columns: { name: string; cells: string[] }[], widest = WIDEST_UNASKED): number[] {
  const rulers = columns.map(({ name, cells }) => {
    const longest = [...cells].sort((a, b) => b.length - a.length).slice(0, MEASURED_CELLS)
    const ruler = Object.assign(document.createElement('div'), { className: 'grid-ruler' })
    ruler.textContent = [name, ...longest].map(onOneLine).join('\n')
    return document.body.appendChild(ruler)
  })
  const widths = rulers.map((ruler) => clamp(ruler.offsetWidth + 1 + PADDING, NARROWEST_UNASKED, widest))
  for (const ruler of rulers) ruler.remove()
  return widths
}
