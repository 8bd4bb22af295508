import { join } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import type { JobEvent } from '../../shared/jobs'
import type { SessionEvent } from '../../shared/session'
import { createSession } from '../engine'
import { listInputs } from '../engine/input/list-inputs'
import type { Service, SessionService } from './messages'
import { serve } from './serve'

if (!parentPort) throw new Error('This script runs in a worker thread.')

const service: Service = workerData
const options = { threadScript: join(__dirname, 'thread.js') }

if (service.name === 'session') {
  void serve<SessionEvent>(
    parentPort,
    (emit): SessionService => Object.assign(createSession(emit, options), { list: listInputs }),
  )
} else {
  void serve<JobEvent>(parentPort, async (emit) => (await import('../jobs')).createJobs(service.folder, emit, options))
}
