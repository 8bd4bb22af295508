// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot be drawn a part at a time in both directions
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import { memo } from 'react'
import { MarkedText } from '../scans/MarkedText'
import { number } from '../wording/quantities'
import type { CellCache } from './cell-cache'
import { onOneLine } from './column-width'
import type { GridColumn } from './grid-columns'
import { ROW_HEIGHT } from './viewport'

export const FOCUSED_CELL_ID = 'focused-cell'

interface Props {
  row: number
  /** The row that is drawn at the top of the rows' box. */
  baseRow: number
  columns: GridColumn[]
  edges: number[]
  from: number
  to: number
  /** The selected columns; an empty stretch when the row is not selected. */
  selectedFrom: number
  selectedTo: number
  focusedColumn: number | null
  /** What Find is looking for, or nothing. */
  marked: string
  cache: CellCache
  /** Changes when `cache` does, which is what makes the row draw again. */
  arrivals: number
}

export const GridRow = memo(function GridRow(props: Props) {
  const { row, baseRow, columns, edges, from, to, selectedFrom, selectedTo, focusedColumn, marked, cache } = props
  return (
    <div role="row" aria-rowindex={row + 2} className="grid-row" style={{ top: (row - baseRow) * ROW_HEIGHT }}>
      <div role="rowheader" aria-colindex={1} className={selectedTo > 0 ? 'grid-number marked' : 'grid-number'}>
        {number(row + 1)}
      </div>
      {columns.slice(from, to).map(({ key, type }, at) => {
        const index = from + at
        const text = cache.cell(row, key)
        const width = edges[index + 1] - edges[index]
        return (
          <div
            key={key}
            role="gridcell"
            id={index === focusedColumn ? FOCUSED_CELL_ID : undefined}
            aria-colindex={index + 2}
            aria-selected={index >= selectedFrom && index < selectedTo}
            className={text === undefined ? 'grid-cell awaited' : 'grid-cell'}
            style={{ left: edges[index], width, textAlign: type === 'number' ? 'right' : undefined }}
          >
            {text && (marked ? <MarkedText {...{ text, marked, width }} /> : onOneLine(text))}
          </div>
        )
      })}
    </div>
  )
})
