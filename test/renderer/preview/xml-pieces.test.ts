import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outdent, xmlPieces } from '../../../renderer/preview/xml-pieces'

test('names, values and markup are told apart', () => {
  const pieces = xmlPieces('<a k="1>2">x<![CDATA[<b>]]></a>')
  expect(pieces.filter(({ kind }) => kind === 'name').map(({ text }) => text)).toEqual(['a', 'a'])
  expect(pieces.filter(({ kind }) => kind === 'value').map(({ text }) => text)).toEqual(['"1>2"', 'x', '<b>'])
})

test('the pieces add up to the text, whatever it is', () => {
  const bit = fc.constantFrom('<', '>', '/', 'a', ' ', '"', "'", '<!--', '-->', '<![CDATA[', ']]>', '\n')
  const joined = (xml) => xmlPieces(xml).reduce((all, { text }) => all + text, '')
  fc.assert(
    fc.property(fc.string({ unit: bit, maxLength: 30 }), (xml) => joined(xml) === xml),
    { seed: 1, numRuns: 500 },
  )
})

test("a record's end tag is lined up with its start tag", () => {
  expect(outdent('<a>\n      <b/>\n    </a>')).toBe('<a>\n  <b/>\n</a>')
  expect(outdent('  <a>\n    <b/>\n  </a>')).toBe('<a>\n  <b/>\n</a>')
  expect(outdent('  <a>\n    <b>cut')).toBe('<a>\n  <b>cut')
})
