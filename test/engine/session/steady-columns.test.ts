import { expect, onTestFinished, test } from 'vitest'
import { Dataset } from '../../../electron/engine/run/dataset'
import { layOut } from '../../../electron/engine/run/layout'
import { surveyInputs } from '../../../electron/engine/run/survey-pass'
import { Discoveries } from '../../../electron/engine/session/discoveries'
import { SteadyColumns } from '../../../electron/engine/session/steady-columns'
import { mappingWith } from '../convert-text'
import { inputOf } from '../input/scratch'

const mapping = mappingWith({ tidy: true })
const item = (tags, more = '') => `<item><who>Ann</who><town>Hawes</town>${'<tag>red</tag>'.repeat(tags)}${more}</item>`

/** Lays mappings out as if this much of a file had been read. */
async function afterReading(items) {
  const dataset = new Dataset([inputOf(`<shop>${items}</shop>`)], mapping.input, {}, [])
  onTestFinished(() => dataset.close())
  await surveyInputs(dataset, {})
  return (each) => layOut(dataset.survey, each, false, new Discoveries(dataset).whole(dataset.survey, {}))
}

test('a suggestion that turns up during the reading takes no column away, while a late column is added', async () => {
  const start = item(4).repeat(3)
  const [early, later] = [await afterReading(start), await afterReading(start + item(1, '<note>x</note>').repeat(60))]
  const steady = new SteadyColumns()
  const header = async (layout) => (await layout).table.outputs[0].header.join()

  expect(await header(steady.layOut(mapping, early))).toBe('who,town,tag_1,tag_2,tag_3,tag_4')
  expect(await header(steady.layOut(mapping, later))).toBe('who,town,tag_1,tag_2,tag_3,tag_4,note')
  expect(await header(later(mapping))).toBe('who,town,tag,note')
})
