import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { convertText, refusalOf, tableOf } from '../convert-text'

const sample = (name) => readFileSync(join(import.meta.dirname, '../../cases', name))
const records = (...bodies) => `<all>${bodies.map((body) => `<r>${body}</r>`).join('')}</all>`
const R = { record: 'r' }
const headerOf = async (xml, changes = R) => (await tableOf(xml, changes))[0]

describe('columns', () => {
  it('stand in order of first appearance, with those of one repeated element together', async () => {
    const xml = records('<a><x>1</x></a><t>1</t><b>1</b>', '<a><y>2</y></a><c>2</c><t>2</t><t>3</t>')
    expect(await headerOf(xml)).toEqual(['x', 't_1', 't_2', 'b', 'y', 'c'])
  })

  it('have the shortest unique end of their path as their name', async () => {
    const xml = records(
      '<name>1</name><from><name>2</name><at><town>3</town></at></from><to><name>4</name><at><town>5</town></at></to>',
    )
    expect(await headerOf(xml)).toEqual(['name', 'from_name', 'from_at_town', 'to_name', 'to_at_town'])
  })

  it('keep an attribute apart from a child of the same name, and a name apart from its look-alike', async () => {
    const xml = '<all><r id="1"><id>2</id><a_b>3</a_b><a b="4"/></r></all>'
    expect(await tableOf(xml, R)).toEqual([
      ['r_id', 'id', 'a_b', 'a_b_attribute'],
      ['1', '2', '3', '4'],
    ])
  })

  it('can be named by their full paths', async () => {
    const xml = '<all><g id="1"><r n="1"><a><b>x</b></a></r></g><g/></all>'
    expect(await headerOf(xml, { ...R, naming: 'path' })).toEqual(['/all/g/@id', '/all/g/r/@n', '/all/g/r/a/b'])
  })

  it('may have the names of built-in properties', async () => {
    const xml = records('<__proto__>1</__proto__><__proto__>2</__proto__><constructor toString="3"/>')
    expect(await tableOf(xml, R)).toEqual([
      ['__proto___1', '__proto___2', 'constructor_toString'],
      ['1', '2', '3'],
    ])
  })

  it('name the kind when records are of several', async () => {
    expect(await tableOf('<all><a><n>1</n></a><b><n>2</n><m>3</m></b></all>', { record: 'a|b' })).toEqual([
      ['kind', 'n', 'm'],
      ['a', '1', ''],
      ['b', '2', '3'],
    ])
  })

  it('can be computed', async () => {
    const columns = [['n', 'row-number()'], 'source-file()', ['k', '"a, b"'], '.']
    expect(await tableOf(records('x', 'y'), { ...R, columns })).toEqual([
      ['n', 'source_file', 'k', 'r'],
      ['1', 'in.xml', 'a, b', 'x'],
      ['2', 'in.xml', 'a, b', 'y'],
    ])
  })

  it('can be typed as any path, whatever the repeat mode', async () => {
    const xml = `<all v="9"><r><t k="a">1</t><t k="b">2</t><t>3</t></r></all>`
    const paths = ['t[2]', "t[@k='a']", 't[not(@k)]', 't', '/all/@v', 't[1]/text()']
    const { table } = await convertText(xml, { ...R, columns: paths.map((path, index) => [`c${index}`, path]) })
    expect(table[1]).toEqual(['2', '1', '3', '1|2|3', '9', '1'])
  })

  it('are refused when two have one name, or a path is not one', async () => {
    const twice = await refusalOf(records('<a>1</a>'), {
      ...R,
      columns: [
        ['x', 'a'],
        ['x', '.'],
      ],
    })
    expect(twice).toMatchObject({ kind: 'usage', message: 'Two columns are called "x". Give one another name.' })
    expect((await refusalOf(records('1'), { ...R, columns: ['a[b'] })).message).toContain('"a[b" is not a path')
  })

  it('point out an element whose only information is that it is there', async () => {
    const { summary } = await convertText(records('<n>1</n><skipped/>', '<n>2</n>'), R)
    expect(summary.notices.map(({ code }) => code)).toEqual(['markers'])
  })
})

describe('namespaces', () => {
  const xml = `<all xmlns="urn:a" xmlns:m="urn:m"><r><t>1</t><m:t>2</m:t></r><x:r xmlns:x="urn:a" xmlns:y="urn:m"><y:t>4</y:t><x:t>3</x:t></x:r></all>`

  it('go by URI, so that prefixes may vary', async () => {
    expect(await tableOf(xml, R)).toEqual([
      ['t', 'm_t'],
      ['1', '2'],
      ['3', '4'],
    ])
  })

  it('let a preset read a file with other prefixes', async () => {
    const { mapping } = (await convertText(xml, R)).summary
    const other = '<p:all xmlns:p="urn:a"><p:r><t xmlns="urn:m">6</t><p:t>5</p:t></p:r></p:all>'
    expect(await tableOf(other, mapping)).toEqual([
      ['t', 'm_t'],
      ['5', '6'],
    ])
  })

  it('let a preset read the next version of a namespace', async () => {
    const version = (n) => `<all xmlns="urn:bank:${n}"><r><t>${n}</t></r></all>`
    const { mapping } = (await convertText(version(2), R)).summary
    expect(await tableOf(version(8), mapping)).toEqual([['t'], ['8']])
  })

  it('need a prefix only where a name is ambiguous', async () => {
    const two = '<all xmlns:a="urn:a" xmlns:b="urn:b"><a:r><a:t>1</a:t><b:t>2</b:t><b:u>3</b:u></a:r></all>'
    expect((await tableOf(two, { ...R, columns: ['u'] }))[1]).toEqual(['3'])
    expect((await refusalOf(two, { ...R, columns: ['t'] })).message).toBe('"t" could mean a:t or b:t. Add the prefix.')
  })
})

describe('text', () => {
  it('is trimmed of XML white space only, and attributes not at all', async () => {
    const xml = '<all><r a=" 1 "><t>\n \u00a02\u00a0 </t></r></all>'
    expect((await tableOf(xml, R))[1]).toEqual([' 1 ', '\u00a02\u00a0'])
    expect((await tableOf(xml, { ...R, trim: false }))[1]).toEqual([' 1 ', '\n \u00a02\u00a0 '])
  })

  it('with markup is one cell, also where a value is all markup', async () => {
    expect(await tableOf(records('<p>a <b>b</b> <i>c</i></p>', '<p><b>d</b></p>'), R)).toEqual([
      ['p'],
      ['a b c'],
      ['d'],
    ])
  })

  it.each([
    ['Flat 1<br/>12 High St<BR/>Ely', 'Flat 1\n12 High St\nEly'],
    ['See:<ul><li><b>one</b></li><li>two</li></ul>end', 'See:\none\ntwo\nend'],
    ['one <br/>two<br/> three', 'one two three'],
    ['10<sup>5</sup> cells', '10 5 cells'],
    ['H<sub>2</sub>O is <i>un</i>usual', 'H2O is unusual'],
  ])('is parted only where dropping the tags of %s would make another value', async (content, cell) => {
    expect(await tableOf(records(`<t>${content}</t>`), R)).toEqual([['t'], [cell]])
  })

  it('that strays between the fields of one record does not fold the others', async () => {
    const fields = '<a>1</a><b>2</b>'
    expect(await tableOf(records(fields, `oops${fields}`, fields), R)).toEqual([
      ['r', 'a', 'b'],
      ['', '1', '2'],
      ['oops 1 2', '1', '2'],
      ['', '1', '2'],
    ])
  })
})

describe('parent fields', () => {
  it('include those after the records, and leave file-wide constants off', async () => {
    expect(await tableOf(sample('parent-fields-before-after.xml'), { record: 'parcel' })).toEqual([
      ['van_ref', 'route', 'ref'],
      ['V-A', 'Harbour', 'P1'],
      ['V-A', 'Harbour', 'P2'],
      ['V-B', 'Uplands', 'P3'],
    ])
  })

  it.each([undefined, 16])('include keyed lists and a label before the records (blocks of %s)', async (blockSize) => {
    const group = (label, n) =>
      `<g>${label}<key><v id="F" value="${n}"/><v id="G" value="g"/></key><r>1</r><r>2</r></g>`
    expect(await tableOf(`<all>${group('one', 1)}${group('two', 2)}</all>`, R, { blockSize })).toEqual([
      ['g', 'v_F', 'v_G', 'r'],
      ['one', '1', 'g', '1'],
      ['one', '1', 'g', '2'],
      ['two', '2', 'g', '1'],
      ['two', '2', 'g', '2'],
    ])
  })

  it('do not include the wrapper of a long list', async () => {
    const xml = `<a><s><head>${'<c v="1"/>'.repeat(8)}</head><r>1</r></s><s><r>2</r></s></a>`
    expect(await headerOf(xml)).toEqual(['r'])
  })

  it('reach every row when they are long, a piece of output at a time', async () => {
    const long = 'x'.repeat(100_000)
    const { text, summary } = await convertText(`<all>${'<r>1</r>'.repeat(300)}<note>${long}</note></all>`, {
      ...R,
      parents: 'all',
    })
    expect(text === `note,r\r\n${`${long},1\r\n`.repeat(300)}`).toBe(true)
    expect(summary.leftOut).toEqual([])
  })
})

describe('a preset on a changed file', () => {
  it('keeps its columns and order, and reports the missing and the new', async () => {
    const { mapping } = (await convertText(records('<a>1</a><b>2</b><c>3</c>'), R)).summary
    const { table, summary } = await convertText(records('<d>4</d><c>5</c><c>6</c><a>7</a>'), mapping)
    expect(table).toEqual([
      ['a', 'b', 'c'],
      ['7', '', '5|6'],
    ])
    expect(summary.notices.map(({ message }) => message)).toEqual([
      'Missing from this file, and so empty: the column b.',
      'The file has 1 new column that is not among those chosen: d.',
      'Some records have several values for c. They are joined with |.',
    ])
  })

  it('says so when the record is not there', async () => {
    expect(await refusalOf(records('1', '2'), { record: '/shop/Item' })).toMatchObject({
      kind: 'usage',
      remedy: { action: 'choose-record', suggestion: '/all/r' },
    })
  })
})
