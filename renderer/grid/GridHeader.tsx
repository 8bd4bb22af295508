// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot be drawn a part at a time in both directions
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import { CircleAlert } from 'lucide-react'
import { useMemo } from 'react'
import { DraftInput } from '../controls/DraftInput'
import { rename } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import { MarkedText } from '../scans/MarkedText'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { placeInSort } from '../sort/sort-edits'
import { fittingType } from './fitting-type'
import { FOCUSED_CELL_ID } from './GridRow'
import { focusGrid } from './grid-actions'
import type { GridModel } from './grid-keys'
import { pressResizer } from './grid-pointer'
import { useGrid } from './grid-store'
import { ColumnMenu, TypeButton } from './HeaderMenus'
import { headerNamer } from './header-names'
import { HEADER_ROW, spansOf } from './selection'
import type { Span } from './viewport'

interface Props {
  grid: GridModel
  visible: Span
  /** What Find is looking for, or nothing. */
  sought: string
  /** Those in view, by the column's key. */
  cellsOf(key: string): string[]
  onFit(column: number): void
}

function endRenaming() {
  const stillInside = document.activeElement?.closest('.grid')
  useGrid.setState({ renaming: null })
  if (stillInside) focusGrid()
}

export function GridHeader({ grid: { columns, edges, selection }, visible, sought, cellsOf, onFit }: Props) {
  const renaming = useGrid((grid) => grid.renaming)
  const faults = useSession((session) => session.nameFaults)
  const described = useSession((session) => session.columns)
  const sort = useMapping((history) => history.present.mapping.sort)
  const selected = spansOf(selection)
  const { focus } = selection
  const shorten = useMemo(() => headerNamer(columns.map(({ name }) => name)), [columns])

  return (
    <div role="row" aria-rowindex={1} className="grid-header">
      <div role="columnheader" aria-colindex={1} className="grid-number">
        #
      </div>
      {columns.slice(visible.from, visible.to).map(({ key, id, name }, at) => {
        const index = visible.from + at
        const width = edges[index + 1] - edges[index]
        const marked = index >= selected.columns.from && index < selected.columns.to
        const short = shorten(name, width)
        const fault = id && faults.get(id)
        const column = described.find((each) => each.id === id)
        const sortKey = column && sort[placeInSort(sort, column)]
        const sorted = sortKey && (sortKey.descending ? 'descending' : 'ascending')
        return (
          <div
            key={key}
            role="columnheader"
            id={focus.row === HEADER_ROW && focus.column === index ? FOCUSED_CELL_ID : undefined}
            aria-colindex={index + 2}
            aria-label={fault ? `${fault} ${name}` : name}
            aria-sort={sorted}
            aria-selected={marked && selected.rows.from === HEADER_ROW}
            title={fault || id || 'Links the tables'}
            className={marked ? 'grid-cell marked' : 'grid-cell'}
            style={{ left: edges[index], width }}
          >
            {column && <TypeButton column={column} fitting={fittingType([column.sample, ...cellsOf(key)])} />}
            {fault && <CircleAlert className="danger" aria-label={fault} />}
            {id && renaming === key ? (
              <DraftInput
                aria-label="Column name"
                autoFocus
                value={name}
                onFocus={(event) => event.target.select()}
                onCommit={(typed) => editColumns(rename(id, typed))}
                onDone={endRenaming}
              />
            ) : (
              <span className="clip" title={short === name ? undefined : name}>
                {sought ? <MarkedText text={short} marked={sought} width={width} /> : short}
              </span>
            )}
            {column && renaming !== key && <ColumnMenu column={column} sorted={sorted} />}
            <div
              aria-hidden
              className="grid-resizer"
              onPointerDown={(event) => pressResizer(event, key, width)}
              onDoubleClick={() => onFit(index)}
            />
          </div>
        )
      })}
    </div>
  )
}
