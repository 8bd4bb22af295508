import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

/** The folders whose tests keep nothing in the modules that they load. Those of the window have global stores. */
const STATELESS = /^test\/(cli|docs|engine|jobs|ready-made|released|shared)\//
/** What would outlast a test file, or depends on the threads that earlier ones have left. */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock|stub|useFakeTimers)|process\.env\.\w+ = |HelperThread|worker_threads/

const folder = join(import.meta.dirname, 'test')
const files = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
// Starting a process and loading the engine takes longer than most files' tests, so files share one where they can.
const sharing = files.filter(
  (file) => STATELESS.test(file) && !NEEDS_OWN_PROCESS.test(readFileSync(join(folder, '..', file), 'utf8')),
)

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // By default one core is left idle, which is half of a small CI machine.
    maxWorkers: '100%',
    setupFiles: ['test/after-each-file.ts'],
    projects: [
      { extends: true, test: { name: 'alone', include: ['test/**/*.test.ts'], exclude: sharing } },
      { extends: true, test: { name: 'sharing', include: sharing, isolate: false } },
    ],
  },
})
