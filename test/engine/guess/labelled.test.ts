import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../../build/paths.mjs'
import { judgeAll, missesOf, surveyLabelled } from './scoring/labelled-files'

/** Lower these when the guess gets better. `npm run guess` names the files that it misses. */
const MOST_MISSES = { one: 195, two: 57, many: 43, long: 19, merged: 38 }

test('the guess keeps its score on the labelled files', { timeout: 600_000 }, async () => {
  const judged = judgeAll(await surveyLabelled(join(root, 'test/engine/guess/labelled')))
  expect(judged.filter(({ form }) => form === 'many').length).toBeGreaterThan(550)
  for (const [form, misses] of Object.entries(missesOf(judged)))
    expect(misses.length, `${form}: ${misses.join(', ')}`).toBeLessThanOrEqual(MOST_MISSES[form])
})
