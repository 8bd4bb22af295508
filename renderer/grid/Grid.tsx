// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot be drawn a part at a time in both directions
import { type CSSProperties, type MouseEvent, useEffect, useMemo, useRef, useState } from 'react'
import type { Point } from '../controls/track-drag'
import { useFind } from '../scans/find-store'
import { number } from '../wording/quantities'
import { CellDialog } from './CellDialog'
import { BLOCK_ROWS } from './cell-cache'
import { estimatedWidth, fittedWidths, WIDEST } from './column-width'
import { GridHeader } from './GridHeader'
import { GridMenu } from './GridMenu'
import { FOCUSED_CELL_ID, GridRow } from './GridRow'
import { copyCells } from './grid-actions'
import type { GridColumn } from './grid-columns'
import { type GridModel, onGridKey, openCell } from './grid-keys'
import { cellPressed, type GridGeometry, pressBody, pressHeader, select } from './grid-pointer'
import { resizeColumn, useGrid } from './grid-store'
import { HEADER_ROW, only, spansOf, within } from './selection'
import { useCells } from './use-cells'
import { useViewport } from './use-viewport'
import { edgesOf, HEADER_HEIGHT, ROW_HEIGHT, type Span, visibleColumns, visibleRows } from './viewport'
import './grid.css'

interface Props {
  output: number
  /** At least one. */
  columns: GridColumn[]
  rowCount: number
}

/** The browser scrolls sideways a frame ahead of the drawing, so a little more than the view is drawn. */
const SIDE_MARGIN = 120

const holds = (span: Span, index: number) => index >= span.from && index < span.to
const indexes = (span: Span) => Array.from({ length: span.to - span.from }, (_, at) => span.from + at)

export function Grid({ output, columns, rowCount }: Props) {
  const scroller = useRef<HTMLDivElement>(null)
  const { widths, selection: chosen, opened } = useGrid()
  const marked = useFind((find) => (find.isOpen ? find.text : ''))
  const [gap, setGap] = useState<number | null>(null)
  const [menuAt, setMenuAt] = useState<Point | null>(null)

  const edges = useMemo(
    () => edgesOf(columns.map(({ key, name, sample }) => widths.get(key)?.pixels ?? estimatedWidth(name, sample))),
    [columns, widths],
  )
  const gutter = Math.max(44, 18 + 7 * number(rowCount).length)
  const viewport = useViewport(scroller, rowCount, edges, gutter)
  const { top, left, width, height } = viewport
  const rows = visibleRows(top, height, rowCount)
  const visible = visibleColumns(edges, left - SIDE_MARGIN, width + 2 * SIDE_MARGIN)
  const { cache, arrivals } = useCells(output, rows, visible, marked)

  const extent = { rows: rowCount, columns: columns.length }
  const selection = { anchor: within(chosen.anchor, extent), focus: within(chosen.focus, extent) }
  const { focus } = selection
  const selected = spansOf(selection)
  const grid: GridModel = { output, columns, edges, extent, selection }
  const latest = useRef({ grid, viewport, gutter })
  latest.current = { grid, viewport, gutter }

  function geometry(): GridGeometry {
    const { grid, viewport, gutter } = latest.current
    const box = scroller.current?.getBoundingClientRect() ?? { x: 0, y: 0 }
    return { ...grid, viewport, origin: { x: box.x + gutter, y: box.y + HEADER_HEIGHT } }
  }

  // The menu's Copy comes as this event, and not as a key.
  useEffect(() => {
    function onCopy(event: ClipboardEvent) {
      if (document.activeElement !== scroller.current) return
      event.preventDefault()
      const { output, columns, selection } = latest.current.grid
      void copyCells(output, columns, selection)
    }
    document.addEventListener('copy', onCopy)
    return () => document.removeEventListener('copy', onCopy)
  }, [])

  /** False for the scrollbars, the blank beyond the table, and the controls within it. */
  function isOnCell({ target }: MouseEvent) {
    const element = target as Element
    return (
      element.closest('.grid-cell, .grid-number') !== null && element.closest('input, button, .grid-resizer') === null
    )
  }

  function onPointerDown(event: MouseEvent) {
    if (event.button !== 0 || !isOnCell(event)) return
    if (cellPressed(geometry(), event).row === HEADER_ROW) pressHeader(event, geometry, setGap)
    else pressBody(event, geometry)
  }

  function onContextMenu(event: MouseEvent) {
    if (isOnCell(event)) {
      const cell = cellPressed(geometry(), event)
      if (!holds(selected.rows, cell.row) || !holds(selected.columns, cell.column)) select(only(cell))
      setMenuAt({ x: event.clientX, y: event.clientY })
    } else if (event.target === event.currentTarget) {
      const { x, bottom } = (document.getElementById(FOCUSED_CELL_ID) ?? event.currentTarget).getBoundingClientRect()
      setMenuAt({ x, y: bottom })
    } else return
    event.preventDefault()
  }

  const cellsOf = (key: string) => indexes(rows).map((row) => cache.cell(row, key) ?? '')

  function fitColumn(index: number) {
    const { key, name } = columns[index]
    resizeColumn(key, fittedWidths([{ name, cells: cellsOf(key) }], WIDEST)[0])
  }

  // Rows are placed from a nearby one, so that no offset in the page is larger than a few screens.
  const baseRow = rows.from - (rows.from % BLOCK_ROWS)
  // Empty rows ahead of the first cells would only delay those.
  const drawnRows = arrivals === 0 ? [] : indexes(rows)
  const focusIsDrawn = holds(visible, focus.column) && (focus.row === HEADER_ROW || drawnRows.includes(focus.row))
  const metrics = { '--row': `${ROW_HEIGHT}px`, '--header': `${HEADER_HEIGHT}px`, '--gutter': `${gutter}px` }

  return (
    <>
      <div
        ref={scroller}
        role="grid"
        aria-label="Preview"
        aria-readonly
        aria-multiselectable
        aria-rowcount={rowCount + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={focusIsDrawn ? FOCUSED_CELL_ID : undefined}
        tabIndex={0}
        className="grid"
        style={metrics as CSSProperties}
        onScroll={viewport.onScroll}
        onKeyDown={(event) => onGridKey(event, grid, Math.max(1, Math.floor(height / ROW_HEIGHT) - 1))}
        onPointerDown={onPointerDown}
        onDoubleClick={(event) => isOnCell(event) && openCell(grid, cellPressed(geometry(), event))}
        onContextMenu={onContextMenu}
      >
        <div
          className="grid-track"
          style={{ width: gutter + edges[columns.length], height: HEADER_HEIGHT + viewport.track.height }}
        >
          <div className="grid-view" style={{ height: HEADER_HEIGHT + height }}>
            <GridHeader grid={grid} visible={visible} sought={marked} cellsOf={cellsOf} onFit={fitColumn} />
            <div role="rowgroup" className="grid-rows" style={{ top: HEADER_HEIGHT + baseRow * ROW_HEIGHT - top }}>
              {drawnRows.map((row) => (
                <GridRow
                  key={row}
                  {...{ row, baseRow, columns, edges, marked, cache, arrivals, ...visible }}
                  selectedFrom={holds(selected.rows, row) ? selected.columns.from : 0}
                  selectedTo={holds(selected.rows, row) ? selected.columns.to : 0}
                  focusedColumn={row === focus.row ? focus.column : null}
                />
              ))}
            </div>
            {gap !== null && <div className="grid-gap" style={{ left: gutter + edges[gap] - 1 }} />}
          </div>
        </div>
      </div>
      {menuAt && <GridMenu grid={grid} at={menuAt} onFit={fitColumn} onClose={() => setMenuAt(null)} />}
      {opened && columns[opened.column] && (
        <CellDialog output={output} cell={opened} name={columns[opened.column].name} />
      )}
    </>
  )
}
