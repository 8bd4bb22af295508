import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readDoctype } from '../../../../../electron/engine/readers/xml/doctype/read-doctype'
import { folderOf } from '../../../input/scratch'

const DOCUMENT = '<r a="1">it\'s ]></r>'

function read(doctype, options = {}) {
  const { length, doctype: found } = readDoctype(doctype + DOCUMENT, { final: true, folder: null, ...options })
  expect(length).toBe(doctype.length)
  return {
    entities: Object.fromEntries([...found.entities].map(([name, entity]) => [name, entity.text ?? entity])),
    attributes: Object.fromEntries(found.attributes),
    notices: found.notices.map(({ message }) => message),
  }
}

const RICH = `<!DOCTYPE r [
  <!-- it's ]> --><?pi ]> ?>
  <!ELEMENT r (#PCDATA | b)*><!NOTATION gif SYSTEM "gif">
  <!ENTITY a "x\r\n&#13;&#38;#60;&b; ]><b/>"><!ENTITY a "second"><!ENTITY lt "&#38;#60;">
  <!ENTITY file SYSTEM "a.txt"><!ENTITY logo PUBLIC "-//x" 'a.gif' NDATA gif>
  <!ENTITY % more "<!ENTITY b 'y'>">%more;
  <!ATTLIST r id ID #REQUIRED kind (a|b) "a" note CDATA #FIXED 'x > &b;'>
  <!ATTLIST r kind CDATA "second" size NMTOKENS #IMPLIED>
] >`

test('the internal subset gives entities and attribute rules, and the first declaration holds', () => {
  expect(read(RICH)).toEqual({
    entities: { a: 'x\n\r&#60;&b; ]><b/>', b: 'y', file: { external: 'a.txt' }, logo: { external: 'a.gif' } },
    attributes: {
      r: [
        { name: 'id', tokenised: true, defaultValue: null },
        { name: 'kind', tokenised: true, defaultValue: 'a' },
        { name: 'note', tokenised: false, defaultValue: 'x > &b;' },
        { name: 'size', tokenised: true, defaultValue: null },
      ],
    },
    notices: [],
  })
})

test('more text is asked for wherever a DOCTYPE is cut', () => {
  for (const doctype of [RICH, '<!DOCTYPE r PUBLIC "a>[" "b">']) {
    for (let length = 9; length < doctype.length; length++) {
      expect(readDoctype(doctype.slice(0, length), { final: false, folder: null })).toBeNull()
    }
  }
})

describe('a .dtd file', () => {
  const DTD = `<?xml version="1.0" encoding="ISO-8859-1"?>
    <!ENTITY % on "INCLUDE"><!ENTITY % word "caf\xe9"><!ENTITY % fields 'size CDATA "1"'>
    <![%on;[ <!ENTITY a "%word;!"> <![IGNORE[ <!ENTITY b "no"> <![INCLUDE[ ]]> ]]> ]]>
    <!ENTITY b "yes"><!ENTITY c "outer"><!ATTLIST r %fields;>`

  test('is read from the same folder by its last name, after the internal subset', () => {
    const folder = folderOf({ 'my shop.dtd': Buffer.from(DTD, 'latin1') })
    expect(read('<!DOCTYPE r SYSTEM "https://example.com/my%20shop.dtd" [<!ENTITY c "inner">]>', { folder })).toEqual({
      entities: { a: 'café!', b: 'yes', c: 'inner' },
      attributes: { r: [{ name: 'size', tokenised: false, defaultValue: '1' }] },
      notices: [],
    })
  })

  test.skipIf(process.platform === 'win32')('is all that is ever opened', () => {
    const secret = '<!ENTITY a "secret">'
    const outer = folderOf({ 'up.dtd': secret, 'in/other.txt': secret, 'in/below/down.dtd': secret })
    const folder = join(outer, 'in')
    symlinkSync(join(outer, 'up.dtd'), join(folder, 'link.dtd'))
    symlinkSync(join(folder, 'other.txt'), join(folder, 'text.dtd'))
    const paths = ['../up.dtd', '..%2Fup.dtd', join(outer, 'up.dtd'), 'below/down.dtd']
    for (const id of [...paths, 'other.txt', 'link.dtd', 'text.dtd']) {
      const { entities, notices } = read(`<!DOCTYPE r SYSTEM "${id}">`, { folder })
      expect([entities, notices]).toEqual([{}, [expect.stringContaining(`"${id}" was not read`)]])
    }
  })
})

test('declarations after an unread parameter entity do not count', () => {
  const doctype = '<!DOCTYPE r [<!ENTITY a "1"><!ENTITY % p SYSTEM "p.ent">%p;<!ENTITY b "2">]>'
  expect(read(doctype)).toEqual({
    entities: { a: '1' },
    attributes: {},
    notices: ['The DOCTYPE uses %p;, which Rowan did not read. That leaves 1 later declaration unused.'],
  })
})

test.each([
  '<!DOCTYPE r [<!ATTLIST r a CDATA #IMPLIED\n<!ELEMENT e EMPTY>\n  b CDATA #IMPLIED\n>\n><!ENTITY a "1">]>',
  '<!DOCTYPE r [<!ATTLIST r a CDATA><!ENTITY a "1">]>',
  '<!DOCTYPE r [<!ENTITY b "open>\n<!ENTITY a "1">]>',
  '<!DOCTYPE r [<!ENTITY a "1"><!ENTITY b "open>]>',
  '<!DOCTYPE r [<!ENTITY a "1"><!-- open ]>',
  '<!DOCTYPE r [<!ENTITY a "1">\n',
  '<!DOCTYPE r [<!ENTITY a "1">]',
  '<!DOCTYPE r SYSTEM "open [<!ENTITY a "1">]>',
  '<!DOCTYPE [<!ENTITY a "1">]>',
  '<!DOCTYPE r [<!ATTLIST r b CDATA "R&D"><!ENTITY a "1">]>',
])('what can be read of a broken DOCTYPE is kept, with a notice: %j', (doctype) => {
  expect(read(doctype)).toMatchObject({
    entities: { a: '1' },
    notices: [expect.stringMatching(/^The DOCTYPE is broken/)],
  })
})

test.each([
  [
    'doubling',
    `<!ENTITY % p0 "x">${Array.from({ length: 60 }, (_, n) => `<!ENTITY % p${n + 1} "%p${n};%p${n};">`).join('')}`,
  ],
  ['circular', '<!ENTITY % p "&#37;p;">%p;'],
])('a %s parameter entity is refused', (_, subset) => {
  expect(() => read(`<!DOCTYPE r [${subset}]>`)).toThrow(/expands without bounds/)
})
