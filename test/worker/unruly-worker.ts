// A worker that misbehaves on demand: a mapping's record, or a job's label or id, says how.
import { writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parentPort, threadId } from 'node:worker_threads'
import { openOutputFiles } from '../../electron/files/output-files'
import { serve } from '../../electron/worker/serve'

function obey(order) {
  if (order === 'stick') /^(a+)+$/.test(`${'a'.repeat(80)}!`)
  if (order === 'die') throw new Error('broken')
}

serve(parentPort, (emit) => {
  let current = null
  async function show({ mapping }) {
    current = mapping
    writeFileSync(join(tmpdir(), 'copy.xml'), '')
    emit({ type: 'view', view: { record: mapping.record, threadId, temp: tmpdir() } })
    setImmediate(obey, mapping.record)
  }
  return {
    open: show,
    setMapping: show,
    page: async () => ({}),
    async export({ target }) {
      await openOutputFiles({ path: target, overwrite: true, protect: [] })
      emit({ type: 'progress' })
      obey(current.record === 'wait' ? await new Promise(() => {}) : 'stick')
    },
    cancelExport: async () => {},
    close: async () => current?.record !== 'heavy',
    state: async () => ({ jobs: [{ threadId }], watches: [] }),
    add: async ({ label }) => void setImmediate(obey, label),
    cancel: async ({ id }) => obey(id),
  }
})
