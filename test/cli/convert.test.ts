import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { hasShell, items, manyItems, withoutTimes, workspace } from './workspace'

const TABLE = 'id,name\r\n1,n1\r\n2,n2\r\n'
const DAMAGED = '<items>\n<item><id>1</id><name>a & b</name></item>\n<item><id>2</id><name>c</name></item>\n</items>'

test('an ordinary file gets its table and a summary of one line', async () => {
  const space = workspace({ 'a.xml': items(1, 2) })
  const { status, stdout, stderr } = await space.rowan('convert', 'a.xml', '-o', 'a.csv')
  expect([status, stdout]).toEqual([0, ''])
  expect(withoutTimes(stderr)).toBe('Read 2 records, wrote 2 rows of 2 columns to a.csv in 0.1 s.\n')
  expect(space.read('a.csv')).toBe(TABLE)
  expect(space.list()).toEqual(['a.csv', 'a.xml'])
})

test('standard input, gzipped too, goes to standard output and leaves no copy', async () => {
  const space = workspace()
  const { child, ended } = space.start('convert', '-', '--quiet')
  child.stdin.end(gzipSync(items(1, 2)))
  expect(await ended).toMatchObject({ status: 0, stdout: TABLE, stderr: '' })
  expect(space.list('../tmp')).toEqual([])
})

test('the extension picks the format, unless --format does', async () => {
  const space = workspace({ 'a.xml': items(1) })
  await space.rowan('convert', 'a.xml', '--record', 'item', '-o', 'a.JSONL')
  await space.rowan('convert', 'a.xml', '--record', 'item', '-o', 'a.csv', '--format', 'tsv', '--line-end', 'lf')
  expect(space.read('a.JSONL')).toBe('{"id":"1","name":"n1"}\n')
  expect(space.read('a.csv')).toBe('id\tname\n1\tn1\n')
})

test('columns can be added to the automatic ones, and left out by name', async () => {
  const space = workspace({ 'a.xml': '<r><i><a k="1">x</a></i><i><a k="2">y</a></i></r>' })
  const added = ['n=row-number()', 'shop="A=1"', 'from=source-file()'].flatMap((column) => ['--add-column', column])
  const { stdout } = await space.rowan('convert', 'a.xml', '--record', 'i', ...added, '--leave-out', 'a_k')
  expect(stdout).toBe('a,n,shop,from\r\nx,1,A=1,a.xml\r\ny,2,A=1,a.xml\r\n')
})

test('the summary accounts for every value that did not go straight to a cell', async () => {
  const rows = [
    ['1', '=A1'],
    ['soon', 'b'],
    ['3', 'gone'],
  ].map(([n, t]) => `<i><n>${n}</n><t>${t}</t></i>`)
  const space = workspace({ 'a.xml': `<r made="today">${rows.join('')}</r>` })
  const { stderr } = await space.rowan('convert', 'a.xml', '--where', 't != gone', '--transform', 'n=number(".")')
  expect(withoutTimes(stderr).split('\n')).toEqual([
    'Read 3 records, filtered out 1 row, wrote 2 rows of 2 columns in 0.1 s.',
    'Left out 1 value:',
    `  1  /r/@made  (--add-column ${process.platform === 'win32' ? "'../@made'" : '../@made'})`,
    '1 value of n did not fit its transform and stayed as written:',
    '  row 2: soon',
    'Guarded 1 formula-like cell with a leading apostrophe; --no-formula-guard turns that off.',
    '--tidy would give: 1 header field added.',
    '',
  ])
})

test('damaged XML is refused with its place, an excerpt and the flag that helps', async () => {
  const space = workspace({ 'in/a.xml': DAMAGED, 'a.csv': 'old' })
  const refused = await space.rowan('convert', 'in/a.xml', '-o', 'a.csv', '--force')
  const [first, ...rest] = refused.stderr.split('\n')
  expect(refused.status).toBe(1)
  expect(first).toMatch(/^in.a\.xml:2:25: error: .*&/)
  expect(rest).toEqual([
    '  <item><id>1</id><name>a & b</name></item>',
    '                          ^',
    'Add --repair to mend the file as it is read. Each mend is listed.',
    '',
  ])
  expect(space.read('a.csv')).toBe('old')

  const repaired = await space.rowan('convert', 'in/a.xml', '--repair')
  expect(repaired.stdout).toBe('id,name\r\n1,a & b\r\n2,c\r\n')
  expect(repaired.stderr).toMatch(/^in.a\.xml:2:25: mended: /)
})

test('an output is replaced only with --force, and an input never', async () => {
  const space = workspace({ 'a.xml': items(1, 2), 'a.csv': 'old' })
  expect(await space.rowan('convert', 'a.xml', '-o', 'a.csv')).toMatchObject({
    status: 1,
    stderr: 'error: a.csv already exists.\nAdd --force to replace it.\n',
  })
  expect(await space.rowan('convert', 'a.xml', '-o', 'a.xml', '--force')).toMatchObject({ status: 1 })
  expect(space.contents('.')).toEqual({ 'a.xml': items(1, 2), 'a.csv': 'old' })
  await space.rowan('convert', 'a.xml', '-o', 'a.csv', '--force')
  expect(space.read('a.csv')).toBe(TABLE)
})

test.each([
  [0, 'convert --help', ''],
  [1, 'convert none.xml', 'none.xml: error: There is no such file.'],
  [1, 'convert a.xml -o none/a.csv', 'does not exist'],
  [1, 'convert a.xml --preset a.xml', 'a.xml: error: This is not a Rowan preset'],
  [1, 'convert a.xml --out-dir a.xml', 'a.xml is a file'],
  [1, 'watch none --out-dir out', 'none: error: There is no such folder.'],
  [2, 'convert', "missing required argument 'FILE'"],
  [2, 'convrt a.xml', 'Did you mean convert?'],
  [2, 'convert a.xml --recrod x', 'Did you mean --record?'],
  [2, 'convert a.xml -o a.csv --out-dir out', 'cannot be used with'],
  [2, 'convert a.xml -o a.xls', 'Rowan does not write .xls files'],
  [2, 'convert a.xml --threads 0', 'Give a whole number'],
  [2, 'convert a.xml --repeat line=many', 'The mode must be one of keyed, columns'],
  [2, 'convert a.xml --where id', 'Write a column, a test and a value'],
  [2, 'convert a.xml --where colour=red', 'colour'],
  [2, 'convert a.xml --record nothing', 'nothing'],
  [2, 'convert a.xml --out-dir out --delimiter ab', 'one character'],
  [2, 'watch . --out-dir out --cron daily', '"daily" is not a schedule'],
])('exit status %i: rowan %s', async (expected, line, message) => {
  const space = workspace({ 'a.xml': items(1, 2) })
  const { status, stderr } = await space.rowan(...line.split(' '))
  expect(stderr).toContain(message)
  expect(status).toBe(expected)
  expect(space.list()).toEqual(['a.xml'])
})

test.skipIf(!hasShell)('a closed pipe ends quietly', async () => {
  const space = workspace({ 'a.xml': manyItems(50_000) })
  const { stdout, stderr } = await space.shell('{ rowan convert a.xml; echo "status $?" >&2; } | head -n 1')
  expect([stdout, stderr]).toEqual(['id,name\r\n', 'status 0\n'])
})

test.skipIf(!hasShell)('a closed pipe hides neither a failed file nor a preset that was not saved', async () => {
  const space = workspace({ 'a.xml': manyItems(50_000) })
  const piped = async (flags) =>
    (await space.shell(`{ rowan convert a.xml ${flags}; echo $? >&2; } | head -n 1`)).stderr
  expect(await piped('none.xml')).toMatch(/1 file failed: none.xml.\n1\n$/)
  expect(await piped('--save-preset p.json')).toBe('error: p.json was not saved, as the output was closed early.\n1\n')
})

test.skipIf(!existsSync('/dev/full')).each(['convert', 'inspect'])(
  '%s reports a full disk behind >',
  async (command) => {
    const { status, stderr } = await workspace({ 'a.xml': items(1, 2) }).shell(`rowan ${command} a.xml > /dev/full`)
    expect(stderr).toContain('the disk is full')
    expect(status).toBe(1)
  },
)

describe.skipIf(!hasShell)('control characters', () => {
  const hasScript = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0
  const withControls = '<r><i><a>x\u009b2J</a></i><i><a>y</a></i></r>'

  test('in a name or an excerpt are shown, not obeyed', async () => {
    const space = workspace({ 'a\x1b[2J.xml': '<r><i>\x1b]0;title\x07</i></r>' })
    const { stderr } = await space.rowan('convert', 'a\x1b[2J.xml')
    expect(stderr).toContain('a␛[2J.xml:1:7: error: ')
    expect(stderr).not.toMatch(/(?!\n)\p{Cc}/u)
  })

  test('in a value reach a pipe as they are, and inspect as a mark', async () => {
    const space = workspace({ 'a.xml': withControls })
    expect((await space.rowan('convert', 'a.xml')).stdout).toBe('a\r\nx\u009b2J\r\ny\r\n')
    expect((await space.rowan('inspect', 'a.xml')).stdout).toContain('x\ufffd2J')
  })

  test.skipIf(!hasScript)('in a value do not reach a terminal', async () => {
    const { stdout } = await workspace({ 'a.xml': withControls }).shell(
      "script -qec 'rowan convert a.xml -q' /dev/null",
    )
    expect(stdout).toBe('a\r\nx\ufffd2J\r\ny\r\n')
  })
})
