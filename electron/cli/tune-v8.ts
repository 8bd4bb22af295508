const SETTLED_MS = 2000

async function setFlag(flag: string): Promise<void> {
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString(flag)
}

/** Suits V8 to a long conversion. The timers keep a short one from paying for it. */
export function tuneV8(): void {
  // Node 20 optimises code that has run only briefly, such as the planning of a wide table, and spends a second of the
  // cores' time on it. Later versions wait longer, and have no such flag.
  if (process.versions.v8.startsWith('11.3.')) setTimeout(setFlag, 50, '--interrupt-budget=2000000').unref()
  // Left alone, V8 goes on doubling its space for new objects, and a long run takes 20 MB more than a short one.
  setTimeout(setFlag, SETTLED_MS, '--semi-space-growth-factor=1').unref()
}
