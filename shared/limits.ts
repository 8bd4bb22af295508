const MB = 1024 * 1024

/** Past each of these an input is refused; below them time is linear and memory flat. */
export const LIMITS = {
  depth: 1_000,
  valueBytes: 64 * MB,
  recordBytes: 256 * MB,
  /** libxml2 needs the whole file in memory, and about ten times that to check ids. */
  validatedBytes: 256 * MB,
  validatedBytesWithIds: 64 * MB,
  paths: 100_000,
  columns: 16_384,
  /** Of a list that ids are looked up in, which is held in memory. */
  lookUpEntries: 2_000_000,
  lookUpBytes: 256 * MB,
} as const
