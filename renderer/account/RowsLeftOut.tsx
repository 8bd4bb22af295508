import { describeMissingRows } from '../../shared/rows-left-out'
import type { Account } from '../../shared/summary'
import { count } from '../../shared/wording'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { CappedList } from '../controls/CappedList'

interface Props {
  account: Account
  /** Makes the button that takes the rows of a record in. */
  onAdd?(record: string): void
}

export function MissingRowsNote({ account: { missingRows }, onAdd }: Props) {
  if (!missingRows) return null
  return (
    <Banner tone="warning" actions={onAdd && <Button onPress={() => onAdd(missingRows.record)}>Add these rows</Button>}>
      {describeMissingRows(missingRows)}.
    </Banner>
  )
}

export function OtherTables({ account: { otherTables }, onAdd }: Props) {
  return (
    <CappedList label="Tables not exported" items={otherTables}>
      {({ name, record, rows }) => (
        <>
          <span className="grow selectable" title={record}>
            {name}
          </span>
          <span className="muted figure">{count(rows, 'row')}</span>
          {onAdd && (
            <span className="fix">
              <Button aria-label={`Export too: ${name}`} onPress={() => onAdd(record)}>
                Export too
              </Button>
            </span>
          )}
        </>
      )}
    </CappedList>
  )
}
