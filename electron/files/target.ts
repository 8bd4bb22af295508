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
    }
  | { stream: NodeJS.WritableStream }
