import { join } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import type { JobEvent } from '../../shared/jobs'
import { giveWayToWindow } from './give-way'
import type { Service, SessionNews } from './messages'
import { serve } from './serve'
import { createSessionService } from './session-service'

if (!parentPort) throw new Error('This script runs in a worker thread.')

/** Undefined in the further threads that a job starts for a batch of small files. */
const service: Service | undefined = workerData
const options = { threadScript: join(__dirname, 'thread.js') }

// A session does so once the window has its first rows.
if (service?.name !== 'session') giveWayToWindow()

if (!service) {
  const port = parentPort
  void import('../jobs/batch/file-thread').then(({ serveFiles }) => serveFiles(port))
} else if (service.name === 'session') {
  void serve<SessionNews>(parentPort, (emit) => createSessionService(emit, options))
} else {
  const jobOptions = { ...options, fileThreadScript: __filename }
  void serve<JobEvent>(parentPort, async (emit) =>
    (await import('../jobs')).createJobs(service.folder, emit, jobOptions, service.passwords),
  )
}
