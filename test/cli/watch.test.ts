import { renameSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { hasShell, items, until, workspace } from './workspace'

function watch(space, ...flags) {
  const run = space.start('watch', 'in', '--out-dir', 'out', '--settle', '0.05', ...flags)
  return {
    said: (text) => until(() => run.seen.stderr.includes(text)),
    stop() {
      run.child.kill('SIGINT')
      return run.ended
    },
  }
}

const converted = (stderr) => [...stderr.matchAll(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d (.*)$/gm)].map(([, name]) => name)

describe.skipIf(!hasShell).concurrent('rowan watch', () => {
  test('converts each file once, also those that came while it was off', async (context) => {
    const space = workspace({ 'in/a.xml': items(1, 2), 'in/b.xml.part': items(3, 4) }, context)
    const first = watch(space)
    await first.said('out/a.csv')
    renameSync(space.path('in/b.xml.part'), space.path('in/b.xml'))
    await first.said('out/b.csv')
    const { status, stderr } = await first.stop()
    expect([status, converted(stderr)]).toEqual([0, ['in/a.xml', 'in/b.xml']])

    rmSync(space.path('out/a.csv'))
    space.write('in/sub/c.xml', items(5, 6))
    const second = watch(space)
    await second.said('out/sub_c.csv')
    expect(converted((await second.stop()).stderr)).toEqual(['in/sub/c.xml'])
    expect(space.contents('out')).toEqual({
      'b.csv': 'id,name\r\n3,n3\r\n4,n4\r\n',
      'sub_c.csv': 'id,name\r\n5,n5\r\n6,n6\r\n',
    })
  })

  test('names a bad file once, and converts it when it changes', async (context) => {
    const space = workspace({ 'in/a.xml': '<items><item>' }, context)
    const run = watch(space)
    await run.said('in/a.xml:1:')
    space.write('in/b.xml', items(3, 4))
    await run.said('out/b.csv')
    space.write('in/a.xml', items(1, 2))
    await run.said('out/a.csv')
    expect((await run.stop()).stderr.match(/error:/g)).toHaveLength(1)
  })

  test('replaces the output of a file that arrives again, and takes no output for an input', async (context) => {
    const space = workspace({ 'in/a.xml': `${items(1, 2).replace('</items>', '')}<item><id>3` }, context)
    const run = watch(space, '--out-dir', 'in', '--repair')
    await run.said('in/a.dropped.xml')
    space.write('in/a.xml', items(7, 8, 9))
    await run.said('wrote 3 rows')
    const { stderr } = await run.stop()
    expect(converted(stderr)).toEqual(['in/a.xml', 'in/a.xml'])
    expect(stderr).not.toMatch(/error:|passed over/)
    expect(space.read('in/a.csv')).toBe('id,name\r\n7,n7\r\n8,n8\r\n9,n9\r\n')
  })

  test('takes CSV files when asked, but not from its own output folder', async (context) => {
    const space = workspace({ 'in/a.csv': 'id;name\n1;Ash\n', 'in/b.xml': items(1, 2) }, context)
    const run = watch(space, '--input-format', 'csv', '--format', 'jsonl')
    await run.said('out/a.jsonl')
    expect((await run.stop()).stderr).toContain('b.xml: notice: This is not CSV data')
    expect(space.contents('out')).toEqual({ 'a.jsonl': '{"id":"1","name":"Ash"}\n' })
    const inPlace = await space.start('watch', 'in', '--out-dir', 'in', '--input-format', 'csv').ended
    expect(inPlace).toMatchObject({ status: 2, stderr: expect.stringContaining('Choose another output folder') })
  })

  test('outlasts a folder that goes away', async (context) => {
    const space = workspace({ 'in/notes.txt': 'hello' }, context)
    const run = watch(space)
    await run.said('notes.txt: notice: This is not XML data')
    rmSync(space.path('in'), { recursive: true })
    await run.said('in: error: There is no such folder.')
    space.write('in/a.xml', items(1, 2))
    await run.said('out/a.csv')
    expect(await run.stop()).toMatchObject({ status: 0 })
  })

  test('with --cron converts at the times given, and not before', async (context) => {
    const space = workspace({ 'in/a.xml': items(1, 2) }, context)
    const later = watch(space, '--cron', '0 0 29 2 *', '--out-dir', 'later')
    await later.said('-02-29 00:00:00.')
    await watch(space, '--cron', '* * * * * *').said('out/a.csv')
    await later.stop()
    expect(space.list('later')).toEqual([])
  })
})
