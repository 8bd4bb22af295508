import type { Misfits } from '../../shared/summary'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { showColumn } from '../grid/grid-actions'
import { showTab } from '../grid/grid-store'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'

function showMisfit(columnName: string, row: number) {
  const column = useSession.getState().columns.find(({ name, included }) => included && name === columnName)
  if (!column) return
  closeDialog()
  showTab('table')
  showColumn(column.id, row - 1)
}

export function MisfitRows({ misfits: { column, count, examples } }: { misfits: Misfits }) {
  return (
    <ul>
      {examples.map(({ row, value }) => (
        <li key={`${row} ${value}`} className="row">
          <Button look="link" onPress={() => showMisfit(column, row)}>
            Row {number(row)}
          </Button>
          <code className="clip" title={value}>
            {value}
          </code>
        </li>
      ))}
      {count > examples.length && <li className="muted">and {number(count - examples.length)} more</li>}
    </ul>
  )
}
