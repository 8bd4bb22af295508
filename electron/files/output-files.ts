import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { createNamer, startOf } from '../../shared/unique-names'
import { type FileTarget, findDestination } from './destination'
import { outputError } from './faults'
import { PendingFile } from './pending-file'
import { putInPlace, type WhenHeld } from './put-in-place'
import { type DirectSink, openDeviceSink, type Sink, streamSink } from './sinks'
import type { Target } from './target'

export interface WorkFiles {
  temporary: string
  /** Appends to `temporary`. */
  sink: Sink
  scratch: string
  /** What a message about a fault in them should name. */
  shownPath: string
}

/** All that one export writes. Every format goes through this, and so has the same guarantees. */
export interface OutputFiles {
  /** Saves a further file beside the output (`out.csv` and `dropped.xml` give `out.dropped.xml`); null for a stream. */
  attach(suffix: string, content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<string | null>
  /** Leaves the old output as it was, and nothing else. Safe to call at any time, and twice. */
  abort(): Promise<void>
  readonly main: Sink
  /**
   * For a format that cannot be written from start to end. `finish` delivers `temporary` as the main output if it was
   * filled in place of `main`; `scratch` is free for any use. Both are removed however the run ends. They lie in
   * the system's temporary folder when a path beside the output would have more than `mostPathBytes`.
   */
  workFiles(mostPathBytes?: number): Promise<WorkFiles>
  /** `out.csv` and `line` give `out.line.csv`. Null for a stream or device, which has no "beside". */
  openForTable(name: string): Promise<Sink | null>
  /** Puts everything in place, and returns the tables' files with the main one first. A failure aborts. */
  finish(whenHeld?: WhenHeld): Promise<string[]>
}

export async function openOutputFiles(target: Target): Promise<OutputFiles> {
  if ('stream' in target) return directOutput(streamSink(target.stream))
  const destination = findDestination(target)
  if (destination.kind !== 'file') return directOutput(await openDeviceSink(target.path, destination))
  return fileOutput(target, await PendingFile.open(target, destination))
}

/** Work files in the system's temporary folder, for an output that cannot have them beside it. */
function standInFor(sink: Sink) {
  let file: Promise<PendingFile> | undefined
  return {
    async workFiles(): Promise<WorkFiles> {
      file ??= openInTemporaryFolder()
      return workFilesOf(await file)
    },
    async deliver(): Promise<void> {
      const filled = file && fs.createReadStream((await file).lock.paths.temporary, { highWaterMark: 1 << 20 })
      for await (const bytes of filled ?? []) await sink.write(bytes)
    },
    release: async () => (await file?.catch(() => null))?.release(),
  }
}

function directOutput(sink: DirectSink): OutputFiles {
  const standIn = standInFor(sink)

  async function abort(): Promise<void> {
    sink.close()
    await standIn.release()
  }

  return {
    main: sink,
    openForTable: async () => null,
    attach: async () => null,
    abort,
    workFiles: standIn.workFiles,
    async finish() {
      try {
        await standIn.deliver()
        return []
      } finally {
        await abort()
      }
    },
  }
}

/** It is never put in place. The mode keeps other users of that folder out. */
function openInTemporaryFolder(): Promise<PendingFile> {
  const path = join(tmpdir(), `rowan-output-${Math.random().toString(36).slice(2)}`)
  const old = { mode: 0o600, uid: -1, gid: -1 }
  return PendingFile.open({ path, overwrite: false, protect: [] }, { kind: 'file', realPath: path, old })
}

function workFilesOf(file: PendingFile): WorkFiles {
  return { ...file.lock.paths, sink: file, shownPath: file.target.path }
}

function fileOutput(target: FileTarget, main: PendingFile): OutputFiles {
  const files = [main]
  const standIn = standInFor(main)
  const tablePaths = [target.path]
  const extension = extname(target.path)
  const stem = target.path.slice(0, target.path.length - extension.length)
  const uniqueName = createNamer()
  let released: Promise<unknown> | undefined
  let hasWorkFiles = false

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
    released ??= Promise.all([...files, standIn].map((file) => file.release()))
    await released
  }

  return {
    main,
    async workFiles(mostPathBytes = Number.POSITIVE_INFINITY) {
      hasWorkFiles = true
      return Buffer.byteLength(main.lock.paths.temporary) > mostPathBytes ? standIn.workFiles() : workFilesOf(main)
    },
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
    async finish(whenHeld = 'keep-beside') {
      try {
        await standIn.deliver()
        await putInPlace(files, whenHeld)
        // A lone file has had no backup.
        if (files.length === 1 && !hasWorkFiles) released ??= main.release(true)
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
