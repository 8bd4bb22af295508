export const ROW_HEIGHT = 26
export const HEADER_HEIGHT = 30

/** Chromium lays out no element taller than 2^25 device pixels; this stays under that at any zoom in use. */
const TALLEST_ELEMENT = 4_000_000

/** From `from` up to, and not including, `to`. */
export interface Span {
  from: number
  to: number
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value))
}

/**
 * The grid keeps its own offset into the rows, `top`, in true pixels. The scrollbar moves over a shorter stand-in
 * when the rows are too tall for one element.
 */
export interface Track {
  /** The height to give the stand-in. */
  height: number
  maxTop: number
  maxScrollTop: number
}

export function trackOf(rowCount: number, viewHeight: number): Track {
  const full = rowCount * ROW_HEIGHT
  const height = Math.min(full, TALLEST_ELEMENT)
  return { height, maxTop: Math.max(0, full - viewHeight), maxScrollTop: Math.max(0, height - viewHeight) }
}

export function topAt(scrollTop: number, { maxTop, maxScrollTop }: Track): number {
  // A zoomed window stops a fraction of a pixel short of the end, which would hide the last rows.
  if (scrollTop > maxScrollTop - 1) return maxTop
  return Math.round((Math.max(0, scrollTop) / maxScrollTop) * maxTop)
}

export function scrollTopAt(top: number, { maxTop, maxScrollTop }: Track): number {
  return maxTop === 0 ? 0 : Math.round((top / maxTop) * maxScrollTop)
}

export function visibleRows(top: number, viewHeight: number, rowCount: number): Span {
  const to = Math.min(rowCount, Math.ceil((top + viewHeight) / ROW_HEIGHT))
  return { from: Math.min(to, Math.floor(top / ROW_HEIGHT)), to }
}

/** The left edge of each column, and then the right edge of the last. */
export function edgesOf(widths: number[]): number[] {
  const edges = [0]
  for (const width of widths) edges.push(edges[edges.length - 1] + width)
  return edges
}

/** The column under `x`, or the nearest one. */
export function columnAt(edges: number[], x: number): number {
  let low = 0
  let high = edges.length - 2
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (edges[middle] <= x) low = middle
    else high = middle - 1
  }
  return low
}

export function visibleColumns(edges: number[], left: number, viewWidth: number): Span {
  if (edges.length < 2) return { from: 0, to: 0 }
  return { from: columnAt(edges, left), to: columnAt(edges, left + viewWidth) + 1 }
}

/** The offset nearest to `offset` at which the stretch from `start` to `end` is in view; its start, if it is too long. */
export function offsetShowing(offset: number, viewSize: number, start: number, end: number): number {
  return Math.min(start, Math.max(offset, end - viewSize))
}
