// Runs for each test file. A helper module cannot do this itself, since it is loaded once for files that share a process.
import { afterAll, vi } from 'vitest'
import { removeScratchRoot } from './scratch-root'

afterAll(() => {
  vi.restoreAllMocks()
  removeScratchRoot()
})
