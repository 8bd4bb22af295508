import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseTransforms, printTransforms } from '../../shared/transform-syntax'

it.each([
  ['date("d/M/yyyy","yyyy-MM-dd")', [{ kind: 'date', from: 'd/M/yyyy', to: 'yyyy-MM-dd' }]],
  ['date(iso, d MMM yyyy)', [{ kind: 'date', from: 'iso', to: 'd MMM yyyy' }]],
  ["trim|number( ',' )", [{ kind: 'trim' }, { kind: 'number', decimalMark: ',' }]],
  ['replace("|)\\n", "") | striphtml()', [{ kind: 'replace', find: '|)\n', replacement: '' }, { kind: 'stripHtml' }]],
  ['', []],
])('reads %s', (text, transforms) => {
  expect(parseTransforms(text)).toEqual(transforms)
})

it.each([
  ['shout()', 'There is no transform "shout".'],
  ['date("iso")', 'is written like this: date("d/M/yyyy","yyyy-MM-dd")'],
  ['upper(', 'is written like this: upper()'],
  ['number(";")', 'the decimal mark'],
  ['trim() upper()', 'joined by "|"'],
  ['trim() |', 'joined by "|"'],
  ['default("a)', 'closing quote'],
])('refuses %s', (text, message) => {
  expect(() => parseTransforms(text)).toThrow(message)
})

it('prints what it reads back', () => {
  expect(printTransforms([{ kind: 'trim' }, { kind: 'number', decimalMark: '.' }])).toBe('trim() | number(".")')
  const text = fc.string({ unit: fc.constantFrom(...'an"\'\\|,() \n\t') })
  const property = fc.property(text, text, (find, replacement) => {
    const chain = [
      { kind: 'replace', find, replacement },
      { kind: 'default', text: find },
    ]
    expect(parseTransforms(printTransforms(chain))).toEqual(chain)
  })
  fc.assert(property, { seed: 1 })
})
