import { expect, test } from 'vitest'
import { scoreFile } from '../../../electron/engine/guess/guess-record'
import { Dataset } from '../../../electron/engine/run/dataset'
import { surveyInputs } from '../../../electron/engine/run/survey-pass'
import { defaultMapping } from '../../../shared/mapping'
import { inputOf } from '../input/scratch'
import { list } from './inspect-text'

test('a survey is scored once for as long as it is unchanged, and again when it has grown', async () => {
  const xml = `<shop>${list(20, 'shelf', 'code room')}${list(400, 'book', 'id title author price')}</shop>`
  const dataset = new Dataset([inputOf(xml, 'shop.xml')], defaultMapping().input, { threads: 0, blockSize: 512 })
  const scoreNow = () => scoreFile(dataset.survey.structure.document)
  const guesses = new Set()
  try {
    await surveyInputs(dataset, {
      afterBlock: async () => {
        guesses.add(scoreNow().records[0].nodes[0].name)
      },
    })
    expect([...guesses]).toEqual(['shelf', 'book'])
    expect(scoreNow()).toBe(scoreNow())
  } finally {
    await dataset.close()
  }
})
