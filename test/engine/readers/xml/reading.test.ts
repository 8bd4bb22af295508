import { describe, expect, it } from 'vitest'
import { Dataset } from '../../../../electron/engine/run/dataset'
import { surveyInputs } from '../../../../electron/engine/run/survey-pass'
import { defaultMapping } from '../../../../shared/mapping'
import { convertText, refusalOf, tableOf } from '../../convert-text'
import { inputOf } from '../../input/scratch'

const R = { record: 'r' }

describe.each([true, false])('with fastLane %s', (fastLane) => {
  /** The fast lane takes a tag only from its second time on, so each record is there twice. */
  async function valuesOf(record, doctype = '') {
    const [, first, second] = await tableOf(
      `${doctype}<all>${record}${record}</all>`,
      { ...R, trim: false },
      { fastLane },
    )
    expect(second).toEqual(first)
    return first
  }

  it('normalises line ends, and white space in attributes, but not references to them', async () => {
    expect(await valuesOf('<r a="1\r\n2\t3&#10;4&#13;">5\r\n6\r7&#13;<![CDATA[\r\n8]]></r>')).toEqual([
      '1 2 3\n4\r',
      '5\n6\n7\r\n8',
    ])
  })

  it('expands entities that nest or hold markup', async () => {
    const doctype = `<!DOCTYPE all [<!ENTITY in "x&#38;#60;"><!ENTITY out "(&in;)"><!ENTITY two "<b c='&out;'>&out;</b><d/>">]>`
    expect(await valuesOf('<r a="&out;">&two;</r>', doctype)).toEqual(['(x<)', '(x<)', '(x<)', ''])
  })

  it('applies default attributes, and collapses spaces in those that are tokens', async () => {
    const doctype = '<!DOCTYPE all [<!ATTLIST r a NMTOKENS #IMPLIED b CDATA " d " c CDATA "no">]>'
    expect(await valuesOf('<r a=" x  y " c="yes"/>', doctype)).toEqual(['x y', 'yes', ' d '])
  })

  it('reads names in any script', async () => {
    expect((await tableOf('<all><r><𠀀 名="1">2</𠀀></r></all>', R, { fastLane }))[0]).toEqual(['𠀀_名', '𠀀'])
  })

  it.each([
    ['a & b', 6, 'This & does not start a reference. In XML it must be written &amp;.'],
    ['é < b', 6, 'This < does not start a tag. In text it must be written &lt;.'],
    ['😀\x0b', 5, 'The file holds the control character U+000B, which XML does not allow.'],
    ['&#1;', 4, '&#1; stands for a control character, which XML does not allow.'],
    ['&nope;', 4, 'The entity &nope; is not defined.'],
    ['<b x="1" x="2"/>', 4, '<b> has the attribute x twice.'],
    ['<b xmlns:p="u" xmlns:q="u" p:x="1" q:x="2"/>', 4, '<b> has the attribute q:x twice.'],
    ['<b>1</c>', 8, 'The end tag </c> does not match: the open element is <b>.'],
    ['<b x=1/>', 9, 'An attribute value is not in quotes.'],
    ['<!-- a -- b -->', 13, 'A comment holds --, which XML allows only at its end.'],
  ])('refuses %j with its place', async (content, column, message) => {
    const problem = await refusalOf(`<all>\r\n<r><b x="0">0</b></r>\r<r>${content}</r></all>`, R, { fastLane })
    expect(problem).toMatchObject({
      kind: 'malformed',
      message,
      place: { line: 3, column },
      remedy: { action: 'repair' },
    })
  })
})

it('shows the place with a caret, and no control characters', async () => {
  const { place } = await refusalOf('<all>\n  <r>東京\x1b[2J</r>\n</all>')
  expect(place.excerpt).toBe('<r>東京␛[2J</r>\n       ^')
})

it('refuses an external entity by name', async () => {
  const problem = await refusalOf('<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]><a>&e;</a>')
  expect(problem).toMatchObject({
    kind: 'external-entity',
    message: expect.stringContaining('&e; is an external entity (secret.txt)'),
  })
})

it.each([
  ['\n\n<?xml version="1.0"?><all><r>1</r></all>', 'late-declaration'],
  ['<r>1</r><r>2</r>', 'no-root'],
  ['<?xml version="1.0"?><r>1</r>\ufeff<?xml version="1.0"?><r>2</r>', 'several-documents'],
  ['<all><r p:a="1"/></all>', 'undeclared-prefixes'],
  ['<all><r>&nbsp;x</r></all>', 'html-entities'],
])('reads %j with a notice', async (xml, code) => {
  expect((await convertText(xml, R)).summary.notices.map((notice) => notice.code)).toEqual([code])
})

it("does not carry one document's DOCTYPE into the next", async () => {
  const first = '<?xml version="1.0"?><!DOCTYPE r [<!ATTLIST r a CDATA "d">]><r>1</r>'
  expect(await tableOf(`${first}<?xml version="1.0"?><r>2</r>${first}`, R)).toEqual([
    ['a', 'r'],
    ['d', '1'],
    ['', '2'],
    ['d', '1'],
  ])
})

async function slowBytesOf(xml, fastLane) {
  const dataset = new Dataset([inputOf(xml)], defaultMapping().input, { fastLane })
  await surveyInputs(dataset, {})
  await dataset.close()
  return dataset.survey.slowBytes
}

describe('the fast lane keeps nearly all of a file', () => {
  const body = (record) => `<all>${record.repeat(5000)}</all>`
  it.each([
    [
      'a DOCTYPE',
      `<!DOCTYPE all [<!ENTITY e "x"><!ATTLIST r a CDATA "d" b ID #IMPLIED>]>${body('<r b="i">&e;&uuml;</r>')}`,
    ],
    ['namespaces on each record', body(`<p:r a="1" xmlns:p='urn:p' xmlns="urn:d"><t p:b="2">x</t></p:r>`)],
    ['a legacy encoding', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${body('<r>é</r>')}`, 'latin1')],
    ['one odd record', body('<r>1</r>').replace('<r>', '<r><?odd?><x   y = "1"/>')],
    ['comments, CDATA and CRLF', body('\r\n\r\n<!-- c --><r><![CDATA[a]b]]>\r\n</r>')],
  ])('with %s', async (_, xml) => {
    expect(await slowBytesOf(xml, true)).toBeLessThan(400)
    expect(await slowBytesOf(xml, false)).toBeGreaterThan(40_000)
  })

  it('with a new prefix on each record, or on each field', async () => {
    const records = (make) => `<all>${Array.from({ length: 5000 }, (_, i) => make(i)).join('')}</all>`
    const onRecords = records((i) => `<n${i}:r xmlns:n${i}="urn:p" n${i}:a="1"><n${i}:t>x</n${i}:t><u/></n${i}:r>`)
    const onFields = records((i) => `<r><t xsi:type="q${i}:T" xmlns:q${i}="urn:q">x</t></r>`)
    for (const xml of [onRecords, onFields]) expect(await slowBytesOf(xml, true)).toBeLessThan(2000)
  })
})
