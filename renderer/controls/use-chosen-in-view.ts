import { useEffect, useRef } from 'react'

/** Keeps one child of a short scrolling list in view, also when the list is drawn afresh or resized. */
export function useChosenInView(index: number) {
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!list.current) return
    // An observer also reports once at the start.
    const observer = new ResizeObserver(() => list.current?.children[index]?.scrollIntoView({ block: 'nearest' }))
    observer.observe(list.current)
    return () => observer.disconnect()
  }, [index])
  return list
}
