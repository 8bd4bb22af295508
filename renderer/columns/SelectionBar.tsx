import { ArrowDownToLine, ArrowUpToLine, X } from 'lucide-react'
import { Button, IconButton } from '../controls/Button'
import { type ColumnEdit, include, keepOnly, moveToEnd } from '../mapping/column-edits'
import type { ShownColumn } from '../mapping/shown-columns'
import { editColumns } from '../session/edit-table'
import { number } from '../wording/quantities'
import { clearSelection, useColumns } from './columns-store'

/** What can be done to several selected columns at once. */
export function SelectionBar({ columns }: { columns: ShownColumn[] }) {
  const selected = useColumns((state) => state.selected)
  const chosen = columns.filter(({ id }) => selected.has(id))
  if (chosen.length < 2) return null
  const ids = chosen.map(({ id }) => id)
  const areHidden = chosen.every(({ included }) => !included)
  const doing = (edit: ColumnEdit) => () => editColumns(edit)

  return (
    <fieldset className="selection-bar small" aria-label="Selected columns">
      <span className="grow clip" role="status">
        {number(ids.length)} selected
      </span>
      <Button look="quiet" onPress={doing(include(ids, areHidden))}>
        {areHidden ? 'Show' : 'Hide'}
      </Button>
      <Button look="quiet" onPress={doing(keepOnly(ids))}>
        Keep only
      </Button>
      <IconButton icon={ArrowUpToLine} label="Move to the start" onPress={doing(moveToEnd(ids, 'before'))} />
      <IconButton icon={ArrowDownToLine} label="Move to the end" onPress={doing(moveToEnd(ids, 'after'))} />
      <IconButton icon={X} label="Select none" onPress={clearSelection} />
    </fieldset>
  )
}
