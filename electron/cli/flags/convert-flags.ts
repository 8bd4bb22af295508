import type { MappingFlags } from './mapping-flags'
import type { RunFlags } from './run-flags'

export interface ConvertFlags extends MappingFlags, RunFlags {
  output?: string
  outDir?: string
  member?: string
  query?: string
  savePreset?: string
  force?: boolean
  resume?: boolean
}
