import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defaultMapping } from '../../shared/mapping'
import { createSession, listInputs } from '../engine'

/** Enough for V8 to optimise the kernel, and for the file to be sampled and cut as a large one is. */
const RECORDS = 8000
const GROUP = 500
const BLOCK_SIZE = 128 << 10
/** Enough for V8 to compile the guess and the suggestions. */
const LAYOUTS = 8

function record(n: number): string {
  const tags = `<tag kind="k${n % 50}">x &amp; y</tag>`.repeat(n % 4)
  const note = '<note><![CDATA[A few <b>more</b> words]]></note>'
  return `<item id="I${n}"><name>é ${n}</name><day>2020-01-1${n % 9}</day><sum>${n}.5</sum>${tags}${note}</item>\n`
}

function madeUpFile(): string {
  const group = (n: number) => Array.from({ length: GROUP }, (_, at) => record(n * GROUP + at)).join('')
  const groups = Array.from({ length: RECORDS / GROUP }, (_, n) => `<group id="G${n}">${group(n)}</group>`)
  return `<?xml version="1.0"?><shop name="s">${groups.join('')}</shop>`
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
    await writeFile(path, madeUpFile(), { flag: 'wx', signal })
    const { inputs } = await listInputs([path], 'xml')
    const mapping = { ...defaultMapping(), tidy: true }
    await session.open({ inputs, mapping, revision: 0 })
    await finished
    for (let turn = 0; turn < LAYOUTS && !signal.aborted; turn++) {
      await session.describe({ mapping, whole: false })
      await session.page({ output: 0, from: 0, count: 64, fromColumn: 0, columnCount: 9, cellLimit: 99 })
    }
  } catch {
    // Without it the first file only takes a little longer.
  } finally {
    await session.close()
    await rm(path, { force: true }).catch(() => {})
  }
}
