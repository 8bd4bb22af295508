import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { toProblem } from '../../shared/errors'
import { defaultMapping } from '../../shared/mapping'
import { parsePreset, presetSchema, printPreset } from '../../shared/preset'
import { anyMapping } from './any-mapping'

function refusal(content) {
  try {
    return parsePreset(content, 'p.rowan.json')
  } catch (error) {
    return toProblem(error)
  }
}

const withMapping = (mapping) => JSON.stringify({ rowanPreset: 1, mapping })

test('any mapping reads back as it was printed', () => {
  fc.assert(
    fc.property(anyMapping, (mapping) => {
      expect(parsePreset(printPreset({ name: 'Daily', mapping }), 'x')).toEqual({ name: 'Daily', mapping })
    }),
    { seed: 1, numRuns: 200 },
  )
})

test('each column stands on a line of its own, without its defaults', () => {
  const columns = [
    { path: '@no', name: 'Order', included: true, transforms: [] },
    { path: 'note', name: null, included: false, transforms: [{ kind: 'upper' }] },
  ]
  expect(printPreset({ name: 'Daily', mapping: { ...defaultMapping(), columns } })).toContain(`
    "columns": [
      { "name": "Order", "path": "@no" },
      { "path": "note", "included": false, "transforms": [{ "kind": "upper" }] }
    ],
`)
})

test("a preset written by hand gets the defaults, and its file's name", () => {
  expect(parsePreset(withMapping({}), 'C:\\presets\\Big orders.rowan.json')).toEqual({
    name: 'Big orders',
    mapping: defaultMapping(),
  })
  const { mapping } = parsePreset(withMapping({ columns: [{ path: 'a' }], output: { bom: true } }), 'x')
  expect(mapping.columns).toEqual([{ path: 'a', name: null, included: true, transforms: [] }])
  expect(mapping.output).toEqual({ ...defaultMapping().output, bom: true })
})

test.each(['utf8', 'utf16le'])('a preset saved as %s with a byte-order mark is read', (encoding) => {
  const bytes = Buffer.from('\ufeff{"rowanPreset":1,"name":"Größe","mapping":{}}\r\n', encoding)
  expect(parsePreset(bytes, 'x').name).toBe('Größe')
})

describe('a preset is refused in plain words when it', () => {
  test.each([
    ['is empty', ' ', 'This preset is damaged: the file is empty.'],
    ['is XML', '<a/>', 'This is not a Rowan preset: a preset is a JSON object.'],
    ['is other JSON', '{"name":"x"}', 'This is not a Rowan preset: it lacks "rowanPreset": 1.'],
    ['is not text', Buffer.from([0x7b, 0xe9, 0x7d]), 'This preset is damaged: it is not UTF-8 text.'],
    [
      'has a stray comma',
      '{\n  "rowanPreset": 1,\n}',
      'This preset is damaged: it is not valid JSON at line 3, column 1.',
    ],
    [
      'is newer',
      '{"rowanPreset": 3,"steps":[]}',
      'This preset is from a newer Rowan: its format is version 3, and this Rowan reads version 2. Update Rowan to use it.',
    ],
    [
      'has a misspelt field',
      withMapping({ colums: [] }),
      'This preset is damaged: at mapping, there is no field "colums".',
    ],
    [
      'has wrong values',
      withMapping({ parents: 'some', columns: [{ name: 'a' }], output: { bom: 'yes' } }),
      'This preset is damaged: at mapping.parents, expected one of "none", "repeating", "all"; at mapping.columns[0].path, this is missing; at mapping.output.bom, expected true or false.',
    ],
    [
      'names an unknown transform',
      withMapping({ columns: [{ path: 'a', transforms: [{ kind: 'shout' }] }] }),
      'This preset is damaged: at mapping.columns[0].transforms[0].kind, expected one of "date", "number", "fraction", "upper", "lower", "trim", "replace", "default", "stripHtml", "present".',
    ],
  ])('%s', (_, content, message) => {
    expect(refusal(content)).toEqual({ kind: 'preset', file: 'p.rowan.json', message })
  })
})

// `npx vitest run test/shared/preset.test.ts --update` writes the file afresh.
test('the JSON Schema in the docs is that of the code', async () => {
  const schema = z.toJSONSchema(presetSchema, { io: 'input', target: 'draft-7' })
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../docs/preset.schema.json')
})
