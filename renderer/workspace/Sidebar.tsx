import { type KeyboardEvent, type PointerEvent, useState } from 'react'
import { setPreferences, useApp } from '../app/app-store'
import { useDialog } from '../app/dialog-store'
import { ColumnDetails } from '../columns/ColumnDetails'
import { ColumnsPanel } from '../columns/ColumnsPanel'
import { useColumns } from '../columns/columns-store'
import { trackDrag } from '../controls/track-drag'
import { clamp } from '../grid/viewport'
import { ElementsPanel } from '../record/ElementsPanel'
import { useSession } from '../session/session-store'
import { TableList } from '../tables/TableList'
import { useAfterFirstRows } from './use-after-first-rows'

const WIDTH = { usual: 340, least: 290, most: 640, step: 20 }

export function SidebarContents() {
  const table = useSession((session) => session.table)
  const details = useColumns((columns) => columns.details)
  const detailed = useSession((session) => session.columns.find((column) => column.id === details))
  const showsElements = useDialog((dialog) => dialog.open === 'elements')

  if (showsElements) return <ElementsPanel />
  if (detailed) return <ColumnDetails key={detailed.id} column={detailed} />
  return (
    <>
      <TableList />
      {table && <ColumnsPanel key={table.record} table={table} />}
    </>
  )
}

export function Sidebar() {
  const saved = useApp((app) => app.preferences.sidebarWidth)
  const [dragged, setDragged] = useState<number | null>(null)
  const filled = useAfterFirstRows()
  const bounded = (width: number) => clamp(Math.round(width), WIDTH.least, WIDTH.most)
  const width = bounded(dragged ?? saved ?? WIDTH.usual)

  function onPointerDown(press: PointerEvent) {
    let latest = width
    trackDrag(press, 'col-resize', {
      move({ x }) {
        latest = bounded(x)
        setDragged(latest)
      },
      end(dropped) {
        if (dropped) setPreferences({ sidebarWidth: latest })
        setDragged(null)
      },
    })
  }

  function onKeyDown({ key }: KeyboardEvent) {
    const direction = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0
    if (direction) setPreferences({ sidebarWidth: bounded(width + direction * WIDTH.step) })
  }

  return (
    <aside className="sidebar" aria-label="Tables and columns" style={{ width }}>
      {filled && <SidebarContents />}
      <hr
        className="splitter"
        aria-label="Width of the side panel"
        aria-orientation="vertical"
        aria-valuenow={width}
        aria-valuemin={WIDTH.least}
        aria-valuemax={WIDTH.most}
        tabIndex={0}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
      />
    </aside>
  )
}
