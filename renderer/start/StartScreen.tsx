import { Bookmark, FileCode2, FolderSync, History } from 'lucide-react'
import { Button as AriaButton } from 'react-aria-components'
import icon from '../../build/icons/icon.svg'
import { useApp } from '../app/app-store'
import { ask } from '../app/ask'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { JobsIndicator } from '../jobs/JobsIndicator'
import { showJobs } from '../jobs/jobs-store'
import './start.css'

const MOST_RECENT = 5

function RecentFiles() {
  const recent = useApp((app) => app.recent)
  if (recent.length === 0) return null
  return (
    <section className="recent" aria-labelledby="recent-title">
      <div className="row">
        <h2 id="recent-title" className="section-title grow">
          Recent files
        </h2>
        <Button look="link" className="small" aria-label="Clear recent files" onPress={() => ask('recent:clear')}>
          Clear
        </Button>
      </div>
      <ul>
        {recent.slice(0, MOST_RECENT).map(({ path, name, folder }) => (
          <li key={path}>
            <Button look="quiet" icon={FileCode2} onPress={() => ask('open:recent', { path })}>
              <span className="clip recent-name">{name}</span>
              <span className="clip grow muted small">{folder}</span>
            </Button>
          </li>
        ))}
      </ul>
    </section>
  )
}

export function StartScreen() {
  return (
    <>
      <main className="start">
        <div className="start-column">
          <h1 className="for-screen-readers">Rowan</h1>
          <AriaButton className="drop-zone" onPress={() => ask('open:dialog', { what: 'files' })}>
            <img src={icon} alt="" draggable={false} />
            <strong>Drop an XML file here</strong>
            <span className="muted">or click to choose one. It becomes a table, whatever its size.</span>
            <span className="muted small">CSV, zip and gzip files open too.</span>
          </AriaButton>
          <p className="start-links row">
            <Button look="link" onPress={() => ask('open:sample')}>
              Try a sample
            </Button>
            <Button look="link" onPress={() => ask('open:dialog', { what: 'folder' })}>
              Open a folder of files
            </Button>
            <Button look="link" onPress={() => openDialog('query')}>
              Query a database
            </Button>
          </p>
          <RecentFiles />
        </div>
      </main>
      <nav className="start-foot" aria-label="More">
        <Button look="quiet" icon={Bookmark} onPress={() => openDialog('presets')}>
          Presets
        </Button>
        <Button look="quiet" icon={History} onPress={() => showJobs('history')}>
          History
        </Button>
        <Button look="quiet" icon={FolderSync} onPress={() => showJobs('watches')}>
          Watched folders
        </Button>
        <span className="grow" />
        <JobsIndicator />
      </nav>
    </>
  )
}
