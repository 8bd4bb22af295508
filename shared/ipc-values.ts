import type { Problem } from './errors'
import type { Input } from './input'
import type { Mapping, OutputOptions } from './mapping'
import type { Notice } from './notices'

/** What a drop, a dialog, the menu or the command line turned out to hold. A mixed drop makes one of each kind. */
export type Arrival =
  | { kind: 'input'; input: Input; notices: Notice[] }
  /** Several files, a folder or a zip file. `label` names them together; `paths` are as dropped or picked. */
  | { kind: 'inputs'; inputs: Input[]; label: string; paths: string[]; notices: Notice[]; format: 'xml' | 'csv' }
  /** It has been added to the saved presets. */
  | { kind: 'preset'; preset: SavedPreset }
  | { kind: 'problem'; problem: Problem }

export interface SavedPreset {
  /** Unique among the saved presets, whatever the case. */
  name: string
  mapping: Mapping
}

/** One that comes with Rowan. */
export interface ReadyMadePreset extends SavedPreset {
  /** What `--preset` takes. */
  id: string
  description?: string
}

export interface PresetList {
  /** By name. */
  presets: SavedPreset[]
  /** Saved presets that are damaged or from a newer Rowan. They can be deleted, and are never overwritten. */
  unreadable: { name: string; problem: Problem }[]
}

export interface SavedConnections {
  /** The latest first. `hasPassword`: Rowan knows one, saved or not. The window is never told it. */
  connections: { location: string; hasPassword: boolean; isSaved: boolean }[]
  canSavePasswords: boolean
}

export interface RecentFile {
  path: string
  name: string
  folder: string
}

/** The work done on one input, as it is kept between runs. */
export interface FileEdits {
  /** With every table that was worked on, ticked or not. */
  mapping: Mapping
  /** Indexes in `tablesOf(mapping)`. */
  shown: number
  ticked: number[]
  /** The ids of the suggestions that are declined for every table. */
  declined: string[]
  preset: SavedPreset | null
}

export interface Preferences {
  theme: 'system' | 'light' | 'dark'
  /** The export options last used, which the next file starts with. */
  output: OutputOptions
  /** In CSS pixels; null until the user drags it. */
  sidebarWidth: number | null
}

export interface AppState {
  version: string
  platform: 'mac' | 'windows' | 'linux'
  preferences: Preferences
  recent: RecentFile[]
  /** Stored files that could not be read, and were left as they are. */
  problems: Problem[]
}

/** Menu items that the window carries out. Opening files is done by the main process, and ends in an `arrival`. */
export type MenuCommand =
  | 'close-file'
  | 'choose-schema'
  | 'open-query'
  | 'export'
  | 'undo'
  | 'redo'
  | 'find'
  | 'find-next'
  | 'find-previous'
  | 'find-column'
  | 'go-to-row'
  | 'add-filter'
  | 'copy-as-command'
  | 'save-preset'
  | 'show-presets'
  | 'show-table'
  | 'show-text'
  | 'show-xml'
  | 'show-history'
  | 'show-watches'
