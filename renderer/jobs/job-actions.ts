import { ask } from '../app/ask'
import { useMapping } from '../mapping/mapping-store'
import { runnable } from '../mapping/runnable'
import type { OpenFile } from '../session/session-store'
import { openJob, showJob } from './jobs-store'

export async function queueOpenFiles({ label, inputs, many }: OpenFile): Promise<void> {
  const { mapping, preset } = useMapping.getState().present
  const added = await ask('jobs:add', {
    kind: many?.merged ? 'merge' : 'each',
    label,
    inputs: many?.inputs ?? inputs,
    mapping: runnable(mapping),
    presetName: preset?.name ?? null,
  })
  if (added?.value) await showJob(added.value.id)
}

export async function runAgain(id: string): Promise<void> {
  const job = await ask('jobs:run-again', { id })
  if (job?.value) await openJob(job.value.id)
}
