import type { LoadPreview } from './database'
import { type Problem, toProblem } from './errors'
import type { Input } from './input'
import type {
  AppState,
  Arrival,
  MenuCommand,
  Preferences,
  PresetList,
  ReadyMadePreset,
  RecentFile,
  SavedConnections,
  SavedPreset,
} from './ipc-values'
import type { Job, JobEvent, JobRequests, JobSpec } from './jobs'
import type { FirstRows, SessionEvent, SessionRequests } from './session'
import type { Summary } from './summary'
import type { PresetFit } from './table'

/**
 * Views and mappings cross as JSON text. The bridge copies an object field by field, which with thousands of columns
 * stalls the window; it copies a string at once.
 */
type Json = string

/**
 * Everything that the window can ask of the main process. A path in a request must be one that the main process
 * gave out: the window cannot name a file that the user did not drop or pick.
 */
export interface Requests {
  /** Call it once the listeners are on: files named on the command line arrive after it. */
  'app:start'(): AppState
  'app:set-preferences'(change: Partial<Preferences>): void
  'app:show-in-folder'(request: { path: string }): void
  /** Opens an exported file in the program that the system has for it. */
  'app:open-output'(request: { path: string }): void
  'app:copy'(request: { text: string; html?: string }): void

  // Each of these ends in `arrival` events, or in none when its dialog is cancelled.
  'open:dialog'(request: { what: 'files' | 'folder' | 'csv-folder' | 'preset' }): void
  /** Opens the CSV files of a folder or a zip file. */
  'open:csv-files'(request: { path: string }): void
  /** Asks for an XML Schema, and gives its path. */
  'open:schema'(): string | null
  'open:recent'(request: { path: string }): void
  'open:sample'(): void
  'recent:clear'(): void

  /** Replaces the open file, if there is one. After `session:lost`, this reads it again. */
  'session:open'(request: { inputs: Input[]; mapping: Json; revision: number }): void
  'session:set-mapping'(request: { mapping: Json; revision: number }): void
  'session:stop-reading': SessionRequests['stopReading']
  'session:resume-reading': SessionRequests['resumeReading']
  'session:page': SessionRequests['page']
  'session:text': SessionRequests['text']
  'session:source-of-row': SessionRequests['sourceOfRow']
  'session:find': SessionRequests['find']
  'session:next-match': SessionRequests['nextMatch']
  'session:first-match': SessionRequests['firstMatch']
  'session:elsewhere': SessionRequests['elsewhere']
  'session:profile': SessionRequests['profile']
  'session:sum': SessionRequests['sum']
  'session:cancel-scan': SessionRequests['cancelScan']
  'session:elements': SessionRequests['elements']
  'session:fit'(request: { mappings: Json[] }): PresetFit[]
  /** Answers with a `Table`. */
  'session:describe'(request: { mapping: Json; whole: boolean }): Json
  'session:first-rows'(request: { mapping: Json; output: number; count: number }): FirstRows
  /**
   * Asks where to save, exports `mapping` or else the current one, and notes it in the history under `presetName`.
   * Null when the dialog is cancelled. `export:started` comes in between.
   */
  'session:export'(request: { presetName: string | null; mapping?: Json }): Summary | null
  'session:cancel-export': SessionRequests['cancelExport']
  'session:close': SessionRequests['close']

  /** Pairs of a key and its `FileEdits`, the oldest first. */
  'edits:list'(): Json
  /** `key` stands for an input, and `edits` are its `FileEdits`. Null forgets them. */
  'edits:keep'(request: { key: string; edits: Json | null }): void

  'presets:list'(): PresetList
  'presets:ready-made'(): ReadyMadePreset[]
  /** Without `replace`, a name that is taken fails with the remedy `overwrite`. */
  'presets:save'(request: SavedPreset & { replace: boolean }): void
  'presets:rename'(request: { name: string; newName: string }): void
  'presets:delete'(request: { name: string }): void
  /** Asks where to save. The file's path, or null when the dialog is cancelled. */
  'presets:export'(request: SavedPreset): string | null

  'database:list'(): SavedConnections
  /** Null when the dialog is cancelled. */
  'database:pick-file'(request: { isNew: boolean }): string | null
  /** Tests a connection and keeps it. An empty password takes the one that is known. The others take the `location` that it gives. */
  'database:connect'(request: {
    location: string
    password: string
    savesPassword: boolean
  }): Pick<LoadPreview, 'server' | 'encrypted'> & { location: string }
  'database:forget'(request: { location: string }): void
  'database:preview'(
    request: Omit<Parameters<JobRequests['previewLoad']>[0], 'database'> & { location: string },
  ): LoadPreview
  'database:load'(request: Omit<JobSpec, 'output' | 'overwrite'> & { location: string; each: boolean }): Job
  /** Ends in an `arrival`. */
  'database:query'(request: { location: string; query: string }): void

  'jobs:state': JobRequests['state']
  /** Asks for the file or the folder to write to, and queues the job. Null when the dialog is cancelled. */
  'jobs:add'(request: Omit<JobSpec, 'output' | 'overwrite'> & { kind: 'merge' | 'each' }): Job | null
  'jobs:files': JobRequests['files']
  'jobs:cancel': JobRequests['cancel']
  'jobs:resume': JobRequests['resume']
  /** Asks first if an output has changed since the job wrote it. Null when the user declines. */
  'jobs:run-again'(request: { id: string }): Job | null
  'jobs:remove': JobRequests['remove']
  'jobs:clear-history': JobRequests['clearHistory']
  /** For the two folders of `jobs:add-watch`. Null when the dialog is cancelled. */
  'jobs:pick-folder'(request: { purpose: 'watch' | 'output' }): string | null
  'jobs:add-watch': JobRequests['addWatch']
  'jobs:pause-watch': JobRequests['pauseWatch']
  'jobs:remove-watch': JobRequests['removeWatch']
}

/** Everything that the main process tells the window. */
export interface Events {
  arrival: Arrival
  menu: MenuCommand
  'recent:changed': RecentFile[]
  'presets:changed': PresetList
  'preferences:changed': Preferences
  /** A `SessionView`. */
  'session:view': Json
  'session:progress': Extract<SessionEvent, { type: 'progress' }>
  'session:scan': Extract<SessionEvent, { type: 'scan' }>
  /**
   * The worker died, or was stopped because it did not answer. Requests under way fail with the same problem. The
   * next `session:set-mapping` or `session:open` reads the file in a new worker.
   */
  'session:lost': Problem
  'export:started': { target: string }
  /** The user chose a SQLite file to export to, and would rather add to it than replace it. */
  'export:add-instead': { path: string }
  jobs: JobEvent
}

export type Channel = keyof Requests
export type Payload<C extends Channel> = Parameters<Requests[C]>
export type Answer<C extends Channel> = Awaited<ReturnType<Requests[C]>>

/** A thrown error loses its fields on the way to the window, so failure is a value. */
export type Result<T> = { ok: true; value: T } | { ok: false; problem: Problem }

export async function resultOf<T>(work: () => T | Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, problem: toProblem(error) }
  }
}

/** `window.rowan`. */
export interface Bridge {
  invoke<C extends Channel>(channel: C, ...payload: Payload<C>): Promise<Result<Answer<C>>>
  /** Returns the function that takes the listener off again. */
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): () => void
  /** Takes `[...event.dataTransfer.files]`, and ends in `arrival` events. */
  drop(files: File[]): Promise<Result<void>>
}

/** Electron's channels under all of the above. Only the preload script can put a path on `drop`. */
export const WIRE = { request: 'rowan:request', event: 'rowan:event', drop: 'rowan:drop' } as const

declare global {
  interface Window {
    rowan: Bridge
  }
}
