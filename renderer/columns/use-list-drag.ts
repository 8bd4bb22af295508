import type { Virtualizer } from '@tanstack/react-virtual'
import { type PointerEvent, useCallback, useRef, useState } from 'react'
import { edgeScroll, trackDrag } from '../controls/track-drag'
import { move } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { withSelected } from './columns-store'
import type { ListEntry } from './list-entries'

interface Landing {
  side: 'before' | 'after'
  neighbour: string
  /** Where to draw the line, from the top of the list. */
  y: number
}

type List = Virtualizer<HTMLDivElement, Element>

function landingAt(list: List, entries: ListEntry[], y: number): Landing | null {
  const under = list.getVirtualItemForOffset(y)
  if (!under) return null
  // Over a repeated element's heading, the column lands ahead of that element's columns.
  const neighbour = entries.slice(under.index).find((entry) => 'column' in entry)
  if (!neighbour) return null
  const after = neighbour === entries[under.index] && y > under.start + under.size / 2
  return { side: after ? 'after' : 'before', neighbour: neighbour.key, y: after ? under.end : under.start }
}

export function useListDrag(list: List, entries: ListEntry[]) {
  const [drag, setDrag] = useState<{ id: string; y: number } | null>(null)
  const latest = useRef(entries)
  latest.current = entries

  const onGrab = useCallback(
    (press: PointerEvent, id: string) => {
      let landing: Landing | null = null
      trackDrag(press, 'grabbing', {
        move({ y }) {
          const scroller = list.scrollElement
          if (!scroller) return
          const { top, bottom } = scroller.getBoundingClientRect()
          scroller.scrollTop += edgeScroll(y, top, bottom)
          const next = landingAt(list, latest.current, Math.min(Math.max(y, top), bottom) - top + scroller.scrollTop)
          if (next?.y !== landing?.y) setDrag(next && { id, y: next.y })
          landing = next
        },
        end(dropped) {
          setDrag(null)
          if (dropped && landing) editColumns(move(withSelected(id), landing.side, landing.neighbour))
        },
      })
    },
    [list],
  )

  return { drag, onGrab }
}
