import { expect, test } from 'vitest'
import { Dataset } from '../../../electron/engine/run/dataset'
import { surveyInputs } from '../../../electron/engine/run/survey-pass'
import { defaultMapping } from '../../../shared/mapping'
import { inputOf } from '../input/scratch'

async function examplesOf(xml, blockSize) {
  const dataset = new Dataset([inputOf(xml)], defaultMapping().input, { blockSize })
  await surveyInputs(dataset, {})
  await dataset.close()
  const nodes = dataset.survey.structure.document.all().filter((node) => node.examples.length > 0)
  return Object.fromEntries(nodes.map((node) => [node.name, node.examples]))
}

test.each([64, 4096, 1 << 20])('keeps the first values of each path, with blocks of %i bytes', async (blockSize) => {
  const rows = Array.from(
    { length: 600 },
    (_, n) => `<r n="${n}"><odd> ${n % 2 ? n : ''} </odd><late>${n > 550 ? n : ''}</late></r>`,
  )
  expect(await examplesOf(`<all><long>x${'é'.repeat(300)}</long>${rows.join('')}</all>`, blockSize)).toEqual({
    long: [`x${'é'.repeat(99)}`],
    '@n': ['0', '1', '2', '3', '4'],
    odd: ['1', '3', '5', '7', '9'],
  })
})

test('keeps the text of a root element', async () => {
  expect(await examplesOf('<string>&lt;a/></string>', 64)).toEqual({ string: ['<a/>'] })
})
