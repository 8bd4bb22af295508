import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../../build/paths.mjs'
import { judgeAll, missesOf, surveyLabelled } from './scoring/labelled-files'

// Scripts rely on the guess, so every change to the list of misses is to be looked at. `-u` writes the list again.
test('the guess misses only the labelled files that it is known to miss', { timeout: 600_000 }, async () => {
  const judged = judgeAll(await surveyLabelled(join(root, 'test/engine/guess/labelled')))
  expect(judged.filter(({ form }) => form === 'many').length).toBeGreaterThan(600)
  const formsMissed = new Map()
  for (const [form, names] of Object.entries(missesOf(judged)))
    for (const name of names) formsMissed.set(name, [...(formsMissed.get(name) ?? []), form])
  const lines = [...formsMissed].map(([name, forms]) => `${name}: ${forms.join(' ')}\n`)
  await expect(lines.sort().join('')).toMatchFileSnapshot('known-misses.txt')
})
