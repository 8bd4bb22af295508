import { clamp } from './viewport'

export const NARROWEST = 48
export const WIDEST = 1200

const WIDEST_UNASKED = 300
const PADDING = 22
const AVERAGE_CHARACTER = 7.5
/** More than this never fits, and measuring is slow. */
const MEASURED_CHARACTERS = 200

let ruler: CanvasRenderingContext2D | null = null

function textWidth(text: string, weight: number): number {
  ruler ??= document.createElement('canvas').getContext('2d')
  if (!ruler) return text.length * AVERAGE_CHARACTER
  const { fontSize, fontFamily } = getComputedStyle(document.body)
  ruler.font = `${weight} ${fontSize} ${fontFamily}`
  // Cells have digits of one width, which a canvas cannot be told to use.
  return ruler.measureText(text.slice(0, MEASURED_CHARACTERS).replace(/\d/g, '0')).width + 2
}

/** For the columns whose cells have not been fetched, of which there may be thousands. */
export function estimatedWidth(name: string, sample: string): number {
  return clamp(Math.round(Math.max(name.length, sample.length) * AVERAGE_CHARACTER) + PADDING, 64, WIDEST_UNASKED)
}

export function fittedWidth(name: string, cells: string[], widest = WIDEST_UNASKED): number {
  const longest = [...cells].sort((a, b) => b.length - a.length).slice(0, 3)
  const width = Math.max(textWidth(name, 600), ...longest.map((cell) => textWidth(cell, 400)))
  return clamp(Math.ceil(width) + PADDING, 64, widest)
}
