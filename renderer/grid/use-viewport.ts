import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { dropTarget, useGrid } from './grid-store'
import { clamp, HEADER_HEIGHT, offsetShowing, ROW_HEIGHT, scrollTopAt, type Track, topAt, trackOf } from './viewport'

export interface Viewport {
  /** Of the area for cells: without scrollbars, header and row numbers. */
  width: number
  height: number
  top: number
  left: number
  track: Track
  scrollBy(x: number, y: number): void
  onScroll(): void
}

export function useViewport(
  scroller: RefObject<HTMLElement | null>,
  rowCount: number,
  edges: number[],
  gutter: number,
): Viewport {
  const [size, setSize] = useState({ width: 0, height: 0 })
  const [offset, setOffset] = useState({ top: 0, left: 0 })
  const target = useGrid((grid) => grid.target)
  const width = Math.max(0, size.width - gutter)
  const height = Math.max(0, size.height - HEADER_HEIGHT)
  const track = trackOf(rowCount, height)
  const maxLeft = Math.max(0, edges[edges.length - 1] - width)
  // Clamped here and not in the state, so that the place is kept while a recount has fewer rows for a moment.
  const top = Math.min(offset.top, track.maxTop)
  const left = Math.min(offset.left, maxLeft)
  const limits = useRef({ track, maxLeft })
  limits.current = { track, maxLeft }
  /** Where the scrollbars were last put, which tells the user's scrolling from the echo of our own. */
  const placed = useRef({ top: 0, left: 0 })

  const [scrollBy] = useState(() => (x: number, y: number) => {
    if (x === 0 && y === 0) return
    const { track, maxLeft } = limits.current
    dropTarget()
    setOffset((from) => ({
      top: clamp(Math.round(Math.min(from.top, track.maxTop) + y), 0, track.maxTop),
      left: clamp(Math.round(Math.min(from.left, maxLeft) + x), 0, maxLeft),
    }))
  })

  useLayoutEffect(() => {
    const element = scroller.current
    if (!element) return
    const measure = () => setSize({ width: element.clientWidth, height: element.clientHeight })
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [scroller])

  // Over a shortened track one notch of the wheel would pass hundreds of rows.
  const shortened = track.maxTop > track.maxScrollTop
  useEffect(() => {
    const element = scroller.current
    if (!element || !shortened) return
    function onWheel(event: WheelEvent) {
      event.preventDefault()
      if (event.shiftKey) scrollBy(event.deltaX || event.deltaY, 0)
      else scrollBy(event.deltaX, event.deltaY)
    }
    element.addEventListener('wheel', onWheel, { passive: false })
    return () => element.removeEventListener('wheel', onWheel)
  }, [scroller, shortened, scrollBy])

  // The target is held in view until the user scrolls, since columns change width as their cells arrive.
  useLayoutEffect(() => {
    if (!target || height === 0) return
    const { row, column } = target
    const y = Math.max(0, row ?? 0) * ROW_HEIGHT
    setOffset((from) => ({
      top: row === undefined ? from.top : offsetShowing(from.top, height, y, y + ROW_HEIGHT),
      left:
        column === undefined || column + 1 >= edges.length
          ? from.left
          : offsetShowing(from.left, width, edges[column], edges[column + 1]),
    }))
  }, [target, edges, width, height])

  const scrollTop = scrollTopAt(top, track)
  // A new size can move the scrollbars by itself.
  useLayoutEffect(() => {
    const element = scroller.current
    if (!element) return
    if (Math.abs(element.scrollTop - scrollTop) >= 1) element.scrollTop = scrollTop
    if (Math.abs(element.scrollLeft - left) >= 1) element.scrollLeft = left
    placed.current = { top: element.scrollTop, left: element.scrollLeft }
  }, [scroller, scrollTop, left, size])

  function onScroll() {
    if (!scroller.current) return
    const { scrollTop, scrollLeft } = scroller.current
    const before = placed.current
    if (scrollTop === before.top && scrollLeft === before.left) return
    placed.current = { top: scrollTop, left: scrollLeft }
    dropTarget()
    // Drawn before the browser scrolls further, or putting the scrollbars in step would undo that and end its glide.
    flushSync(() => setOffset({ top: scrollTop === before.top ? top : topAt(scrollTop, track), left: scrollLeft }))
  }

  return { width, height, top, left, track, scrollBy, onScroll }
}
