/** One XML document to read: a file, plain or gzipped, or a member of a zip file. */
export interface Input {
  /** An absolute path. */
  path: string
  /** The entry's name, when `path` is a zip file. */
  member?: string
  /** The input is the result of this query, and `path` is a `Database.location`. It is never one of several. */
  query?: string
  /** What messages and the `source_file` column call it. */
  name: string
}
