import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Job } from '../../../shared/jobs'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { Ledger, stampOf } from '../batch/ledger'
import { outputStems } from '../batch/output-names'
import type { History } from './history'
import { type Stamps, unchangedPaths } from './output-stamps'

interface Outputs {
  /** Where a further run will write, as far as that is known beforehand. */
  paths: string[]
  stamps: Stamps
}

export async function outputsOf(history: History, job: Job): Promise<Outputs> {
  const { spec, files, stamps } = history.details(job.id)
  const { output, inputs, mapping } = spec
  if (output.kind === 'database') return { paths: [], stamps: [] }
  if (output.kind !== 'each') return { paths: [output.path, ...stamps.map(([path]) => path)], stamps }

  const { entries } = await Ledger.open(history.ledgerPath(job))
  const names = inputs.map((input) => input.name)
  const written: Stamps = names
    .flatMap((name) => entries.get(name)?.done?.outputs ?? [])
    .map(([name, stamp]) => [join(output.folder, name), stamp])
  const stems = outputStems(names, mapping, new Map([...entries].map(([name, entry]) => [name, entry.stem])))
  const [extension] = OUTPUT_FORMATS[mapping.output.format].extensions
  const paths = [
    ...names.map((name) => join(output.folder, `${stems.get(name)}.${extension}`)),
    ...written.map(([path]) => path),
    ...files.flatMap(({ problem }) => (problem?.remedy?.action === 'overwrite' && problem.file) || []),
  ]
  return { paths, stamps: written }
}

/** The files that running a job again would replace, and that are not as it left them. */
export async function changedOutputs(history: History, job: Job): Promise<string[]> {
  const { paths, stamps } = await outputsOf(history, job)
  const own = new Set(unchangedPaths([...stamps, ...(await stampsOfLatestRun(history, job))]))
  return [...new Set(paths)].filter((path) => !own.has(path) && stampOf(path) !== '')
}

/** Running a job again makes a new job, whose work is no reason to ask about the old one's outputs. */
async function stampsOfLatestRun(history: History, job: Job): Promise<Stamps> {
  const latest = history.newestFirst().find(({ output, outcome }) => outcome && isDeepStrictEqual(output, job.output))
  if (!latest || latest.id === job.id) return []
  const [asked, later] = [job, latest].map(({ id }) => history.details(id).spec)
  const isRerun = isDeepStrictEqual([asked.inputs, asked.mapping], [later.inputs, later.mapping])
  return isRerun ? (await outputsOf(history, latest)).stamps : []
}
