import { FileText, Hash, ListTree, Plus, Route, Search, SquareFunction, Type } from 'lucide-react'
import { memo, useEffect, useMemo, useRef } from 'react'
import { DEPTH_PATH, ROW_NUMBER_PATH, SOURCE_FILE_PATH } from '../../shared/computed-columns'
import type { Table } from '../../shared/table'
import { openDialog } from '../app/dialog-store'
import { IconButton } from '../controls/Button'
import { Item, MenuButton } from '../controls/Menu'
import { startFormula } from '../formulas/formula-actions'
import { include } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { addColumn } from './add-column'
import { ColumnList } from './ColumnList'
import { ColumnOptions } from './ColumnOptions'
import { useColumns } from './columns-store'
import { listEntries } from './list-entries'
import { SelectionBar } from './SelectionBar'
import { SpareParentsToggle, useSpareParents } from './SpareParents'
import './columns.css'

const ColumnButtons = memo(function ColumnButtons({ everyNode }: { everyNode: boolean }) {
  return (
    <>
      <MenuButton trigger={<IconButton icon={Plus} label="Add a column" />}>
        <Item label="Formula…" icon={SquareFunction} onAction={() => startFormula('new')} />
        <Item label="Row number" icon={Hash} onAction={() => addColumn(ROW_NUMBER_PATH, 'row_number')} />
        {everyNode && <Item label="Level" icon={ListTree} onAction={() => addColumn(DEPTH_PATH, 'depth')} />}
        <Item label="File name" icon={FileText} onAction={() => addColumn(SOURCE_FILE_PATH, 'source_file')} />
        <Item label="Fixed text…" icon={Type} onAction={() => openDialog('add-constant')} />
        <Item label="Field by its path…" icon={Route} onAction={() => openDialog('add-path')} />
      </MenuButton>
      <ColumnOptions />
    </>
  )
})

export function ColumnsPanel({ table }: { table: Table }) {
  const columns = useSession((session) => session.columns)
  const { search, wantsFocus, showsSpareParents, active } = useColumns()
  const searchBox = useRef<HTMLInputElement>(null)
  const spare = useSpareParents(columns)
  const folded = !showsSpareParents && search === '' && !spare.has(active ?? '')
  const entries = useMemo(
    () => listEntries(columns, table.repeats, search, folded ? spare : new Set()),
    [columns, table.repeats, search, folded, spare],
  )
  const { ids, ticked, included } = useMemo(() => {
    const found = entries.flatMap((entry) => ('column' in entry ? entry.column : []))
    return {
      ids: found.map((column) => column.id),
      ticked: found.filter((column) => column.included).length,
      included: columns.filter((column) => column.included).length,
    }
  }, [entries, columns])

  useEffect(() => {
    if (wantsFocus !== 'search') return
    searchBox.current?.focus()
    searchBox.current?.select()
    useColumns.setState({ wantsFocus: null })
  }, [wantsFocus])

  return (
    <section className="columns-panel" aria-label="Columns">
      <div className="columns-head">
        <h2 className="section-title">Columns</h2>
        <span className="grow muted figure">
          {number(included)} of {number(columns.length)}
        </span>
        <ColumnButtons everyNode={table.pinned.everyNode} />
      </div>
      <div className="columns-search">
        <input
          type="checkbox"
          aria-label={search ? 'Include all columns found' : 'Include all columns'}
          title={search ? 'Include all columns found' : 'Include all columns'}
          disabled={ids.length === 0}
          checked={ticked > 0}
          ref={(box) => {
            if (box) box.indeterminate = ticked > 0 && ticked < ids.length
          }}
          onChange={() => editColumns(include(ids, ticked < ids.length))}
        />
        <div className="search-box grow">
          <Search aria-hidden />
          <input
            ref={searchBox}
            type="search"
            className="input"
            aria-label="Find a column"
            placeholder="Find a column"
            spellCheck={false}
            value={search}
            onChange={(event) => useColumns.setState({ search: event.target.value })}
          />
        </div>
      </div>
      {spare.size > 0 && search === '' && <SpareParentsToggle fields={spare.size} shown={!folded} />}
      {entries.length > 0 ? (
        <ColumnList key={`${search} ${folded}`} entries={entries} />
      ) : (
        <p className="blank">
          {search ? 'No column has that in its name, path or sample.' : 'This element holds no values.'}
        </p>
      )}
      <SelectionBar columns={columns} />
    </section>
  )
}
