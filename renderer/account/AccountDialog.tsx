import { CircleCheck } from 'lucide-react'
import { useRef } from 'react'
import { describeOtherTables } from '../../shared/rows-left-out'
import type { Account } from '../../shared/summary'
import { count } from '../../shared/wording'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { CappedList } from '../controls/CappedList'
import { Modal } from '../controls/Modal'
import { hasAllRows, useSession } from '../session/session-store'
import { takeRowsIn, tickTable } from '../tables/table-actions'
import { AccountFigures } from './AccountFigures'
import { addableColumns, applyFix, fixLabel } from './left-out-fixes'
import { MisfitRows } from './MisfitRows'
import { MissingRowsNote, OtherTables } from './RowsLeftOut'
import { useSamples } from './use-samples'

function LeftOutFields({ account: { leftOut }, busy }: { account: Account; busy: boolean }) {
  const whole = useSession(hasAllRows)
  const samples = useSamples()
  if (leftOut.length === 0) {
    return (
      <p className="row">
        <CircleCheck className="success" aria-hidden />
        {whole ? 'Every value in the file is in the table.' : 'The rows in the table have all their fields.'}
      </p>
    )
  }
  return (
    <section>
      <h3>Fields left out</h3>
      <CappedList label="Fields left out" items={leftOut}>
        {({ path, count: values, fix }) => (
          <>
            <span className="grow selectable">{path}</span>
            <span className="clip muted selectable left-out-sample" title={samples.get(path)}>
              {samples.get(path)}
            </span>
            <span className="muted figure">{count(values, 'value')}</span>
            <span className="fix">
              {fix && (
                <Button aria-label={`${fixLabel(fix)}: ${path}`} onPress={() => busy || applyFix(fix)}>
                  {fixLabel(fix)}
                </Button>
              )}
            </span>
          </>
        )}
      </CappedList>
    </section>
  )
}

export function AccountDialog() {
  const hasLinkedTables = useSession((session) => session.rowCounts.length > 1)
  const current = useSession(({ view, settled }) => (settled ? view?.account : null))
  // After a fix the old account stays until the new one is counted, so that the dialog does not jump.
  const last = useRef(current)
  last.current = current ?? last.current
  const account = last.current
  const addable = addableColumns(account?.leftOut ?? [])

  return (
    <Modal
      wide
      title="Where the values went"
      onClose={closeDialog}
      actions={
        <>
          <span className="grow muted" role="status">
            {!current && 'Counting…'}
          </span>
          {addable.length > 1 && (
            <Button isDisabled={!current} onPress={() => applyFix({ columns: addable })}>
              Add all {count(addable.length, 'column')}
            </Button>
          )}
          <Button look="primary" onPress={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      {account && <AccountFigures account={account} rowsLabel={hasLinkedTables ? 'Rows in this table' : 'Rows'} />}
      {account && <MissingRowsNote account={account} onAdd={(record) => current && takeRowsIn(record)} />}
      {account && account.otherTables.length > 0 && (
        <section>
          <h3>{describeOtherTables(account.otherTables)} not exported</h3>
          <OtherTables account={account} onAdd={(record) => tickTable(record, true)} />
        </section>
      )}
      {account && <LeftOutFields account={account} busy={!current} />}
      {account?.misfits.map((misfits) => (
        <section key={misfits.column} className="stack tight">
          <h3 className="selectable">
            {misfits.column}:{' '}
            {misfits.isFormula
              ? `${count(misfits.count, 'row')} could not be computed`
              : `${count(misfits.count, 'value does not fit its transform, and stays', 'values do not fit their transform, and stay')} as written`}
          </h3>
          <MisfitRows misfits={misfits} />
        </section>
      ))}
    </Modal>
  )
}
