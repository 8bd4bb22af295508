import { CircleAlert, CircleCheck, FolderOpen } from 'lucide-react'
import type { Problem } from '../../shared/errors'
import type { Progress, Summary } from '../../shared/summary'
import { OutcomeReport } from '../account/OutcomeReport'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { Modal } from '../controls/Modal'
import { ProgressBar } from '../controls/ProgressBar'
import { ProblemText } from '../problems/ProblemText'
import { Remedies } from '../problems/Remedies'
import { fileName, folderOf } from '../wording/file-names'
import { describeProgress } from '../wording/progress'
import { count, duration } from '../wording/quantities'
import { setExport, useExport } from './export-store'
import { startExport } from './start-export'

const close = () => setExport({ step: 'idle' })

function Running({ target, progress }: { target: string; progress: Progress | null }) {
  return (
    <Modal
      title={<span className="clip">Exporting {fileName(target)}</span>}
      actions={
        <Button autoFocus onPress={() => ask('session:cancel-export')}>
          Cancel
        </Button>
      }
    >
      <ProgressBar label="Export" fraction={progress?.fraction ?? 0} />
      <p className="row muted figure">
        <span className="grow">{progress ? describeProgress(progress) : 'Starting'}</span>
        {progress && progress.rows > 0 && count(progress.rows, 'row')}
      </p>
    </Modal>
  )
}

function Done({ summary }: { summary: Summary }) {
  const [path] = summary.files
  return (
    <Modal
      title={
        <>
          <CircleCheck className="success" aria-hidden />
          <span className="clip">Saved {fileName(path)}</span>
        </>
      }
      onClose={close}
      actions={
        <>
          <Button icon={FolderOpen} onPress={() => ask('app:show-in-folder', { path })}>
            Show in folder
          </Button>
          <Button look="primary" autoFocus onPress={close}>
            Done
          </Button>
        </>
      }
    >
      <p className="muted selectable">
        {count(summary.columns, 'column')}, written to {folderOf(path)} in {duration(summary.seconds)}
      </p>
      <OutcomeReport outcome={summary} withFiles={false} />
    </Modal>
  )
}

function Failed({ problem }: { problem: Problem }) {
  return (
    <Modal
      alert
      title={
        <>
          <CircleAlert className="danger" aria-hidden />
          The export did not finish
        </>
      }
      onClose={close}
      actions={
        <>
          <Button autoFocus onPress={close}>
            Back to the table
          </Button>
          {problem.kind === 'output' && <Button onPress={startExport}>Export again…</Button>}
          <Remedies problem={problem} onTaken={close} />
        </>
      }
    >
      <ProblemText problem={problem} />
      <p className="muted">Nothing was saved, and no file was replaced.</p>
    </Modal>
  )
}

export function ExportDialog() {
  const { now } = useExport()
  if (now.step === 'running') return <Running target={now.target} progress={now.progress} />
  if (now.step === 'done') return <Done summary={now.summary} />
  return now.step === 'failed' && <Failed problem={now.problem} />
}
