/** A small conversion is over by then, and so does not pay for loading the module. */
const DELAY_MS = 150

const FLAGS = [
  // Left alone, V8 goes on doubling its space for new objects, and lets old garbage gather: 50 MB more in a long run.
  '--semi-space-growth-factor=1',
  '--heap-growing-percent=30',
  // Node 20 optimises code that has run only briefly, such as the planning of a wide table, and spends a second of the
  // cores' time on it. Later versions wait longer, and have no such flag.
  ...(process.versions.v8.startsWith('11.3.') ? ['--interrupt-budget=2000000'] : []),
]

/** Suits V8 to the conversion of one large file, in which the kernel does nearly all the work. */
export function tuneV8(): void {
  setTimeout(async () => {
    const { setFlagsFromString } = await import('node:v8')
    for (const flag of FLAGS) setFlagsFromString(flag)
  }, DELAY_MS).unref()
}
