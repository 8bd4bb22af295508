import { parentPort } from 'node:worker_threads'
import { runProgram } from './program'

// A batch of many small files starts this same script in further threads.
const port = parentPort
if (port) void import('../jobs/batch/file-thread').then(({ serveFiles }) => serveFiles(port))
else runProgram()
