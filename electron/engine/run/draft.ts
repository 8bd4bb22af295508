import { toProblem } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import type { Dataset } from './dataset'
import { discoverIn, type Layout, layOut } from './layout'
import { sampleFile } from './sample-file'

/**
 * A guess at the layout of one large file, from a sample. Work based on it is done during the survey, and is kept
 * only if the whole file gives the same. Null when there is none worth having: any error will come again in its turn.
 */
export async function draftLayout(dataset: Dataset, mapping: Mapping, merged: boolean): Promise<Layout | null> {
  if (dataset.inputs.length > 1) return null
  try {
    const survey = await sampleFile(dataset, await dataset.open(0))
    return (
      survey &&
      (await layOut(survey, mapping, merged, (shape, _, spans) => discoverIn(dataset, shape, spans(survey.blocks), {})))
    )
  } catch (error) {
    if (toProblem(error).kind === 'internal') throw error
    return null
  }
}
