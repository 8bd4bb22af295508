import { symlinkSync, truncateSync } from 'node:fs'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { hasShell, workspace } from './workspace'

const schemaOf = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`
const TREES = `<xs:element name="trees"><xs:complexType><xs:sequence>
  <xs:element name="tree" maxOccurs="unbounded"><xs:complexType>
    <xs:sequence><xs:element name="kind" type="Kind"/><xs:element name="age" type="xs:int"/></xs:sequence>
    <xs:attribute name="no" use="required" type="xs:string"/>
  </xs:complexType></xs:element>
</xs:sequence></xs:complexType></xs:element>`
const KIND =
  '<xs:simpleType name="Kind"><xs:restriction base="xs:string"><xs:enumeration value="Ash"/><xs:enumeration value="Frêne"/></xs:restriction></xs:simpleType>'
const SCHEMA = schemaOf(TREES + KIND)
const tree = (kind = 'Ash', age = 1) => `<tree no="a"><kind>${kind}</kind><age>${age}</age></tree>\n`
const trees = (...each) => `<trees>\n${each.join('')}</trees>\n`
const validate = (space, ...args) => space.rowan('validate', ...args, '--schema', 'xsd/a.xsd')

describe('rowan validate', { timeout: 90_000 }, () => {
  test('gives each error its line and plain words', async () => {
    const xml = trees(
      tree('El\nm'),
      '\n'.repeat(70_000),
      tree('Ash', 'old'),
      '<tree x="1"><age>1</age></tree>\n',
      '<tree no="b"/>',
    )
    const { status, stderr } = await validate(workspace({ 'xsd/a.xsd': SCHEMA, 'a.xml': xml }), 'a.xml')
    expect([status, ...stderr.trimEnd().split('\n')]).toEqual([
      1,
      `a.xml:3: error: <kind> has "El m", and must be one of 'Ash', 'Frêne'.`,
      'a.xml:70004: error: <age> has "old", which is not a valid int.',
      'a.xml:70005: error: The attribute x of <tree> is not allowed.',
      'a.xml:70005: error: <tree> lacks the attribute no.',
      'a.xml:70005: error: <age> is not expected here. The schema expects <kind>.',
      'a.xml:70006: error: <tree> lacks an element. The schema expects <kind>.',
      'a.xml: error: The file is not valid against the schema a.xsd: it has 6 errors.',
    ])
  })

  test('judges each file of a folder, however it is stored or damaged', async () => {
    const declared = (encoding) =>
      iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>${trees(tree('Frêne'))}`, encoding)
    const space = workspace({
      'xsd/a.xsd': SCHEMA,
      'in/a.xml.gz': gzipSync(declared('windows-1252')),
      'in/b.xml': declared('UTF-16'),
      'in/c.xml': trees(tree().replace('</age>', '')),
      'in/d.xml': trees(tree()) + trees(tree()),
      'in/e.xml': trees(tree('Elm').repeat(5000)),
      'in/f.xml': '<trees xmlns="urn:other"/>',
      'in/g.xml': trees(tree()),
    })
    truncateSync(space.path('in/g.xml'), 257 << 20)
    const { status, stdout } = await validate(space, 'in', '--json')
    const found = JSON.parse(stdout).files.map(({ valid, errors }) => [
      valid,
      errors.length,
      errors[0]?.line,
      errors[0]?.message,
    ])
    expect([status, ...found]).toEqual([
      1,
      [true, 0, undefined, undefined],
      [true, 0, undefined, undefined],
      [false, 1, 2, expect.stringContaining('<age>')],
      [false, 1, null, expect.stringContaining('one root element')],
      [false, 100, 2, expect.stringContaining('"Elm"')],
      [false, 1, 1, 'The schema has no root element <trees> in the namespace urn:other.'],
      [false, 1, null, expect.stringContaining('larger than 256 MB')],
    ])
  })

  test('sees an id that is used twice', async () => {
    const space = workspace({
      'xsd/a.xsd': SCHEMA.replace('type="xs:string"', 'type="xs:ID"'),
      'a.xml': trees(tree(), tree()),
    })
    expect((await validate(space, 'a.xml')).stderr).toContain(
      'a.xml:3: error: The attribute no of <tree> has "a", which is used twice',
    )
  })

  test("takes includes only from the schema's folder, and fetches nothing", async ({ onTestFinished }) => {
    let requests = 0
    const server = createServer((_, response) => response.end(schemaOf(KIND), () => requests++))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => server.close())
    const address = `http://127.0.0.1:${server.address().port}`
    const kind = schemaOf(KIND)
    const space = workspace({
      'a.xml': trees(tree()),
      'outside.xsd': kind,
      'xsd/sub/a b.xsd': schemaOf('<xs:include schemaLocation="../kind.xsd"/>'),
      'xsd/kind.xsd': kind,
    })
    const including = (location) => {
      space.write('xsd/a.xsd', schemaOf(`<xs:include schemaLocation="${location}"/>${TREES}`))
      return validate(space, 'a.xml')
    }
    for (const location of ['sub/a%20b.xsd', `${address}/v2/kind.xsd`]) {
      expect(await including(location)).toMatchObject({ status: 0, stderr: 'a.xml is valid.\n' })
    }
    if (hasShell) symlinkSync(space.path('outside.xsd'), space.path('xsd/link.xsd'))
    for (const location of ['../outside.xsd', 'link.xsd', `${address}/other.xsd`]) {
      expect(await including(location)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`It draws on ${location}, which`),
      })
    }
    expect(requests).toBe(0)
  })

  test('names the fault of a schema', async () => {
    const space = workspace({ 'a.xml': trees(tree()) })
    expect(await validate(space, 'a.xml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.xsd cannot be used'),
    })
    space.write('xsd/a.xsd', schemaOf(TREES))
    expect(await validate(space, 'a.xml')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/on line 4: .*Kind/),
    })
  })
})

test('a conversion with a schema writes nothing for an invalid file', { timeout: 90_000 }, async () => {
  const space = workspace({
    'a.xsd': SCHEMA,
    'in/good.xml': trees(tree(), tree('Ash', 2)),
    'in/bad.xml': trees(tree(), tree('Elm')),
  })
  const rows = 'no,kind,age\r\na,Ash,1\r\na,Ash,2\r\n'
  expect(await space.rowan('convert', 'in/bad.xml', '--schema', 'a.xsd')).toMatchObject({ status: 1, stdout: '' })
  expect(await space.rowan('convert', 'in/good.xml', '--schema', 'a.xsd', '--save-preset', 'p.json')).toMatchObject({
    status: 0,
    stdout: rows,
  })
  expect(await space.rowan('convert', 'in', '--preset', 'p.json', '--out-dir', 'out')).toMatchObject({ status: 1 })
  expect(space.contents('out')).toEqual({ 'good.csv': rows })
  expect(await space.rowan('convert', 'in', '--preset', 'p.json')).toMatchObject({ status: 1, stdout: rows })
  expect(await space.rowan('convert', 'in/bad.xml', '--preset', 'p.json', '--no-schema')).toMatchObject({ status: 0 })
})
