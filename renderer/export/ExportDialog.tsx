import { CircleAlert, CircleCheck, ExternalLink, FolderOpen } from 'lucide-react'
import type { ComponentProps } from 'react'
import type { Problem } from '../../shared/errors'
import { formatOfPath } from '../../shared/output-formats'
import type { Progress, Summary } from '../../shared/summary'
import { count, rowsInTables } from '../../shared/wording'
import { OutcomeReport } from '../account/OutcomeReport'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { Modal } from '../controls/Modal'
import { ProgressBar } from '../controls/ProgressBar'
import { useMapping } from '../mapping/mapping-store'
import { ProblemText } from '../problems/ProblemText'
import { Remedies } from '../problems/Remedies'
import { showTable, takeRowsIn } from '../tables/table-actions'
import { fileName, folderOf } from '../wording/file-names'
import { describeProgress } from '../wording/progress'
import { duration } from '../wording/quantities'
import { setExport, useExport } from './export-store'
import { startExport } from './start-export'

const close = () => setExport({ step: 'idle' })

/** The summary speaks of the first table that was exported, which need not be the one on show. */
function addRows(record: string) {
  close()
  showTable(useMapping.getState().present.ticked[0])
  takeRowsIn(record)
}

type Contents = ComponentProps<typeof Modal>

function running(target: string, progress: Progress | null): Contents {
  return {
    title: <span className="clip">Exporting {fileName(target)}</span>,
    children: (
      <>
        <ProgressBar label="Export" fraction={progress?.fraction ?? 0} />
        <p className="row muted figure">
          <span className="grow">{progress ? describeProgress(progress) : 'Starting'}</span>
          {progress && progress.rows > 0 && count(progress.rows, 'row')}
        </p>
      </>
    ),
    actions: (
      <Button key="cancel" autoFocus onPress={() => ask('session:cancel-export')}>
        Cancel
      </Button>
    ),
  }
}

function done(summary: Summary): Contents {
  const [path] = summary.files
  const size = summary.linkedTables.length > 0 ? rowsInTables(summary) : count(summary.columns, 'column')
  return {
    onClose: close,
    title: (
      <>
        <CircleCheck className="success" aria-hidden />
        <span className="clip">Saved {fileName(path)}</span>
      </>
    ),
    children: (
      <>
        <p className="muted selectable">
          {size}, written to {folderOf(path)} in {duration(summary.seconds)}
        </p>
        <OutcomeReport outcome={summary} withFiles={false} name={summary.mapping.name} onAddRows={addRows} />
      </>
    ),
    actions: (
      <>
        <Button icon={FolderOpen} onPress={() => ask('app:show-in-folder', { path })}>
          Show in folder
        </Button>
        {formatOfPath(path) && (
          <Button icon={ExternalLink} onPress={() => ask('app:open-output', { path })}>
            Open
          </Button>
        )}
        <Button look="primary" autoFocus onPress={close}>
          Done
        </Button>
      </>
    ),
  }
}

function failed(problem: Problem): Contents {
  return {
    alert: true,
    onClose: close,
    title: (
      <>
        <CircleAlert className="danger" aria-hidden />
        The export did not finish
      </>
    ),
    children: (
      <>
        <ProblemText problem={problem} />
        <p className="muted">Nothing was saved, and no file was replaced.</p>
      </>
    ),
    actions: (
      <>
        <Button autoFocus onPress={close}>
          Back to the table
        </Button>
        {problem.kind === 'output' && <Button onPress={startExport}>Export again…</Button>}
        <Remedies problem={problem} onTaken={close} />
      </>
    ),
  }
}

/** One dialog from start to end, so that the focus returns to where it was before the export. */
export function ExportDialog() {
  const { now } = useExport()
  if (now.step === 'running') return <Modal {...running(now.target, now.progress)} />
  if (now.step === 'done') return <Modal {...done(now.summary)} />
  return now.step === 'failed' && <Modal {...failed(now.problem)} />
}
