interface Box {
  x: number
  y: number
  width: number
  height: number
}

export const SMALLEST = { width: 860, height: 560 }
const FIRST = { width: 1280, height: 800 }

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(value, most))

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}

/** Where the window was, brought wholly onto a screen: the one it was on may be gone. The main screen comes first. */
export function fitOnScreen(saved: Box | undefined, screens: Box[]): Box {
  const screen = saved
    ? screens.reduce((best, next) => (overlap(saved, next) > overlap(saved, best) ? next : best))
    : screens[0]
  const width = clamp((saved ?? FIRST).width, SMALLEST.width, screen.width)
  const height = clamp((saved ?? FIRST).height, SMALLEST.height, screen.height)
  const spare = { x: screen.width - width, y: screen.height - height }
  const centred = { x: screen.x + Math.floor(spare.x / 2), y: screen.y + Math.floor(spare.y / 2) }
  const { x, y } = saved && overlap(saved, screen) > 0 ? saved : centred
  return { x: clamp(x, screen.x, screen.x + spare.x), y: clamp(y, screen.y, screen.y + spare.y), width, height }
}
