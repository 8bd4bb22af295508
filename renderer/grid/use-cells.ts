import { useEffect, useLayoutEffect, useReducer, useRef, useState } from 'react'
import { FIRST_CELLS, type PageRequest, type SessionView } from '../../shared/session'
import type { Output } from '../../shared/table'
import { receiveFailure } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { BLOCK_ROWS, CellCache } from './cell-cache'
import { fittedWidths } from './column-width'
import { afterFrame } from './grid-actions'
import { keyAt } from './grid-columns'
import { setWidths, useGrid } from './grid-store'
import type { Span } from './viewport'

const SPARE_COLUMNS = 8
const SPARE_ROWS = 24

/** Columns only ever widen by themselves, as longer values come into view: a row number of 9 digits, say. */
function widenToFit(columns: { key: string; name: string; cells: string[] }[]): void {
  const { widths } = useGrid.getState()
  const outgrown = columns
    .map((column) => ({ ...column, fits: Math.max(column.name.length, ...column.cells.map((cell) => cell.length)) }))
    .filter(({ key, fits }) => fits > (widths.get(key)?.fits ?? -1))
  setWidths(
    fittedWidths(outgrown).map((fitted, at) => {
      const { key, fits } = outgrown[at]
      return [key, { pixels: Math.max(fitted, widths.get(key)?.pixels ?? 0), fits }]
    }),
  )
}

interface Wanted {
  rows: Span
  columns: Span
  /** See `PageRequest`. */
  around: string
}

const versionOf = (view: SessionView, around: string) => `${view.version} ${around}`

/** Takes in a page of at least one row. Returns whether it has anything new to draw. */
function keep(
  cache: CellCache,
  output: Output,
  { from, fromColumn }: PageRequest,
  rows: string[][],
  version: string,
): boolean {
  const keys = rows[0].map((_, at) => keyAt(output, fromColumn + at))
  widenToFit(keys.map((key, at) => ({ key, name: output.header[fromColumn + at], cells: rows.map((row) => row[at]) })))
  return cache.store(from / BLOCK_ROWS, keys, rows, version)
}

/** Fetches one block that the view lacks. False when there is none, or it cannot be had now. */
async function fetchBlock(
  cache: CellCache,
  outputIndex: number,
  { rows, columns, around }: Wanted,
  onChange: () => void,
): Promise<boolean> {
  const { view, settled, problem } = useSession.getState()
  const output = view?.table?.outputs[outputIndex]
  if (!view || !output || !settled || problem) return false

  const inView = output.header.slice(columns.from, columns.to).map((_, at) => keyAt(output, columns.from + at))
  const version = versionOf(view, around)
  const wanting = (span: Span) => cache.firstWanting(span, inView, version, view.rowCounts[outputIndex])
  const block = wanting(rows) ?? wanting({ from: Math.max(0, rows.from - SPARE_ROWS), to: rows.to + SPARE_ROWS })
  if (block === null) return false

  const fromColumn = Math.max(0, columns.from - SPARE_COLUMNS)
  const columnCount = columns.to + SPARE_COLUMNS - fromColumn
  const from = block * BLOCK_ROWS
  const count = Math.min(BLOCK_ROWS, view.rowCounts[outputIndex] - from)
  const request = { output: outputIndex, from, count, fromColumn, columnCount, cellLimit: FIRST_CELLS.cellLimit }
  const result = await window.rowan.invoke('session:page', { ...request, around })
  // Another version or too few rows mean that a new view is on its way, which starts the fetching again.
  if (!result.ok && useSession.getState().view === view) receiveFailure(result.problem)
  if (!result.ok || result.value.version !== view.version || result.value.rows.length < count) return false

  if (keep(cache, output, request, result.value.rows, version)) onChange()
  return true
}

/** Keeps the cells in view fetched. One request is out at a time, so a fast scroll skips what it flew past. */
export function useCells(
  output: number,
  rows: Span,
  columns: Span,
  around: string,
): { cache: CellCache; arrivals: number } {
  const [cache] = useState(() => new CellCache())
  const [arrivals, countArrival] = useReducer((arrived: number) => arrived + 1, 0)
  const view = useSession((session) => session.view)
  const wanted = useRef({ rows, columns, around, changed: false, fetching: false })

  // Before the first frame, which then has its cells.
  useLayoutEffect(() => {
    const { view } = useSession.getState()
    if (output !== FIRST_CELLS.output || !view?.table || !view.firstCells?.length) return
    keep(cache, view.table.outputs[output], FIRST_CELLS, view.firstCells, versionOf(view, ''))
    countArrival()
  }, [cache, output])

  // The spans count by value, and a new view may outdate any cell.
  useEffect(() => {
    const state = Object.assign(wanted.current, { rows, columns, around, changed: true })
    async function fetchAll() {
      state.fetching = true
      while (state.changed) {
        state.changed = false
        if (await fetchBlock(cache, output, state, countArrival)) state.changed = true
      }
      state.fetching = false
    }
    if (!state.fetching) void fetchAll()
  }, [cache, output, view, rows.from, rows.to, columns.from, columns.to, around])

  // Only after the frame that shows them.
  const hasArrivals = arrivals > 0
  useEffect(() => {
    if (hasArrivals) afterFrame(() => useGrid.setState({ hasCells: true }))
  }, [hasArrivals])

  return { cache, arrivals }
}
