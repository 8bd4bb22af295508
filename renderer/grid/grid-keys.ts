import type { KeyboardEvent } from 'react'
import { include } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { copyCells, moveColumn } from './grid-actions'
import type { GridColumn } from './grid-columns'
import { goTo, resizeColumn, useGrid } from './grid-store'
import { type Cell, cellAfterKey, type Extent, everything, HEADER_ROW, type Selection } from './selection'

/** The grid as it is drawn, which is what keys and the pointer act on. */
export interface GridModel {
  output: number
  columns: GridColumn[]
  edges: number[]
  extent: Extent
  selection: Selection
}

const RESIZE_STEP = 24

/** What Enter and a double click do: rename a header, or show a cell whole. */
export function openCell({ columns }: GridModel, cell: Cell): void {
  if (cell.row !== HEADER_ROW) useGrid.setState({ opened: cell })
  else if (columns[cell.column].id !== null) useGrid.setState({ renaming: columns[cell.column].key })
}

function act(event: KeyboardEvent, grid: GridModel, pageRows: number): boolean {
  const { key, shiftKey, altKey } = event
  const { columns, edges, extent, selection } = grid
  const { focus } = selection
  const column = columns[focus.column]
  const far = event.ctrlKey || event.metaKey
  const sideways = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0
  const next = cellAfterKey(focus, key, far, extent, pageRows)

  if (altKey && sideways && shiftKey) {
    const width = edges[focus.column + 1] - edges[focus.column] + sideways * RESIZE_STEP
    resizeColumn(column.key, width)
  } else if (altKey && sideways) moveColumn(columns, focus.column, focus.column + sideways)
  else if (altKey && key === 'ArrowDown')
    useGrid.setState({
      menuOf: column.id === null ? null : { id: column.id, menu: 'column' },
      target: { column: focus.column },
    })
  else if (next) goTo(next, shiftKey)
  else if (far && key.toLowerCase() === 'a') useGrid.setState({ selection: everything(extent), target: null })
  else if (far && key.toLowerCase() === 'c' && !shiftKey) void copyCells(grid.output, columns, selection)
  else if (key === 'Enter' || key === ' ') openCell(grid, focus)
  else if (key === 'F2') openCell(grid, { ...focus, row: HEADER_ROW })
  else if (key === 'Delete' && focus.row === HEADER_ROW && column.id) editColumns(include([column.id], false))
  else return false
  return true
}

export function onGridKey(event: KeyboardEvent, grid: GridModel, pageRows: number): void {
  if (event.target === event.currentTarget && act(event, grid, pageRows)) event.preventDefault()
}
