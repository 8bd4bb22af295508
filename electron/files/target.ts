import type { FolderClaim } from './folder-claim'

/** Where an export goes. */
export type Target =
  | {
      path: string
      /** Covers the files written beside `path` too. */
      overwrite: boolean
      /** Files that may be replaced even without `overwrite`. */
      replaceable?: string[]
      /** Files that must never be replaced: the inputs. */
      protect: string[]
      /** Of the folder that `path` lies in, when many files are written there. */
      claim?: FolderClaim
    }
  | { stream: NodeJS.WritableStream }
