import fs from 'node:fs'

interface Flush {
  done: Promise<void>
  /** For all who asked while this one was under way. */
  next?: Promise<void>
}

const underWay = new Map<string, Flush>()

/**
 * Makes the renames in a folder so far outlast a power cut. A flush that has begun may have missed the latest, so the
 * outputs of a batch that are put in place meanwhile share the one after it.
 */
export function flushFolder(folder: string): Promise<void> {
  const current = underWay.get(folder)
  if (!current) return begin(folder)
  current.next ??= current.done.then(() => begin(folder))
  return current.next
}

function begin(folder: string): Promise<void> {
  const flush: Flush = {
    done: flushNow(folder).then(() => {
      if (!flush.next) underWay.delete(folder)
    }),
  }
  underWay.set(folder, flush)
  return flush.done
}

/** Windows and some network drives cannot flush a folder, and its files are in place regardless. */
async function flushNow(folder: string): Promise<void> {
  try {
    const fd = fs.openSync(folder, 'r')
    await new Promise((resolve) => fs.fsync(fd, resolve))
    fs.closeSync(fd)
  } catch {}
}
