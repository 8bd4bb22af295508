import { onTestFinished, vi } from 'vitest'
import { createSession } from '../../../electron/engine'
import { mappingWith } from '../convert-text'
import { inputOf } from '../input/scratch'

/** A session on some content, in small blocks. */
export async function opened(content, changes = {}) {
  const views = []
  const input = inputOf(content)
  const session = createSession(
    (event) => {
      if (event.type === 'view') views.push(event.view)
    },
    { blockSize: 4096 },
  )
  onTestFinished(() => session.close())
  let revision = 1
  const until = (phase) =>
    vi.waitUntil(() => views.findLast((view) => view.phase === phase && view.revision === revision), {
      timeout: 20_000,
      interval: 2,
    })
  await session.open({ inputs: [input], mapping: mappingWith(changes), revision })
  return {
    session,
    views,
    until,
    target: `${input.path}.csv`,
    change: (next) => session.setMapping({ mapping: mappingWith(next), revision: ++revision }),
    rows: async (from, count) =>
      (await session.page({ output: 0, from, count, fromColumn: 0, columnCount: 9, cellLimit: 100 })).rows,
  }
}
