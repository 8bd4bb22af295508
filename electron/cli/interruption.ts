const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** Work that has not stopped by then, such as a read of standard input, is not waited for. */
const PATIENCE_MS = 1500

/**
 * Runs `work` with a signal that Ctrl-C and its kin abort. Rowan then calls `onStopped` and ends, by way of `exit`
 * so that temporary files and locks are removed.
 */
export async function interruptible(
  work: (signal: AbortSignal) => Promise<void>,
  { onStopped, isNormalEnd = false }: { onStopped?: () => void; isNormalEnd?: boolean } = {},
): Promise<void> {
  const controller = new AbortController()
  let received: NodeJS.Signals | undefined

  function end(signal: NodeJS.Signals): never {
    onStopped?.()
    for (const name of SIGNALS) process.removeListener(name, onSignal)
    // A shell goes on with its loop or script unless the command has died of the signal itself.
    if (!isNormalEnd && process.platform !== 'win32') process.once('exit', () => process.kill(process.pid, signal))
    process.exit(isNormalEnd ? 0 : 130)
  }

  function onSignal(signal: NodeJS.Signals): void {
    if (received) end(received)
    received = signal
    controller.abort()
    setTimeout(end, PATIENCE_MS, signal)
  }

  for (const name of SIGNALS) process.on(name, onSignal)
  try {
    await work(controller.signal)
  } finally {
    if (received) end(received)
  }
}
