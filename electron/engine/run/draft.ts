import { toProblem } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import type { Shape } from '../plan/shape'
import type { Discovery } from '../rows/discover/discovery'
import type { Dataset } from './dataset'
import { type Discover, discoverIn, type Layout, layOut } from './layout'
import type { Control } from './options'
import { sampleFile } from './sample-file'

/** Any error will come again in its turn. */
async function orNull(make: () => Promise<Layout | null>): Promise<Layout | null> {
  try {
    return await make()
  } catch (error) {
    if (toProblem(error).kind === 'internal') throw error
    return null
  }
}

/**
 * A guess at the layout of one large file, from a sample. Work based on it is done during the survey, and is kept
 * only if the whole file gives the same. Null when there is none worth having. `isThorough` is as for `sampleFile`.
 */
export async function draftLayout(
  dataset: Dataset,
  mapping: Mapping,
  merged: boolean,
  isThorough = false,
): Promise<Layout | null> {
  if (dataset.inputs.length > 1) return null
  return orNull(async () => {
    const survey = await sampleFile(dataset, await dataset.open(0), isThorough)
    return (
      survey &&
      layOut(survey, mapping, merged, (shape, _, spans) => discoverIn(dataset, shape, spans(survey.blocks), {}))
    )
  })
}

/** Lays out all that has been surveyed so far. `discover` may call `search`, which searches all that with the shape. */
export type Revise = (
  discover: (shape: Shape, search: () => Promise<Discovery>) => Promise<Discovery>,
) => Promise<Layout | null>

export function reviser(dataset: Dataset, mapping: Mapping, merged: boolean, { signal }: Control): Revise {
  return (discover) => {
    const { survey } = dataset
    const inSurvey: Discover = (shape, _, spans) =>
      discover(shape, () => discoverIn(dataset, shape, spans(survey.blocks), { signal }))
    return orNull(() => layOut(survey, mapping, merged, inSurvey, { outcomeOnly: true }))
  }
}
