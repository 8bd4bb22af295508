import { Dataset } from '../../../../electron/engine/run/dataset'
import { defaultMapping } from '../../../../shared/mapping'

/** The tree of paths that the survey finds in these inputs, merged. */
export async function surveyFiles(inputs, options = {}) {
  const dataset = new Dataset(inputs, { ...defaultMapping().input, ...options }, { threads: 0 })
  try {
    await dataset.read({})
    return dataset.survey.structure.document
  } finally {
    await dataset.close()
  }
}
