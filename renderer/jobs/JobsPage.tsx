import { ArrowLeft } from 'lucide-react'
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components'
import { hasEnded } from '../../shared/jobs'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { CappedList } from '../controls/CappedList'
import { useSession } from '../session/session-store'
import { JobCard } from './JobCard'
import { type JobsPageName, showJobs, useJobs } from './jobs-store'
import { Watches } from './Watches'
import './jobs.css'

function History() {
  const jobs = useJobs((state) => state.jobs)
  const opened = useJobs((state) => state.opened)
  if (jobs.length === 0) return <p className="blank">Each export will be listed here, ready to be run again.</p>
  return (
    <>
      <CappedList label="Jobs" items={jobs} reach={jobs.findIndex(({ id }) => id === opened)}>
        {(job) => <JobCard key={job.id} job={job} />}
      </CappedList>
      {jobs.some(hasEnded) && (
        <div>
          <Button look="link" onPress={() => ask('jobs:clear-history')}>
            Clear history
          </Button>
        </div>
      )}
    </>
  )
}

export function JobsPage({ page }: { page: JobsPageName }) {
  const label = useSession((session) => session.file?.label)
  return (
    <Tabs className="jobs-page" selectedKey={page} onSelectionChange={(key) => showJobs(key as JobsPageName)}>
      <header className="toolbar">
        <div className="row">
          <Button look="quiet" icon={ArrowLeft} className="jobs-back" autoFocus onPress={() => showJobs(null)}>
            <span className="clip">{label ? `Back to ${label}` : 'Back'}</span>
          </Button>
        </div>
        <h1 className="for-screen-readers">Jobs</h1>
        <TabList aria-label="Jobs" className="tabs">
          <Tab id="history">Queue and history</Tab>
          <Tab id="watches">Watched folders</Tab>
        </TabList>
      </header>
      <main>
        <TabPanel id="history" className="jobs-column stack">
          <History />
        </TabPanel>
        <TabPanel id="watches" className="jobs-column stack">
          <Watches />
        </TabPanel>
      </main>
    </Tabs>
  )
}
