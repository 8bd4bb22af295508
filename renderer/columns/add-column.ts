import { showColumn } from '../grid/grid-actions'
import { append, freeName } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { revealInList } from './columns-store'

/** Adds a column at the end and brings it into view. A null name takes the automatic one. */
export function addColumn(path: string, name: string | null): void {
  editColumns((columns) => append(path, name && freeName(name, columns))(columns))
  const added = useSession.getState().columns.at(-1)
  if (added?.path !== path) return
  revealInList(added.id)
  showColumn(added.id)
}
