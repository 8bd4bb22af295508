import {
  CircleAlert,
  CircleCheck,
  EyeOff,
  Info,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
  Wrench,
} from 'lucide-react'
import { describeMissingRows, describeOtherTables } from '../../shared/rows-left-out'
import type { SessionView } from '../../shared/session'
import type { Account } from '../../shared/summary'
import { count, rowsInTables } from '../../shared/wording'
import { ask } from '../app/ask'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { ProgressBar } from '../controls/ProgressBar'
import { JobsIndicator } from '../jobs/JobsIndicator'
import { undo, useMapping } from '../mapping/mapping-store'
import { SelectionSum } from '../scans/SelectionSum'
import { hasAllRows, useSession } from '../session/session-store'
import { takeRowsIn } from '../tables/table-actions'
import { describeProgress } from '../wording/progress'
import { number } from '../wording/quantities'

const showAccount = () => openDialog('account')
const showNotices = () => openDialog('notices')

function Reading() {
  const progress = useSession((session) => session.progress)
  return (
    <div className="row reading">
      <ProgressBar label="Reading" fraction={progress?.fraction ?? 0} />
      <span className="figure">{progress ? describeProgress(progress) : 'Reading'}</span>
      <Button look="link" onPress={() => ask('session:stop-reading')}>
        Stop
      </Button>
    </div>
  )
}

/** The engine has yet to answer an edit, which a slow pattern can make it take long over. */
function Updating() {
  const canUndo = useMapping((history) => history.past.length > 0)
  return (
    <div className="row updating">
      <LoaderCircle className="spin muted" aria-hidden />
      <span className="muted">Updating</span>
      {canUndo && (
        <Button look="link" onPress={undo}>
          Cancel
        </Button>
      )}
    </div>
  )
}

function verdict(fieldsLeftOut: number, whole: boolean, lacksFiles: boolean): [label: string, icon?: LucideIcon] {
  if (fieldsLeftOut > 0) return [`${count(fieldsLeftOut, 'field')} left out`, EyeOff]
  // A tick beside "1 file cannot be read" would say that all is well.
  if (lacksFiles) return ['No field left out of the others']
  return [whole ? 'Nothing left out' : 'No field left out', CircleCheck]
}

function AccountButtons({ account }: { account: Account }) {
  const { leftOut, misfits, missingRows, otherTables } = account
  const settled = useSession((session) => session.settled)
  const whole = useSession(hasAllRows)
  const lacksFiles = useSession(({ view }) => Boolean(view?.failures.length))
  const misfitCount = misfits.reduce((sum, entry) => sum + entry.count, 0)
  const [label, icon] = verdict(leftOut.length, whole, lacksFiles)
  return (
    <>
      {missingRows && (
        <span className="row missing-rows">
          <span className="clip warning" title={describeMissingRows(missingRows)}>
            {describeMissingRows(missingRows)}
          </span>
          <Button look="link" onPress={() => settled && takeRowsIn(missingRows.record)}>
            Add these rows
          </Button>
        </span>
      )}
      {otherTables.length > 0 && (
        <Button look="quiet" className="other-tables" onPress={showAccount}>
          <span className="clip">{describeOtherTables(otherTables)} not exported</span>
        </Button>
      )}
      {misfitCount > 0 && (
        <Button look="quiet" className="warning" icon={TriangleAlert} onPress={showAccount}>
          {count(misfitCount, 'value does', 'values do')} not fit
        </Button>
      )}
      <Button look="quiet" icon={icon} onPress={showAccount}>
        {label}
      </Button>
    </>
  )
}

function NoticeButtons({ view: { failures, mendCount, notices } }: { view: SessionView }) {
  const noticeCount = useSession((session) => session.file?.notices.length ?? 0) + notices.length
  return (
    <>
      {failures.length > 0 && (
        <Button look="quiet" className="danger" icon={CircleAlert} onPress={showNotices}>
          {count(failures.length, 'file')} cannot be read
        </Button>
      )}
      {mendCount > 0 && (
        <Button look="quiet" className="warning" icon={Wrench} onPress={showNotices}>
          {count(mendCount, 'mend')}
        </Button>
      )}
      {failures.length === 0 && notices.some(({ code }) => code === 'valid') && (
        <Button look="quiet" icon={CircleCheck} onPress={() => openDialog('encoding')}>
          Valid against the schema
        </Button>
      )}
      {noticeCount > 0 && (
        <Button look="quiet" icon={Info} onPress={showNotices}>
          {count(noticeCount, 'notice')}
        </Button>
      )}
    </>
  )
}

export function StatusBar() {
  const view = useSession((session) => session.view)
  const failed = useSession((session) => session.problem !== null)
  const settled = useSession((session) => session.settled)
  const phase = failed ? 'failed' : !settled && view?.phase === 'ready' ? 'updating' : (view?.phase ?? 'reading')
  const [main = 0, ...linked] = view?.rowCounts ?? []
  const rows =
    view?.table && !failed ? rowsInTables({ rows: main, linkedTables: linked.map((rows) => ({ rows })) }) : null
  const isTicked = useMapping(({ present }) => present.ticked.includes(present.shown))
  const filteredOut = view?.account?.filteredOut
  const beyondLimit = view?.account?.beyondLimit ?? 0

  return (
    <footer className="status-bar" data-phase={phase}>
      <span className="figure" role="status" aria-busy={phase === 'reading' || phase === 'counting'}>
        {rows && (view?.phase === 'ready' ? rows : `First ${rows}`)}
        {rows && Boolean(filteredOut) && (
          <span className="muted">
            , {number(filteredOut ?? 0)} filtered out{linked.length > 0 && ' of this table'}
          </span>
        )}
        {rows && beyondLimit > 0 && <span className="muted">, {number(beyondLimit)} beyond the limit</span>}
      </span>
      <SelectionSum />
      {(phase === 'reading' || phase === 'counting') && <Reading />}
      {phase === 'updating' && <Updating />}
      {phase === 'stopped' && (
        <div className="row">
          <span className="muted clip">Stopped. An export still reads the whole file.</span>
          <Button look="link" onPress={() => ask('session:resume-reading')}>
            Read on
          </Button>
        </div>
      )}
      <div className="status-buttons">
        <JobsIndicator />
        {view && <NoticeButtons view={view} />}
        {!isTicked && <span className="warning clip not-ticked">This table is not ticked for export</span>}
        {view?.account && !failed && isTicked && <AccountButtons account={view.account} />}
      </div>
    </footer>
  )
}
