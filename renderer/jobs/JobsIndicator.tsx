import { CircleAlert, FolderSync, LoaderCircle } from 'lucide-react'
import { hasEnded } from '../../shared/jobs'
import { count } from '../../shared/wording'
import { Button } from '../controls/Button'
import { showJobs, useJobs } from './jobs-store'

/** Shows only while something goes on in the background. */
export function JobsIndicator() {
  const queued = useJobs(({ jobs }) => jobs.filter((job) => !hasEnded(job)).length)
  const watching = useJobs(({ watches }) => watches.filter((watch) => !watch.paused).length)
  const troubled = useJobs(({ watches }) => watches.some((watch) => watch.problem !== null))

  if (queued > 0) {
    return (
      <Button look="quiet" onPress={() => showJobs('history')}>
        <LoaderCircle className="spin" aria-hidden />
        {count(queued, 'job')} under way
      </Button>
    )
  }
  return (
    watching > 0 && (
      <Button
        look="quiet"
        className={troubled ? 'danger' : ''}
        icon={troubled ? CircleAlert : FolderSync}
        onPress={() => showJobs('watches')}
      >
        {troubled ? 'A folder cannot be watched' : `Watching ${count(watching, 'folder')}`}
      </Button>
    )
  )
}
