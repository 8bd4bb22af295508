import { ask } from '../app/ask'
import { useMapping } from '../mapping/mapping-store'
import type { OpenFile } from '../session/session-store'
import { mappingToExport } from '../tables/table-actions'
import { openJob, showJob } from './jobs-store'

export async function queueOpenFiles({ label, inputs, many }: OpenFile): Promise<void> {
  const { preset } = useMapping.getState().present
  const mapping = mappingToExport()
  if (!mapping) return
  const added = await ask('jobs:add', {
    kind: many?.merged ? 'merge' : 'each',
    label,
    inputs: many?.inputs ?? inputs,
    mapping,
    presetName: preset?.name ?? null,
  })
  if (added?.value) await showJob(added.value.id)
}

export async function runAgain(id: string): Promise<void> {
  const job = await ask('jobs:run-again', { id })
  if (job?.value) await openJob(job.value.id)
}
