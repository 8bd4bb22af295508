// Once a flag has changed, V8 refuses all saved bytecode, and compiles every further module of Node's and of Rowan's
// from its source. So flags are set late, and never for a small file.
import { statSync } from 'node:fs'
import type { Input } from '../../shared/input'

const SMALL_BYTES = 64 * 1024
const DELAY_MS = 150
/** By then the threads of a batch have loaded their bytecode. */
const BATCH_DELAY_MS = 300

/** Left alone, V8 goes on doubling its space for new objects, and lets old garbage gather: 50 MB more in a long run. */
const LESS_MEMORY = ['--semi-space-growth-factor=1', '--heap-growing-percent=30']
const IS_NODE_20 = process.versions.v8.startsWith('11.3.')
/**
 * Node 20 optimises code that has run only briefly, such as the planning of a wide table, and spends seconds of the
 * cores' time on it. Later versions wait longer, and have no such flag.
 */
const LESS_OPTIMISING = IS_NODE_20 ? ['--interrupt-budget=2000000'] : []
/** A batch runs hundreds of functions often and none for long, so it is better to optimise many of them a little. */
const LIGHT_OPTIMISING = IS_NODE_20 ? ['--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=100'] : []

function setLater(flags: string[], delay: number): void {
  setTimeout(async () => {
    const { setFlagsFromString } = await import('node:v8')
    for (const flag of flags) setFlagsFromString(flag)
  }, delay).unref()
}

function isSmall({ path, query }: Input): boolean {
  try {
    return query === undefined && statSync(path).size < SMALL_BYTES
  } catch {
    return true
  }
}

/** Suits V8 to the conversion of one large file, in which the kernel does nearly all the work. */
export function tuneV8(input: Input): void {
  if (!isSmall(input)) setLater([...LESS_MEMORY, ...LESS_OPTIMISING], DELAY_MS)
}

/** The same for a batch with one output each, which makes too many short-lived objects to do with less space. */
export function tuneV8ForBatch(): void {
  setLater(['--heap-growing-percent=50', ...LIGHT_OPTIMISING], BATCH_DELAY_MS)
}
