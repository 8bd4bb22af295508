import { expect, test } from 'vitest'
import { holdFor, isOutgrown, released } from '../../../renderer/tidy/held-columns'
import { mappingWith } from '../../engine/convert-text'
import { opened } from '../../engine/session/opened'

const mapping = mappingWith({ tidy: true })
const item = (tags, more = '') => `<item><who>Ann</who><town>Hawes</town>${'<tag>red</tag>'.repeat(tags)}${more}</item>`
const header = (table) => table.outputs[0].header.join()

/** Gives what a mapping makes of a file, as if this much of it had been read. */
async function afterReading(items) {
  const { session, until } = await opened(`<shop>${items}</shop>`, { tidy: true })
  await until('ready')
  return (each) => session.describe({ mapping: each, whole: true })
}

test('a suggestion that turns up during the reading takes no column away, until it is asked for', async () => {
  const start = item(4).repeat(3)
  const shown = await (await afterReading(start))(mapping)
  const later = await afterReading(start + item(1, '<note>x</note>').repeat(60))
  const hold = holdFor(mapping, shown, await later(mapping))

  expect(header(shown)).toBe('who,town,tag_1,tag_2,tag_3,tag_4')
  expect(header(await later(hold.to))).toBe('who,town,tag_1,tag_2,tag_3,tag_4,note')
  expect(isOutgrown(hold, await later(hold.to), '/shop/item')).toBe(false)
  expect(header(await later(released({ ...hold.to, limit: 5 }, hold)))).toBe('who,town,tag,note')

  const flooded = await afterReading(start + item(30))
  expect(isOutgrown(hold, await flooded(hold.to), '/shop/item')).toBe(true)
  expect(isOutgrown(hold, shown, '/shop/other')).toBe(true)
})

test('a column that is added, or that begins to repeat, needs no hold', async () => {
  const [early, later] = [
    await afterReading(item(1).repeat(2)),
    await afterReading(item(1) + item(2, '<note>x</note>').repeat(5)),
  ]
  expect(header(await later(mapping))).toBe('who,town,tag_1,tag_2,note')
  expect(holdFor(mapping, await early(mapping), await later(mapping))).toBeNull()
})
