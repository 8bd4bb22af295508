import { expect, test } from 'vitest'
import { convert } from '../../electron/engine'
import { commandLine } from '../../shared/command-line'
import { defaultMapping } from '../../shared/mapping'
import { hasShell, items, workspace } from './workspace'

test('a saved preset gives the same bytes, and flags override it', async () => {
  const space = workspace({ 'a.xml': items(1, 2, 3) })
  const flags = ['--delimiter', ';', '--where', 'id > 1', '--transform', 'name=replace("n","nn")']
  const first = await space.rowan('convert', 'a.xml', ...flags, '--save-preset', 'p.rowan.json')
  const again = await space.rowan('convert', 'a.xml', '--preset', 'p.rowan.json')
  const changed = await space.rowan('convert', 'a.xml', '--preset', 'p.rowan.json', '--delimiter', 'tab', '--no-header')
  expect(first.stdout).toBe('id;name\r\n2;nn2\r\n3;nn3\r\n')
  expect(again.stdout).toBe(first.stdout)
  expect(changed.stdout).toBe('2\tnn2\r\n3\tnn3\r\n')
})

test('on a changed file a preset keeps its columns, and names the missing and the new', async () => {
  const changed = '<items><item><colour>red</colour><id>7</id></item><item><id>8</id></item></items>'
  const space = workspace({ 'a.xml': items(1, 2), 'b.xml': changed })
  await space.rowan('convert', 'a.xml', '--save-preset', 'p.rowan.json')
  const { status, stdout, stderr } = await space.rowan('convert', 'b.xml', '--preset', 'p.rowan.json')
  expect([status, stdout]).toEqual([0, 'id,name\r\n7,\r\n8,\r\n'])
  expect(stderr).toContain('1  /items/item/colour  (--add-column colour)')
  expect(stderr).toMatch(/notice: .*\bname\b/)
})

test.each([
  ['damaged', '{"rowanPreset":1,'],
  ['from a newer Rowan', '{"rowanPreset":3}'],
])('a preset that is %s is not replaced, even with --force', async (words, content) => {
  const space = workspace({ 'a.xml': items(1, 2), 'p.rowan.json': content })
  const { status, stderr } = await space.rowan(
    'convert',
    'a.xml',
    '-o',
    'a.csv',
    '--save-preset',
    'p.rowan.json',
    '--force',
  )
  expect(stderr).toContain(`p.rowan.json: error: This preset is ${words}`)
  expect(status).toBe(1)
  expect(space.contents('.')).toEqual({ 'a.xml': items(1, 2), 'p.rowan.json': content })
})

test.skipIf(!hasShell)(
  '"Copy as command" gives the bytes of the mapping, through a shell and with awkward names',
  async () => {
    const name = `-it's "$HOME" \`a\` *;\n.xml`
    const xml = `<r xmlns="urn:a?b=c">
    <i id="1"><tax type="C=A">8</tax><tax type="NV">6</tax><t>it's</t></i>
    <i id="2"><tax type="NV">7</tax><t>$5</t></i>
    <i id="3"><t>no</t></i>
  </r>`
    const space = workspace({ [name]: xml })
    const column = (name, path, transforms = []) => ({ name, path, included: true, transforms })
    const mapping = {
      ...defaultMapping(),
      record: 'i',
      repeatChoices: { tax: { mode: 'keyed', key: '@type' } },
      columns: [
        column('t', '@id'),
        column('a=b [$x]', "tax[@type='C=A']", [{ kind: 'default', text: `"none" 'here'` }]),
        column("Bob's", 't', [{ kind: 'replace', find: "'", replacement: '\\' }]),
      ],
      filter: { match: 'all', conditions: [{ column: { path: 't' }, operator: 'not-equal', value: 'no' }] },
      output: { ...defaultMapping().output, delimiter: ';', bom: true },
    }
    const target = { path: space.path('window.csv'), overwrite: false, protect: [] }
    const { mapping: pinned } = await convert({ inputs: [{ path: space.path(name), name }], mapping, target })
    const table = `\ufefft;a=b [$x];tax_NV;Bob's\r\n1;8;6;it\\s\r\n2;"""none"" 'here'";7;$5\r\n`
    expect(space.read('window.csv')).toBe(table)

    for (const [path, each] of Object.entries({ 'live $1.csv': mapping, 'pinned &.csv': pinned })) {
      await space.shell(commandLine({ paths: [name], mapping: each, output: { path } }, 'posix'))
      expect(space.read(path)).toBe(table)
    }
  },
)

test('an edited CSV file goes back to XML with the preset that made it', async (context) => {
  const space = workspace(
    {
      'a.xml': '<shop xmlns="urn:shop"><item no="1"><name>Ash</name></item><item no="2"><name>Elm</name></item></shop>',
    },
    context,
  )
  await space.start('convert', 'a.xml', '-o', 'a.csv', '--save-preset', 'p.json').ended
  space.write('a.csv', 'no;name\n1;Ash & oak\n')
  const { status, stderr } = await space.start('convert', 'a.csv', '--preset', 'p.json', '-o', 'b.xml').ended
  expect([status, stderr]).toEqual([0, expect.stringContaining('It cannot restore')])
  expect(space.read('b.xml')).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<shop xmlns="urn:shop">\n  <item no="1">\n    <name>Ash &amp; oak</name>\n  </item>\n</shop>\n',
  )
  await space.start('convert', 'a.xml', '-o', 'c.xml', '--format', 'csv').ended
  expect(space.read('c.xml')).toBe('no,name\r\n1,Ash\r\n2,Elm\r\n')
})
