export interface Point {
  x: number
  y: number
}

interface Handlers {
  /** Called in every frame of the drag, also while the pointer rests, so that it can scroll at an edge. */
  move(point: Point): void
  /** `dropped` is false after Escape, and after a press that never became a drag. */
  end?(dropped: boolean): void
}

const SLACK = 4
const EDGE = 28
const FASTEST = 60

/** Follows a press until it is released. Not HTML's drag and drop, which the window keeps for files. */
export function trackDrag(press: { clientX: number; clientY: number }, cursor: string, handlers: Handlers): void {
  const listeners = new AbortController()
  const options = { signal: listeners.signal, capture: true }
  let point: Point | null = null
  let frame = 0

  function tick() {
    if (point) handlers.move(point)
    frame = requestAnimationFrame(tick)
  }

  function follow({ clientX, clientY }: PointerEvent) {
    if (!point && Math.hypot(clientX - press.clientX, clientY - press.clientY) < SLACK) return
    if (!point) frame = requestAnimationFrame(tick)
    document.body.dataset.dragging = cursor
    point = { x: clientX, y: clientY }
  }

  function finish(released: boolean) {
    listeners.abort()
    cancelAnimationFrame(frame)
    delete document.body.dataset.dragging
    if (released && point) handlers.move(point)
    handlers.end?.(released && point !== null)
  }

  window.addEventListener('pointermove', follow, options)
  window.addEventListener('pointerup', () => finish(true), options)
  window.addEventListener('pointercancel', () => finish(false), options)
  window.addEventListener('keydown', (event) => event.key === 'Escape' && finish(false), options)
}

/** How far to scroll in one frame while a drag is near or past either end of a stretch. */
export function edgeScroll(at: number, start: number, end: number, edge = EDGE): number {
  if (at < start + edge) return Math.max(-FASTEST, (at - start - edge) / 2)
  if (at > end - edge) return Math.min(FASTEST, (at - end + edge) / 2)
  return 0
}
