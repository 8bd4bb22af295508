import { Dataset } from '../../../../electron/engine/run/dataset'
import { surveyInputs } from '../../../../electron/engine/run/survey-pass'
import { defaultMapping } from '../../../../shared/mapping'

/** The tree of paths that the survey finds in these inputs, merged. */
export async function surveyFiles(inputs, options = {}) {
  const dataset = new Dataset(inputs, { ...defaultMapping().input, ...options }, { threads: 0 })
  try {
    await surveyInputs(dataset, {})
    return dataset.survey.structure.document
  } finally {
    await dataset.close()
  }
}
