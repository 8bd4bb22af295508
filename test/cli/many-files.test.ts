import { appendFileSync, rmSync, statSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { ZipFile } from 'yazl'
import { hasShell, items, until, withoutTimes, workspace } from './workspace'

const table = (...ids) => `id,name\r\n${ids.map((id) => `${id},n${id}\r\n`).join('')}`
const DAMAGED = items(8, 9).replace('n9', 'a & b')

function zipOf(files) {
  const zip = new ZipFile()
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name)
  zip.end()
  return buffer(zip.outputStream)
}

describe('a merge', () => {
  test('has the union of the columns, and goes on past a bad file without its rows', async () => {
    const space = workspace({ 'a.xml': items(1, 2), 'b.xml': DAMAGED, 'c.xml': items(3).replaceAll('name', 'size') })
    const { status, stdout, stderr } = await space.rowan('convert', 'a.xml', 'b.xml', 'c.xml', 'd.xml')
    expect(stdout).toBe('source_file,id,name,size\r\na.xml,1,n1,\r\na.xml,2,n2,\r\nc.xml,3,,n3\r\n')
    expect(stderr).toMatch(/^b\.xml:3:25: error: /m)
    expect(stderr).toContain('Merged 2 of 4 files.\n')
    expect(stderr).toContain('2 files failed: b.xml and d.xml.\n')
    expect(status).toBe(1)
  })

  test('of only bad files names each once and writes nothing', async () => {
    const space = workspace()
    expect(await space.rowan('convert', 'a.xml', 'b.xml', '-o', 'all.csv')).toMatchObject({
      status: 1,
      stderr:
        'a.xml: error: There is no such file.\nb.xml: error: There is no such file.\n2 files failed: a.xml and b.xml.\n',
    })
    expect(space.list()).toEqual([])
  })

  test('with a preset that fixes its columns says how to get source_file', async () => {
    const preset = JSON.stringify({ rowanPreset: 1, mapping: { columns: [{ path: 'id' }], otherColumns: 'leave-out' } })
    const space = workspace({ 'in/a.xml': items(1, 2), 'p.rowan.json': preset })
    const { stderr } = await space.rowan('convert', 'in', '--preset', 'p.rowan.json')
    const hint = /--add-column '?([^']*\(\))/.exec(stderr)[1]
    const { stdout } = await space.rowan('convert', 'in', '--preset', 'p.rowan.json', '--add-column', hint)
    expect(stdout).toBe('id,source_file\r\n1,a.xml\r\n2,a.xml\r\n')
  })

  test('of a folder has source_file even when it holds one file', async () => {
    const { stdout } = await workspace({ 'in/a.xml': items(1, 2) }).rowan('convert', 'in')
    expect(stdout).toBe('source_file,id,name\r\na.xml,1,n1\r\na.xml,2,n2\r\n')
  })
})

test('--member takes one document of a zip file', async () => {
  const space = workspace({ 'a.zip': await zipOf({ 'x.xml': items(1, 2), 'y.xml': items(3, 4) }) })
  expect((await space.rowan('convert', 'a.zip', '--member', 'y.xml')).stdout).toBe(table(3, 4))
})

describe('--out-dir', () => {
  test('keeps equal names apart, and goes on past a bad file', async () => {
    const zip = await zipOf({ 'a.xml': items(5, 6) })
    const space = workspace({ 'x/a.xml': items(1, 2), 'y/a.xml': items(3, 4), 'z.zip': zip, 'bad.xml': DAMAGED })
    const { status, stderr } = await space.rowan(
      'convert',
      'bad.xml',
      'x/a.xml',
      'y/a.xml',
      'z.zip',
      '--out-dir',
      'out',
    )
    expect(space.contents('out')).toEqual({ 'x_a.csv': table(1, 2), 'y_a.csv': table(3, 4), 'z_a.csv': table(5, 6) })
    expect(withoutTimes(stderr)).toContain(
      'Converted 3 of 4 files into out in 0.1 s.\nRead 6 records, wrote 6 rows.\n1 file failed: bad.xml.\n',
    )
    expect(status).toBe(1)
  })

  test('never replaces an input, even with --force', async () => {
    const space = workspace({ 'a.csv': items(1, 2) })
    expect(await space.rowan('convert', 'a.csv', '--out-dir', '.', '--force')).toMatchObject({ status: 1 })
    expect(space.read('a.csv')).toBe(items(1, 2))
  })
})

describe('--resume', () => {
  const run = (space, ...flags) => space.rowan('convert', 'in', '--out-dir', 'out', ...flags)
  const identity = (space, name) => statSync(space.path(`out/${name}`)).ino

  test.skipIf(!hasShell).each(['SIGKILL', 'SIGINT'])(
    'after %s does only the rest, to the same result',
    async (signal) => {
      const ids = Array.from({ length: 500 }, (_, id) => id)
      const space = workspace(Object.fromEntries(ids.map((id) => [`in/${id}.xml`, items(id, id + 1)])))
      const outputs = () => space.list('out').filter((name) => !name.startsWith('.'))
      const { child, ended } = space.start('convert', 'in', '--out-dir', 'out', '--threads', '2')
      await until(() => outputs().length >= 150 && space.read('out/.rowan-done.jsonl').includes('["0.csv"'))
      child.kill(signal)
      await ended
      expect(outputs().length).toBeLessThan(500)
      const first = identity(space, '0.csv')

      const { status, stderr } = await run(space, '--resume')
      expect(stderr).toMatch(
        /^Converted 500 of 500 files \(\d+ by an earlier run\).*\nRead 1,000 records, wrote 1,000 rows/,
      )
      expect(status).toBe(0)
      expect(identity(space, '0.csv')).toBe(first)
      expect(space.contents('out')).toEqual(Object.fromEntries(ids.map((id) => [`${id}.csv`, table(id, id + 1)])))
      expect(space.list('out').filter((name) => name.startsWith('.'))).toEqual(['.rowan-done.jsonl'])
    },
  )

  test('redoes the files that failed, changed or lost their output', async () => {
    const space = workspace({
      'in/a.xml': items(1, 2),
      'in/b.xml': DAMAGED,
      'in/c.xml': items(3, 4),
      'in/d.xml': items(5, 6),
    })
    await run(space)
    space.write('in/c.xml', items(30, 40))
    rmSync(space.path('out/d.csv'))
    const { status, stderr } = await run(space, '--resume', '--repair')
    expect(stderr).toContain('Converted 4 of 4 files (1 by an earlier run)')
    expect(status).toBe(0)
    expect(space.contents('out')).toEqual({
      'a.csv': table(1, 2),
      'b.csv': 'id,name\r\n8,n8\r\n9,a & b\r\n',
      'c.csv': table(30, 40),
      'd.csv': table(5, 6),
    })
  })

  test('redoes every file when the mapping has changed', async () => {
    const space = workspace({ 'in/a.xml': items(1, 2) })
    await run(space)
    await run(space, '--resume', '--column', 'id')
    expect(space.read('out/a.csv')).toBe('id\r\n1\r\n2\r\n')
  })

  test('replaces neither a file that Rowan did not write nor an output that was edited', async () => {
    const space = workspace({ 'in/a.xml': items(1, 2), 'in/b.xml': items(3, 4), 'out/a.csv': 'mine' })
    await run(space)
    space.write('out/b.csv', 'edited')
    expect(await run(space, '--resume')).toMatchObject({ status: 1 })
    expect(space.contents('out')).toEqual({ 'a.csv': 'mine', 'b.csv': 'edited' })
  })

  test('reads past a line that a kill cut short', async () => {
    const space = workspace({ 'in/a.xml': items(1, 2) })
    await run(space)
    appendFileSync(space.path('out/.rowan-done.jsonl'), '\n{"name":"b.x')
    space.write('in/b.xml', items(3, 4))
    expect((await run(space, '--resume')).stderr).toContain('2 of 2 files (1 by an earlier run)')
    expect((await run(space, '--resume')).stderr).toContain('2 of 2 files (2 by an earlier run)')
  })

  test.each([
    ['damaged', 'nonsense'],
    ['from a newer Rowan', '{"version":2}'],
  ])('leaves a list of finished files that is %s as it is', async (words, content) => {
    const space = workspace({ 'in/a.xml': items(1, 2), 'out/.rowan-done.jsonl': content })
    const { status, stderr } = await run(space, '--resume')
    expect(stderr).toContain(`This list of finished files is ${words}`)
    expect(status).toBe(1)
    expect(space.read('out/.rowan-done.jsonl')).toBe(content)
  })
})

test.for([
  [21, '1 more file gives no rows.'],
  [22, '2 more files give no rows.'],
])('%i files without the record are not counted as merged', async ([others, last]) => {
  const files = Array.from({ length: others }, (_, n) => [`in/other${n}.xml`, '<other><s>1</s></other>'])
  const space = workspace({ 'in/a.xml': items(1, 2), ...Object.fromEntries(files) })
  const { status, stderr } = await space.rowan('convert', 'in', '--record', 'item')
  expect(status).toBe(0)
  expect(stderr).toContain(`Merged 1 of ${others + 1} files.`)
  expect(stderr).toContain(last)
})

test("a filter's value is read by the column's transform for one output each, too", async () => {
  const space = workspace({ 'a.xml': items('1.234,50', '5,00') })
  const flags = ['--transform', 'id=number(",")', '--where', 'id > 1.000,00', '--column', 'id=id']
  expect(await space.rowan('convert', 'a.xml', '--out-dir', 'out', ...flags)).toMatchObject({ status: 0 })
  expect(space.contents('out')).toEqual({ 'a.csv': 'id\r\n1234.50\r\n' })
})
