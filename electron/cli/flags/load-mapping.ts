import { hasCsvName } from '../../../shared/csv-input'
import { defaultMapping, type Mapping, type OutputFormat } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { applyFlags } from './apply-flags'
import { withDatabaseFlags } from './database-flags'
import type { MappingFlags } from './mapping-flags'

/** The mapping that a command's preset and flags describe together. `files` are the inputs as they were typed. */
export async function loadMapping(
  flags: MappingFlags,
  files: string[] = [],
): Promise<{ mapping: Mapping; notices: Notice[]; presetLoads?: boolean; presetName?: string }> {
  if (flags.preset === undefined) return { mapping: applyFlags(defaultMapping(), flags), notices: [] }
  const { readPresetNamed } = await import('../../jobs/ready-made-presets')
  const { mapping: saved, name: presetName } = await readPresetNamed(flags.preset)
  const isCsv = flags.inputFormat ? flags.inputFormat === 'csv' : files.length > 0 && files.every(hasCsvName)
  if (isCsv && flags.format === 'xml') {
    const { isReversible, reversePreset } = await import('../../../shared/reverse-preset')
    const reversed = isReversible(saved) ? reversePreset(saved) : null
    if (reversed) return { mapping: applyFlags(reversed.mapping, flags), notices: [reversed.notice] }
  }
  const mapping = applyFlags(saved, flags)
  return {
    mapping,
    notices: idleFlagNotices(mapping, flags),
    presetLoads: saved.output.format === 'database',
    presetName,
  }
}

/** The same for a command that writes, where `-o` has a say in the format. */
export async function loadOutputMapping(flags: MappingFlags, formatOfOutput?: OutputFormat, files?: string[]) {
  const {
    mapping,
    notices,
    presetLoads = false,
    presetName = null,
  } = await loadMapping({ ...flags, format: flags.format ?? formatOfOutput }, files)
  return { mapping: withDatabaseFlags(mapping, flags, presetLoads), notices, presetName }
}

/** These flags shape the automatic columns, and a saved preset lets none in. */
function idleFlagNotices(mapping: Mapping, given: MappingFlags): Notice[] {
  const flags = { ...(given.earlierTables[0] ?? given), names: given.names }
  const isListed = (name: string) => flags.listed.some((flag) => flag.name === name)
  if (mapping.otherColumns === 'add' || flags.otherColumns || isListed('column')) return []
  const idle = (['parents', 'names', 'repeats'] as const).filter((name) => flags[name] !== undefined)
  return idle.map((name) => ({
    code: 'preset-fixes-columns',
    message: `The preset fixes its columns, so --${name} adds and renames none. --other-columns add lets new ones in.`,
  }))
}
