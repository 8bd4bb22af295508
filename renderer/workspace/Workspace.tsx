import { LoaderCircle } from 'lucide-react'
import { useDeferredValue } from 'react'
import { ManyFilesBar } from '../jobs/ManyFilesBar'
import { PresetBanner } from '../presets/PresetBanner'
import { Preview } from '../preview/Preview'
import { ProblemPage } from '../problems/ProblemPage'
import { type OpenFile, useSession } from '../session/session-store'
import { Sidebar } from './Sidebar'
import { StatusBar } from './StatusBar'
import { Toolbar } from './Toolbar'
import './workspace.css'

function Waiting({ label }: { label: string }) {
  const stopped = useSession((session) => session.view?.phase === 'stopped')
  if (stopped) return <p className="blank">The reading was stopped before the first rows.</p>
  return (
    <p className="blank waiting">
      <LoaderCircle className="spin" aria-hidden />
      Reading {label}…
    </p>
  )
}

export function Workspace({ file }: { file: OpenFile }) {
  const hasTable = useSession((session) => session.table !== null)
  const problem = useSession((session) => session.problem)
  const lost = useSession((session) => session.lost)
  const hasCandidates = useSession((session) => Boolean(session.view?.candidates.length))
  // The user's own settings can be put right, so they stay in sight, with the last table that worked.
  const mendable = !problem || lost || problem.kind === 'usage' || problem.kind === 'limit'
  const showsTable = hasTable && mendable && !problem?.place
  // The preview's tabs are drawn out of sight while the first rows are awaited, so that those come sooner.
  const isPreparing = useDeferredValue(true, false) && !problem

  return (
    <>
      <Toolbar file={file} />
      {file.many && <ManyFilesBar file={file} many={file.many} />}
      <div className="workspace">
        {mendable && (hasTable || hasCandidates) && <Sidebar />}
        <main>
          {showsTable && <PresetBanner />}
          {(showsTable || isPreparing) && (
            <div style={{ display: showsTable ? 'contents' : 'none' }}>
              <Preview />
            </div>
          )}
          {!showsTable && (problem ? <ProblemPage problem={problem} /> : <Waiting label={file.label} />)}
        </main>
      </div>
      <StatusBar />
    </>
  )
}
