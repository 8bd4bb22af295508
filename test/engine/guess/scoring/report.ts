import { readFileSync, writeFileSync } from 'node:fs'
import { WEIGHTS } from '../../../../electron/engine/guess/weights'
import { fitWeights } from './fit-weights'
import { FORMS, judgeAll, missesOf, surveyLabelled } from './labelled-files'

const FOLDS = 5

function printScore(heading, judged, withMisses) {
  const files = judged.length / FORMS.length
  console.log(`\n${heading}`)
  for (const [form, misses] of Object.entries(missesOf(judged))) {
    console.log(`  ${form.padEnd(7)}${files - misses.length} of ${files}`)
    if (withMisses && misses.length > 0) console.log(`         missed: ${misses.join(', ')}`)
  }
}

/** Each file judged with weights that were fitted to the other files. */
function heldOut(judged) {
  const foldOf = (index) => Math.floor(index / FORMS.length) % FOLDS
  return Array.from({ length: FOLDS }, (_, fold) => {
    const weights = fitWeights(judged.filter((_, index) => foldOf(index) !== fold))
    return judgeAll(
      judged.filter((_, index) => foldOf(index) === fold),
      weights,
    )
  }).flat()
}

export async function report({ folder, weightsFile, fit, holdOut }) {
  const cases = await surveyLabelled(folder)
  const weights = fit ? fitWeights(judgeAll(cases)) : WEIGHTS
  if (fit) {
    const lines = Object.entries(weights).map(([name, weight]) => `  ${name}: ${weight},\n`)
    writeFileSync(weightsFile, readFileSync(weightsFile, 'utf8').replace(/(?<=WEIGHTS = \{\r?\n)[^}]*/, lines.join('')))
  }
  const judged = judgeAll(cases, weights)
  printScore('Right guesses:', judged, true)
  if (holdOut) printScore('Right guesses, with weights that were not fitted to the file:', heldOut(judged), false)
}
