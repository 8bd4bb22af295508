import { Script } from 'node:vm'
import { isMainThread } from 'node:worker_threads'
import { RowanError, usageError } from '../../../shared/errors'

const SECONDS = 20

/** Runs code that tries a user's pattern or formula, which can take for ever, so that Ctrl-C or the clock can stop it. */
export function withTimeLimit<T>(run: () => T, suspect: string): T {
  const key = Symbol.for('rowan.withTimeLimit')
  Object.assign(globalThis, { [key]: run })
  try {
    const script = new Script(`globalThis[Symbol.for('${key.description}')]()`)
    return script.runInThisContext({ timeout: SECONDS * 1000, breakOnSigint: isMainThread })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
      // The interruption used the signal up, and its handlers must still hear of it.
      process.emit('SIGINT', 'SIGINT')
      throw new RowanError({ kind: 'cancelled', message: 'Cancelled.' })
    }
    if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw usageError(
      `${suspect} is too slow: it spent ${SECONDS} seconds on a few rows. A repeat inside a repeat, as in (a+)+, is the usual cause.`,
    )
  } finally {
    Reflect.deleteProperty(globalThis, key)
  }
}
