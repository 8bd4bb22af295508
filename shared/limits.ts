const MB = 1024 * 1024

/** Past each of these an input is refused; below them time is linear and memory flat. */
export const LIMITS = {
  depth: 1_000,
  valueBytes: 64 * MB,
  recordBytes: 256 * MB,
  paths: 100_000,
  columns: 16_384,
} as const
