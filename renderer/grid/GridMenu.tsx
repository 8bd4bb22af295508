import {
  ChartColumn,
  Copy,
  Eye,
  EyeOff,
  ListFilter,
  Maximize2,
  MoveHorizontal,
  Pencil,
  TableProperties,
  WandSparkles,
} from 'lucide-react'
import { useRef } from 'react'
import { Menu, Popover, Separator } from 'react-aria-components'
import { showColumnDetails, startLookUp } from '../columns/columns-store'
import { Item } from '../controls/Menu'
import type { Point } from '../controls/track-drag'
import { addFilter } from '../filters/filter-actions'
import { FormulaItems } from '../formulas/FormulaItems'
import { include, keepOnly } from '../mapping/column-edits'
import { fieldsOf } from '../mapping/field-paths'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { SortItems } from '../sort/SortItems'
import { afterClosing, copyCells } from './grid-actions'
import { type GridModel, openCell } from './grid-keys'
import { HEADER_ROW, spansOf } from './selection'

interface Props {
  grid: GridModel
  at: Point
  onFit(column: number): void
  onClose(): void
}

export function GridMenu({ grid, at, onFit, onClose }: Props) {
  const anchor = useRef<HTMLDivElement>(null)
  const { output, columns, selection } = grid
  const { focus } = selection
  const { id } = columns[focus.column]
  const { from, to } = spansOf(selection).columns
  const selectedIds = columns.slice(from, to).flatMap((column) => column.id ?? [])
  const column = useSession((session) => session.columns.find((each) => each.id === id))

  return (
    <>
      <div ref={anchor} style={{ position: 'fixed', left: at.x, top: at.y }} />
      <Popover
        className="popover"
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        isOpen
        onOpenChange={onClose}
      >
        <Menu className="menu" aria-label="Cell" autoFocus="first" onClose={onClose}>
          <Item label="Copy" icon={Copy} onAction={() => copyCells(output, columns, selection)} />
          {focus.row !== HEADER_ROW && (
            <Item label="Show whole cell" icon={Maximize2} onAction={afterClosing(() => openCell(grid, focus))} />
          )}
          <Item label="Fit column to contents" icon={MoveHorizontal} onAction={() => onFit(focus.column)} />
          {column && <Separator />}
          {column && <SortItems column={column} />}
          {id !== null && (
            <>
              <Separator />
              <Item
                label="Rename column"
                icon={Pencil}
                onAction={afterClosing(() => openCell(grid, { ...focus, row: HEADER_ROW }))}
              />
              <Item
                label="Transform column…"
                icon={WandSparkles}
                onAction={afterClosing(() => showColumnDetails(id))}
              />
              <Item
                label="Values and details…"
                icon={ChartColumn}
                onAction={afterClosing(() => showColumnDetails(id, true))}
              />
              <FormulaItems id={id} selectedIds={selectedIds} onClose={onClose} />
              {fieldsOf(id).length > 0 && (
                <Item label="Look up in…" icon={TableProperties} onAction={afterClosing(() => startLookUp(id))} />
              )}
              <Item label="Filter by column…" icon={ListFilter} onAction={afterClosing(() => addFilter(id))} />
              <Item
                label={selectedIds.length > 1 ? 'Leave out columns' : 'Leave out column'}
                icon={EyeOff}
                onAction={() => editColumns(include(selectedIds, false))}
              />
              {selectedIds.length > 1 && (
                <Item label="Keep only these columns" icon={Eye} onAction={() => editColumns(keepOnly(selectedIds))} />
              )}
            </>
          )}
        </Menu>
      </Popover>
    </>
  )
}
