import { appendFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { hasShell, items, manyItems, until, workspace } from './workspace'

/** A conversion that is held still while its temporary file is there. */
async function caughtWriting() {
  const space = workspace({ 'a.xml': manyItems(200_000), 'a.csv': 'old' })
  const run = space.start('convert', 'a.xml', '-o', 'a.csv', '--force', '--no-fast-lane', '--threads', '1')
  await until(() => space.list().some((name) => name.endsWith('.tmp')))
  run.child.kill('SIGSTOP')
  return { space, ...run }
}

describe.skipIf(!hasShell)('in mid-write', () => {
  test.each(['SIGINT', 'SIGTERM'])('%s leaves the old output and nothing else', async (signal) => {
    const { space, child, ended } = await caughtWriting()
    child.kill(signal)
    child.kill('SIGCONT')
    expect(await ended).toMatchObject({ signal, stderr: 'Stopped. Nothing was written to a.csv.\n' })
    expect(space.read('a.csv')).toBe('old')
    expect(space.list()).toEqual(['a.csv', 'a.xml'])
  })

  test('a second run waits, aloud, and after a kill clears what the first left', async () => {
    const { space, child, ended } = await caughtWriting()
    space.write('b.xml', items(1, 2))
    const second = space.start('convert', 'b.xml', '-o', 'a.csv', '--force')
    await until(() => second.seen.stderr.includes('Trying again (2 of 4).'))
    expect(second.seen.stderr).toContain(`Another run of Rowan (process ${child.pid}) is writing a.csv.`)
    expect(space.read('a.csv')).toBe('old')
    child.kill('SIGKILL')
    await ended
    expect(await second.ended).toMatchObject({ status: 0 })
    expect(space.read('a.csv')).toBe('id,name\r\n1,n1\r\n2,n2\r\n')
    expect(space.list()).toEqual(['a.csv', 'a.xml', 'b.xml'])
  })

  test('a change of the input is reported, and leaves the old output', async () => {
    const { space, child, ended } = await caughtWriting()
    appendFileSync(space.path('a.xml'), '\n')
    child.kill('SIGCONT')
    const { status, stderr } = await ended
    expect(stderr).toContain('a.xml: error: The file was changed')
    expect(status).toBe(1)
    expect(space.read('a.csv')).toBe('old')
    expect(space.list()).toEqual(['a.csv', 'a.xml'])
  })
})

describe.skipIf(!hasShell)('Ctrl-C', () => {
  test('ends a wait for standard input, and removes its copy', async () => {
    const space = workspace()
    const { child, ended } = space.start('convert', '-')
    child.stdin.write('<items>')
    await until(() => space.list('../tmp').length > 0)
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: 'Stopped.\n' })
    expect(space.list('../tmp')).toEqual([])
  })

  test('ends a pattern that would run for ever', async () => {
    const space = workspace({ 'a.xml': items(`${'a'.repeat(60)}!`, 2) })
    const { child, ended } = space.start('convert', 'a.xml', '-o', 'a.csv', '--where', 'id matches "^(a+)+(?=b)"')
    await until(() => space.list().length > 1)
    await new Promise((resolve) => setTimeout(resolve, 200))
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ signal: 'SIGINT' })
    expect(space.list()).toEqual(['a.xml'])
  })
})
