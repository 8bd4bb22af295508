import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defaultMapping } from '../../shared/mapping'
import { FIRST_CELLS } from '../../shared/session'
import { createSession, listInputs } from '../engine'
import { madeUpFile } from './made-up-file'

/** The file is then sampled, cut and shown while it is read, as a large one is. */
const BLOCK_SIZE = 1 << 20
/** Enough for V8 to compile the guess and the suggestions. */
const LAYOUTS = 2

/**
 * Opens a made-up file and fetches its first rows, so that the engine's code is compiled before the user's first file
 * needs it. Resolves when nothing of it is left, and never rejects.
 */
export async function rehearse(signal: AbortSignal): Promise<void> {
  const path = join(tmpdir(), `rowan-${randomUUID()}.xml`)
  let finish = () => {}
  const finished = new Promise<void>((resolve) => {
    finish = resolve
  })
  signal.addEventListener('abort', finish)
  const session = createSession(
    (event) => event.type === 'view' && ['ready', 'failed'].includes(event.view.phase) && finish(),
    { blockSize: BLOCK_SIZE },
  )
  try {
    await writeFile(path, madeUpFile(), { flag: 'wx', signal })
    const { inputs } = await listInputs([path], 'xml')
    const mapping = { ...defaultMapping(), tidy: true }
    await session.open({ inputs, mapping, revision: 0 })
    await finished
    for (let turn = 0; turn < LAYOUTS && !signal.aborted; turn++) {
      // A mapping lists its columns after the first edit, as a preset does.
      const { pinned } = await session.describe({ mapping, whole: false })
      await session.describe({ mapping: { ...mapping, columns: pinned.columns }, whole: false })
      await session.page(FIRST_CELLS)
    }
  } catch {
    // Without it the first file only takes a little longer.
  } finally {
    await session.close()
    await rm(path, { force: true }).catch(() => {})
  }
}
