import { CircleAlert, FolderSync, LoaderCircle } from 'lucide-react'
import { hasEnded } from '../../shared/jobs'
import { count } from '../../shared/wording'
import { Button } from '../controls/Button'
import { resultInBrief } from './job-wording'
import { lastRun, showJobs, useJobs } from './jobs-store'

function Watching() {
  const watching = useJobs(({ watches }) => watches).filter((watch) => !watch.paused)
  const last = useJobs(({ jobs }) => lastRun(jobs, watching))
  if (watching.length === 0) return null

  const failed = watching.reduce((sum, watch) => sum + watch.failed.length, 0)
  const blind = watching.some((watch) => watch.problem !== null)
  const troubled = blind || failed > 0
  const facts = [
    blind ? 'A folder cannot be watched' : `Watching ${count(watching.length, 'folder')}`,
    failed > 0 && `${count(failed, 'file')} failed`,
    last && `last run: ${resultInBrief(last)}`,
  ]
  return (
    <Button
      look="quiet"
      className={troubled ? 'watching danger' : 'watching'}
      icon={troubled ? CircleAlert : FolderSync}
      onPress={() => showJobs('watches')}
    >
      <span className="clip">{facts.filter(Boolean).join(' · ')}</span>
    </Button>
  )
}

/** Shows only while something goes on in the background. */
export function JobsIndicator() {
  const queued = useJobs(({ jobs }) => jobs.filter((job) => !hasEnded(job)).length)
  if (queued === 0) return <Watching />
  return (
    <Button look="quiet" onPress={() => showJobs('history')}>
      <LoaderCircle className="spin" aria-hidden />
      {count(queued, 'job')} under way
    </Button>
  )
}
