import { shortNames } from '../columns/short-names'

/** In pixels: a header's padding and buttons. */
const AROUND_NAME = 58
const FEWEST_CHARACTERS = 6

let pen: CanvasRenderingContext2D | null = null

function widthOf(name: string): number {
  if (!pen) {
    pen = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D
    const { fontSize, fontFamily } = getComputedStyle(document.body)
    pen.font = `600 ${fontSize} ${fontFamily}`
  }
  return pen.measureText(name).width
}

/** Gives one of these names as a header of some width shows it: whole, or shortened so that it still differs from the rest. */
export function headerNamer(names: string[]): (name: string, pixels: number) => string {
  const byRoom = new Map<number, Map<string, string>>()
  return (name, pixels) => {
    const space = pixels - AROUND_NAME
    let shown = name
    for (let room = name.length; room > FEWEST_CHARACTERS; ) {
      const width = widthOf(shown)
      if (width <= space) break
      room = Math.max(FEWEST_CHARACTERS, Math.min(room - 1, Math.floor((shown.length * space) / width)))
      if (!byRoom.has(room)) byRoom.set(room, shortNames(names, room))
      shown = byRoom.get(room)?.get(name) ?? name
    }
    return shown
  }
}
