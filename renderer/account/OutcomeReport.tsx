import { describeLoad } from '../../shared/database'
import type { Outcome } from '../../shared/jobs'
import { describeOtherTables } from '../../shared/rows-left-out'
import { count } from '../../shared/wording'
import { CappedList } from '../controls/CappedList'
import { Disclosure } from '../controls/Disclosure'
import { fileName } from '../wording/file-names'
import { number } from '../wording/quantities'
import { AccountFigures } from './AccountFigures'
import { Mends } from './Mends'
import { Notices } from './Notices'
import { MissingRowsNote, OtherTables } from './RowsLeftOut'

interface Props {
  outcome: Outcome
  /** Notices name their input. */
  withFiles: boolean
  /** It adds up several outputs, so a linked table is in no one file. */
  summed?: boolean
  /** The name of the first table, where it is known. */
  name?: string | null
  /** Takes the missing rows in, where the table is still open. */
  onAddRows?(record: string): void
}

/** The account of an export or a job that has ended, with each list folded away behind its count. */
export function OutcomeReport({ outcome, withFiles, summed, name, onAddRows }: Props) {
  const { linkedTables, leftOut, misfits, notices, mends, mendCount, mendsFile, droppedFile, guarded } = outcome
  const misfitCount = misfits.reduce((sum, entry) => sum + entry.count, 0)
  const linkedFiles = summed ? [] : outcome.files.slice(1)

  return (
    <>
      <AccountFigures
        account={outcome}
        rowsLabel={linkedTables.length > 0 ? `Rows in ${name || 'the main table'}` : 'Rows written'}
      />
      <MissingRowsNote account={outcome} onAdd={onAddRows} />
      <div className="remarks">
        {outcome.loaded && <p className="selectable">{describeLoad(outcome.loaded)}</p>}
        {linkedTables.map(({ name, rows }, at) => (
          <p key={name} className="selectable">
            Table <strong>{name}</strong>: {count(rows, 'row')}
            {linkedFiles[at] && ` in ${fileName(linkedFiles[at])}`}
          </p>
        ))}
        {outcome.otherTables.length > 0 && (
          <Disclosure summary={`${describeOtherTables(outcome.otherTables)} not exported`}>
            <OtherTables account={outcome} />
          </Disclosure>
        )}
        {leftOut.length === 0 ? (
          <p className="muted">No field was left out.</p>
        ) : (
          <Disclosure summary={`${count(leftOut.length, 'field')} left out`}>
            <CappedList label="Fields left out" items={leftOut}>
              {({ path, count: values }) => (
                <>
                  <span className="grow selectable">{path}</span>
                  <span className="muted figure">{count(values, 'value')}</span>
                </>
              )}
            </CappedList>
          </Disclosure>
        )}
        {misfitCount > 0 && (
          <Disclosure
            summary={`${count(misfitCount, 'value')} ${misfits.some(({ isFormula }) => isFormula) ? 'could not be computed or read' : 'did not fit a transform, and stayed as written'}`}
          >
            <CappedList label="Values that did not fit" items={misfits}>
              {({ column, isFormula, count: values, examples }) => (
                <span className="selectable">
                  <strong>{column}</strong>, {count(values, 'value')}:{' '}
                  {examples
                    .map(({ row, value }) => `${isFormula ? value : `“${value}”`} in row ${number(row)}`)
                    .join(', ')}
                </span>
              )}
            </CappedList>
          </Disclosure>
        )}
        {mendCount > 0 && (
          <Disclosure summary={`Repair made ${count(mendCount, 'mend')}`}>
            <Mends mends={mends} mendCount={mendCount} />
          </Disclosure>
        )}
        {notices.length > 0 && (
          <Disclosure open={notices.length <= 3} summary={count(notices.length, 'notice')}>
            <Notices notices={notices} withFiles={withFiles} />
          </Disclosure>
        )}
        {mendsFile && <p className="selectable">All the mends are listed in {fileName(mendsFile)}.</p>}
        {droppedFile && <p className="selectable">What repair had to drop is saved in {fileName(droppedFile)}.</p>}
        {guarded > 0 && (
          <p>
            {count(guarded, 'cell that looks like a formula', 'cells that look like formulas')} got a leading
            apostrophe. To turn that off, untick “Guard against formulas” in the export options.
          </p>
        )}
      </div>
    </>
  )
}
