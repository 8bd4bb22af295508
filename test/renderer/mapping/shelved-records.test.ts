import { expect, test } from 'vitest'
import { freshSetup } from '../../../renderer/mapping/setup'
import { switchRecord } from '../../../renderer/mapping/shelved-records'
import { choice, mapping } from '../sample-columns'

const filter = { match: 'all', conditions: [{ column: { path: 'a' }, operator: 'empty', value: '' }] }
const edited = mapping({ record: '/s/order', columns: [choice('a', { name: 'A' })], filter })

test("a record's edits come back with it, under the export options chosen since", () => {
  const away = switchRecord(freshSetup(edited), '/s/order', '/s/order/line')
  expect(away.mapping.columns).toEqual([])
  const output = { ...edited.output, delimiter: ';' }
  const back = switchRecord({ ...away, mapping: { ...away.mapping, output } }, '/s/order/line', '/s/order')
  expect(back.mapping).toMatchObject({ columns: [{ name: 'A' }], filter, output: { delimiter: ';' } })
})

test('a preset comes back unedited', () => {
  const setup = { ...freshSetup(edited), preset: { name: 'Monthly', mapping: edited } }
  const back = switchRecord(switchRecord(setup, '/s/order', 'line'), 'line', '/s/order')
  expect(back.preset.name).toBe('Monthly')
  expect(back.mapping).toBe(back.preset.mapping)
})
