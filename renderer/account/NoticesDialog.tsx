import { count } from '../../shared/wording'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { CappedList } from '../controls/CappedList'
import { Modal } from '../controls/Modal'
import { ProblemText } from '../problems/ProblemText'
import { setInputOptions } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { Mends } from './Mends'
import { Notices } from './Notices'

/** All that was unusual in reading the open files. */
export function NoticesDialog() {
  const { file, view } = useSession()
  const notices = [...(file?.notices ?? []), ...(view?.notices ?? [])]
  const failures = view?.failures ?? []

  function repair() {
    setInputOptions({ repair: true })
    closeDialog()
  }

  return (
    <Modal
      wide
      title={`About reading ${file?.label}`}
      onClose={closeDialog}
      actions={
        <>
          {failures.some(({ problem }) => problem.remedy?.action === 'repair') && (
            <Button onPress={repair}>Repair damaged files</Button>
          )}
          <Button look="primary" onPress={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      {failures.length > 0 && (
        <section>
          <h3>{count(failures.length, 'file cannot be read, and adds', 'files cannot be read, and add')} no rows</h3>
          <CappedList label="Files that cannot be read" items={failures}>
            {({ input, problem }) => <ProblemText problem={{ file: file?.inputs[input]?.name, ...problem }} />}
          </CappedList>
        </section>
      )}
      {notices.length > 0 && (
        <section>
          <h3>{count(notices.length, 'notice')}</h3>
          <Notices notices={notices} withFiles={Boolean(file?.many)} />
        </section>
      )}
      {view && view.mendCount > 0 && (
        <section>
          <h3>Repair made {count(view.mendCount, 'mend')}</h3>
          <p className="muted">The file itself is not changed.</p>
          <Mends mends={view.mends} mendCount={view.mendCount} />
        </section>
      )}
    </Modal>
  )
}
