import { expect, test } from 'vitest'
import { clipboardTable } from '../../../renderer/grid/clipboard-table'

test('cells with tabs, line breaks or a leading quote are quoted in the plain text', () => {
  const { text } = clipboardTable([
    ['a\tb', '5" pot'],
    ['two\nlines', '"so"'],
  ])
  expect(text).toBe('"a\tb"\t5" pot\n"two\nlines"\t"""so"""')
})

test('a single cell is copied as it is', () => {
  expect(clipboardTable([['two\nlines']]).text).toBe('two\nlines')
})

test('for a spreadsheet each cell is marked as text, and its markup is escaped', () => {
  expect(clipboardTable([['007 <b>&\nx']]).html).toBe(
    `<meta charset="utf-8"><table><tr><td style="mso-number-format:'\\@';white-space:pre-wrap" sdnum="1033;0;@">` +
      '007 &lt;b&gt;&amp;<br style="mso-data-placement:same-cell">x</td></tr></table>',
  )
})
