import { extname } from 'node:path'
import type { Target, Writer } from '../format'
import { createNamer, startOf } from '../unique-names'
import { type FileTarget, findDestination } from './destination'
import { outputError } from './faults'
import { PendingFile } from './pending-file'
import { putInPlace } from './put-in-place'
import { type DirectSink, openDeviceSink, type Sink, streamSink } from './sinks'

/** All that one export writes. Every format goes through this, and so has the same guarantees. */
export interface OutputFiles extends Pick<Writer, 'attach' | 'abort'> {
  readonly main: Sink
  /** The hidden files behind `main`; null for a stream or device. */
  readonly paths: { temporary: string; scratch: string } | null
  /** `out.csv` and `line` give `out.line.csv`. Null for a stream or device, which has no "beside". */
  openForTable(name: string): Promise<Sink | null>
  /** Puts everything in place, and returns the tables' files with the main one first. A failure aborts. */
  finish(): Promise<string[]>
}

export async function openOutputFiles(target: Target): Promise<OutputFiles> {
  if ('stream' in target) return directOutput(streamSink(target.stream))
  const destination = findDestination(target)
  if (destination.kind !== 'file') return directOutput(await openDeviceSink(target.path, destination))
  return fileOutput(target, await PendingFile.open(target, destination))
}

function directOutput(sink: DirectSink): OutputFiles {
  return {
    main: sink,
    paths: null,
    openForTable: async () => null,
    attach: async () => null,
    abort: async () => sink.close(),
    async finish() {
      sink.close()
      return []
    },
  }
}

function fileOutput(target: FileTarget, main: PendingFile): OutputFiles {
  const files = [main]
  const tablePaths = [target.path]
  const extension = extname(target.path)
  const stem = target.path.slice(0, target.path.length - extension.length)
  const uniqueName = createNamer((name, count) => `${name}_${count}`)
  let released: Promise<unknown> | undefined

  async function openBeside(suffix: string): Promise<PendingFile> {
    const beside = { ...target, path: `${stem}.${suffix}` }
    const destination = findDestination(beside)
    if (destination.kind !== 'file') throw outputError(beside.path, `${beside.path} exists and is not a plain file.`)
    const file = await PendingFile.open(beside, destination)
    files.push(file)
    // An abort that came while it was being opened has missed it.
    if (released) await file.release()
    return file
  }

  async function abort(): Promise<void> {
    released ??= Promise.all(files.map((file) => file.release()))
    await released
  }

  return {
    main,
    paths: main.lock.paths,
    abort,
    async openForTable(name) {
      const file = await openBeside(uniqueName(safeInFileName(name)) + extension)
      tablePaths.push(file.target.path)
      return file
    },
    async attach(suffix, content) {
      const file = await openBeside(suffix)
      for await (const bytes of content) await file.write(bytes)
      return file.target.path
    },
    async finish() {
      try {
        await putInPlace(files)
        return tablePaths
      } finally {
        await abort()
      }
    },
  }
}

/** A table's name comes from the XML, so it is kept to what every system allows and what cannot leave the folder. */
function safeInFileName(name: string): string {
  return startOf(name.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_'), 60) || 'table'
}
