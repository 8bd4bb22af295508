import { useEffect, useReducer, useRef, useState } from 'react'
import { receiveFailure } from '../session/follow-engine'
import { useSession } from '../session/session-store'
import { BLOCK_ROWS, CellCache } from './cell-cache'
import { fittedWidths } from './column-width'
import { afterFrame } from './grid-actions'
import { keyAt } from './grid-columns'
import { setWidths, useGrid } from './grid-store'
import type { Span } from './viewport'

/** More than the widest column can show. */
const CELL_LIMIT = 256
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

/** Fetches one block that the view lacks. False when there is none, or it cannot be had now. */
async function fetchBlock(cache: CellCache, outputIndex: number, { rows, columns, around }: Wanted): Promise<boolean> {
  const { view, settled, problem } = useSession.getState()
  const output = view?.table?.outputs[outputIndex]
  if (!view || !output || !settled || problem) return false
  const keysOf = (from: number, to: number) => output.header.slice(from, to).map((_, at) => keyAt(output, from + at))

  const inView = keysOf(columns.from, columns.to)
  const version = `${view.version} ${around}`
  const wanting = (span: Span) => cache.firstWanting(span, inView, version, view.rowCounts[outputIndex])
  const block = wanting(rows) ?? wanting({ from: Math.max(0, rows.from - SPARE_ROWS), to: rows.to + SPARE_ROWS })
  if (block === null) return false

  const fromColumn = Math.max(0, columns.from - SPARE_COLUMNS)
  const keys = keysOf(fromColumn, columns.to + SPARE_COLUMNS)
  const from = block * BLOCK_ROWS
  const count = Math.min(BLOCK_ROWS, view.rowCounts[outputIndex] - from)
  const request = { output: outputIndex, from, count, fromColumn, columnCount: keys.length, cellLimit: CELL_LIMIT }
  const result = await window.rowan.invoke('session:page', { ...request, around })
  // Another version or too few rows mean that a new view is on its way, which starts the fetching again.
  if (!result.ok && useSession.getState().view === view) receiveFailure(result.problem)
  if (!result.ok || result.value.version !== view.version || result.value.rows.length < count) return false

  const page = result.value.rows
  cache.store(block, keys, page, version)
  widenToFit(keys.map((key, at) => ({ key, name: output.header[fromColumn + at], cells: page.map((row) => row[at]) })))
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

  // The spans count by value, and a new view may outdate any cell.
  useEffect(() => {
    const state = Object.assign(wanted.current, { rows, columns, around, changed: true })
    async function fetchAll() {
      state.fetching = true
      while (state.changed) {
        state.changed = false
        if (!(await fetchBlock(cache, output, state))) continue
        state.changed = true
        countArrival()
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
