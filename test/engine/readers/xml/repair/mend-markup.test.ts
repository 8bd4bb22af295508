import { describe, expect, test } from 'vitest'
import { mend } from './mend'

async function expectMended(damaged, mended) {
  const { text, count } = await mend(damaged)
  expect(text).toBe(mended)
  expect(count).toBeGreaterThan(0)
}

test.each([
  '<?xml version="1.0"?>\r\n<r a="1" b = \'"\'>x &amp; &#233;&#x1F600; &eacute; ] ]] ><e/><e\n></e ></r>',
  '<!DOCTYPE r [<!ENTITY e "<b a=\'1\'>&f;</b>"><!ENTITY f "x">]><r a="&f;">&e;</r>',
  '<r><![CDATA[<a> & </r> <![CDATA[ ]]]]><!-- <a> & - --><?pi <a> & ?></r>',
  '\n\n<?xml version="1.0"?><a:r>\ufffd</a:r>\n\ufeff<?xml version="1.0"?><a:r/><b/>',
  '<каталог имя="1"><n><n><n>text<br/></n></n></n></каталог>',
])('a sound file needs no mend: %s', async (sound) => {
  expect(await mend(sound)).toEqual({ text: sound, mends: [], count: 0, tail: null })
})

describe('text', () => {
  test.each([
    ['R&D & AT&T', 'R&amp;D &amp; AT&amp;T'],
    ['?a=1&copy=2', '?a=1&amp;copy=2'],
    ['&nope; &#; &#xZ; &#1114112;', '&amp;nope; &amp;#; &amp;#xZ; &amp;#1114112;'],
    ['&#xD83D;&#xDE00; &#55357;&#56832; &#xD83D;', '😀 😀 &amp;#xD83D;'],
    ['&#X41;', '&#65;'],
    ['a < b <5 <= <> <', 'a &lt; b &lt;5 &lt;= &lt;> &lt;'],
    ['x<y', 'x&lt;y'],
    ['if x<y and z>0', 'if x&lt;y and z>0'],
    ['<john@example.com>', '&lt;john@example.com>'],
    ['see <https://example.com/a>', 'see &lt;https://example.com/a>'],
    ['I </3 you <! <?', 'I &lt;/3 you &lt;! &lt;?'],
    ['a\x01b\x00\x00c\ufffe&#1;&#x1B;&#xFFFF;', 'abc'],
    ['a]]>b]]\x01>c]]&#1;>', 'a]]&gt;b]]&gt;c]]&#62;'],
    ['<![CDATA[a\x02b]]>', '<![CDATA[ab]]>'],
    ['<![CDATA[a<b', '<![CDATA[a<b]]>'],
    ['<![CDATA[a]]', '<![CDATA[a]]>'],
    ['<!-- a -- b --->', '<!-- a - - b - -->'],
    ['<!-- a -> b', ' b'],
    ['<?xml version="1.0"?><!DOCTYPE p [\n]><p>1</p>', '\n<p>1</p>'],
  ])('%j becomes %j', (damaged, mended) => expectMended(`<r><d>${damaged}</d></r>`, `<r><d>${mended}</d></r>`))
})

describe('tags', () => {
  test.each([
    ['<e a="1" a="2" a_2="3" a="4">', '<e a="1" a_3="2" a_2="3" a_4="4">'],
    ['<e a=1 b=Ann Lee c= d="x">', '<e a="1" b="Ann Lee" c="" d="x">'],
    ['<e checked a="1" hidden>', '<e checked="" a="1" hidden="">'],
    ['<e a="1"b="2">', '<e a="1" b="2">'],
    ['<e a"1" b=2">', '<e a="1" b="2">'],
    ['<e a="say "hi" to me" b="5" tall">', '<e a="say &#34;hi&#34; to me" b="5&#34; tall">'],
    ["<e a='O'Brien'>", "<e a='O&#39;Brien'>"],
    ['<e a="x<y" b="a & b" c="1 > 0 <c">', '<e a="x&lt;y" b="a &amp; b" c="1 > 0 &lt;c">'],
    ['<e a="<i c="d">x</i>">', '<e a="&lt;i c=&#34;d&#34;>x&lt;/i>">'],
    ['<e a="1 b="2">', '<e a="1" b="2">'],
    ['<e a="1>', '<e a="1">'],
    ['<e a="1"', '<e a="1">'],
    ['<e a="1', '<e a="1">'],
    ['<e a="1", b="2">', '<e a="1" b="2">'],
  ])('%s becomes %s', (damaged, mended) => {
    const around = (tag) => `<r>${tag}<v>1</v></e><e a="2"><v>2</v></e></r>`
    return expectMended(around(damaged), around(mended))
  })

  test.each([
    ['<r><e a=x/y/><e / ></r>', '<r><e a="x/y"/><e /></r>'],
    [
      '<r><0 a="1"><first name>A</first name></0></r>',
      '<r><_x0030_ a="1"><first_x0020_name>A</first_x0020_name></_x0030_></r>',
    ],
    ['<r><a>1</a<b>2</ b><c>3</c x></r>', '<r><a>1</a><b>2</b><c>3</c></r>'],
    ['<?xml version="1.0">\n<r/>', '<?xml version="1.0"?>\n<r/>'],
    ['<r><!-- a\n<e/><!-- b --></r>', '<r>\n<e/><!-- b --></r>'],
  ])('%j becomes %j', expectMended)
})

test('an external entity, and one that holds it or is not well-formed, become text', async () => {
  const doctype = '<!DOCTYPE r [<!ENTITY x SYSTEM "x.txt"><!ENTITY y "&x;"><!ENTITY z "<b>">]>'
  const { text, mends } = await mend(`${doctype}\n<r>&x;&y;&z;</r>`)
  expect(text).toBe(`${doctype}\n<r>&amp;x;&amp;y;&amp;z;</r>`)
  expect(mends[0]).toBe('2:4 Kept &x; as text: it is an external entity.')
})

test('text outside the root is dropped and listed, and lines keep their numbers', async () => {
  const { text, mends } = await mend('HTTP/1.1 200 OK\r\nServer: a\r\n\r\n<?xml version="1.0"?>\n<r/>\n2 rows\x1a')
  expect(text).toBe('\n\r\n\r\n<?xml version="1.0"?>\n<r/>\n')
  expect(mends).toEqual([
    '1:1 Dropped text outside the root element: "HTTP/1.1 200 OK Server: a".',
    '6:1 Dropped text outside the root element: "2 rows".',
    '6:7 Dropped the control character U+001A.',
  ])
})

test('places count characters and every kind of line end', async () => {
  const { mends } = await mend('<r>\r\n<a>é😀\x01&</a>\r<a>\n<</a></r>')
  expect(mends).toEqual([
    '2:6 Dropped the control character U+0001.',
    '2:7 Kept a bare & as text.',
    '4:1 Kept a bare < as text.',
  ])
})
