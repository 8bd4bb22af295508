import type { MouseEvent } from 'react'
import { edgeScroll, type Point, trackDrag } from '../controls/track-drag'
import { moveColumn } from './grid-actions'
import type { GridModel } from './grid-keys'
import { dropTarget, resizeColumn, useGrid } from './grid-store'
import { type Cell, everything, HEADER_ROW, LAST_ROW, only, type Selection, within } from './selection'
import type { Viewport } from './use-viewport'
import { columnAt, ROW_HEIGHT } from './viewport'

/** A drag outlasts many renders, so it asks for this anew at each move. */
export interface GridGeometry extends GridModel {
  viewport: Viewport
  /** Where the area for cells starts, in the window. */
  origin: Point
}

function cellAt({ origin, viewport, edges, extent }: GridGeometry, { x, y }: Point): Cell {
  const row = y < origin.y && viewport.top === 0 ? HEADER_ROW : Math.floor((y - origin.y + viewport.top) / ROW_HEIGHT)
  return within({ row, column: columnAt(edges, x - origin.x + viewport.left) }, extent)
}

export function cellPressed(grid: GridGeometry, { clientX: x, clientY: y }: MouseEvent): Cell {
  const cell = cellAt(grid, { x, y })
  return y < grid.origin.y ? { ...cell, row: HEADER_ROW } : cell
}

export function select(selection: Selection): void {
  const { anchor, focus } = useGrid.getState().selection
  const same = (a: Cell, b: Cell) => a.row === b.row && a.column === b.column
  if (!same(anchor, selection.anchor) || !same(focus, selection.focus)) useGrid.setState({ selection, target: null })
}

/** A press on a cell or a row number: selects, and goes on selecting while the pointer is dragged. */
export function pressBody(event: MouseEvent, geometry: () => GridGeometry): void {
  const grid = geometry()
  const wholeRows = event.clientX < grid.origin.x
  const pressed = cellPressed(grid, event)
  const start = event.shiftKey ? grid.selection.anchor : pressed
  const anchor = wholeRows ? { ...start, column: grid.extent.columns - 1 } : start
  const selectTo = (cell: Cell) => select({ anchor, focus: wholeRows ? { ...cell, column: 0 } : cell })
  selectTo(pressed)
  trackDrag(event, 'default', {
    move(point) {
      const now = geometry()
      const { origin, viewport } = now
      viewport.scrollBy(
        wholeRows ? 0 : edgeScroll(point.x, origin.x, origin.x + viewport.width, 0),
        edgeScroll(point.y, origin.y, origin.y + viewport.height, 0),
      )
      selectTo(cellAt(now, point))
    },
  })
}

/** A press on a header: selects the column, and moves it if dragged. `onGap` is told at which edge it would land. */
export function pressHeader(
  event: MouseEvent,
  geometry: () => GridGeometry,
  onGap: (gap: number | null) => void,
): void {
  const grid = geometry()
  const from = cellPressed(grid, event).column
  if (event.clientX < grid.origin.x) {
    select(everything(grid.extent))
    return
  }
  const anchor = { row: LAST_ROW, column: event.shiftKey ? grid.selection.anchor.column : from }
  select({ anchor, focus: { row: HEADER_ROW, column: from } })
  if (grid.columns[from].id === null) return

  let to = from
  trackDrag(event, 'grabbing', {
    move(point) {
      const now = geometry()
      now.viewport.scrollBy(edgeScroll(point.x, now.origin.x, now.origin.x + now.viewport.width), 0)
      const firstMovable = now.columns.findIndex((column) => column.id !== null)
      to = Math.max(firstMovable, cellAt(now, point).column)
      onGap(to === from ? null : to < from ? to : to + 1)
    },
    end(dropped) {
      onGap(null)
      if (!dropped) return
      select(only({ row: HEADER_ROW, column: from }))
      moveColumn(geometry().columns, from, to)
    },
  })
}

export function pressResizer(event: MouseEvent, key: string, width: number): void {
  const startX = event.clientX
  dropTarget()
  trackDrag(event, 'col-resize', { move: ({ x }) => resizeColumn(key, width + x - startX) })
}
