import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defaultMapping } from '../../shared/mapping'
import { createSession, listInputs } from '../engine'

/** Enough for V8 to optimise the kernel, and for the file to be sampled and cut as a large one is. */
const RECORDS = 8000
const BLOCK_SIZE = 128 << 10

function record(n: number): string {
  const tags = '<tag kind="a">x &amp; y</tag>'.repeat(n % 3)
  return `<item id="I${n}"><name>é ${n}</name><day>2020-01-1${n % 9}</day><sum>${n}.5</sum>${tags}</item>\n`
}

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
    const items = Array.from({ length: RECORDS }, (_, n) => record(n)).join('')
    await writeFile(path, `<shop name="s"><items>${items}</items></shop>`, { flag: 'wx', signal })
    const { inputs } = await listInputs([path], 'xml')
    await session.open({ inputs, mapping: { ...defaultMapping(), tidy: true }, revision: 0 })
    await finished
    if (!signal.aborted)
      await session.page({ output: 0, from: 0, count: 64, fromColumn: 0, columnCount: 9, cellLimit: 99 })
  } catch {
    // Without it the first file only takes a little longer.
  } finally {
    await session.close()
    await rm(path, { force: true }).catch(() => {})
  }
}
