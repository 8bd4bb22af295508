import { cpSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openOutputFiles } from '../../electron/files/output-files'
import { createJobs } from '../../electron/jobs'
import { filesWithRows } from '../../shared/jobs'
import { defaultMapping } from '../../shared/mapping'
import { items, until, workspace } from '../cli/workspace'

const FILES = { 'a.xml': items(1, 2), 'b.xml': items(3, 4), 'bad.xml': items(8, 9).replace('n9', 'a & b') }

function setUp(files = FILES) {
  const space = workspace(files)
  function start(state = 'state') {
    const events = []
    const jobs = createJobs(space.path(state), (event) => events.push(event))
    onTestFinished(() => jobs.close())
    let taken = 0
    return {
      jobs,
      events,
      async finished() {
        const next = taken++
        return (await until(() => events.filter(({ type }) => type === 'finished')[next])).job
      },
      states: async (id) => (await jobs.files({ id })).map((file) => file.state),
      sawFile: (state) =>
        until(() => events.flatMap((event) => event.files ?? []).find((file) => file.state === state)),
    }
  }
  const spec = (kind, ...names) => ({
    label: 'some files',
    inputs: names.map((name) => ({ path: space.path(name), name })),
    mapping: defaultMapping(),
    presetName: 'Daily',
    output: kind === 'each' ? { kind, folder: space.folder } : { kind, path: space.path('all.csv') },
    overwrite: false,
  })
  /** Holds an output's lock, so that a job stays on that file. */
  const hold = (name) => openOutputFiles({ path: space.path(name), overwrite: false, protect: [] })
  return { space, start, spec, hold }
}

describe('the queue', () => {
  test('goes on past a bad file, which can be retried with repair', async () => {
    const { space, start, spec } = setUp()
    const { jobs, finished, states } = start()
    const { id } = await jobs.add(spec('each', 'a.xml', 'bad.xml', 'b.xml'))
    expect(await finished()).toMatchObject({
      state: 'partial',
      files: { total: 3, done: 2, failed: 1 },
      outcome: { rows: 4 },
    })
    expect(await states(id)).toEqual(['done', 'failed', 'done'])
    expect(space.has('bad.csv')).toBe(false)

    await jobs.resume({ id, file: 1, repair: true })
    expect(await finished()).toMatchObject({ state: 'done', outcome: { rows: 6, mendCount: 1 } })
    expect(space.read('bad.csv')).toBe('id,name\r\n8,n8\r\n9,a & b\r\n')
  })

  test('writes a merge afresh when a file that it left out is retried', async () => {
    const { space, start, spec } = setUp()
    const { jobs, finished } = start()
    const { id } = await jobs.add(spec('merge', 'bad.xml', 'a.xml'))
    expect(await finished()).toMatchObject({ state: 'partial', outcome: { rows: 2 } })
    space.write('bad.xml', items(8))
    await jobs.resume({ id, file: 0 })
    expect(await finished()).toMatchObject({ state: 'done' })
    expect(space.read('all.csv')).toBe('source_file,id,name\r\nbad.xml,8,n8\r\na.xml,1,n1\r\na.xml,2,n2\r\n')
  })

  test('tells of files of another kind: a merge counts them apart, and alone they do not fit the preset', async () => {
    const { start, spec } = setUp({ ...FILES, 'other.xml': '<notes><note>x</note></notes>' })
    const { jobs, finished } = start()
    const mapping = { ...defaultMapping(), record: '/items/item' }
    await jobs.add({ ...spec('merge', 'a.xml', 'other.xml', 'b.xml'), mapping })
    const merged = await finished()
    expect([merged.files.done, filesWithRows(merged)]).toEqual([3, 2])
    await jobs.add({ ...spec('each', 'other.xml'), mapping })
    expect((await finished()).problem.message).toMatch(/^This file does not fit the preset “Daily”\.[^/]*$/)
  })

  test('shows a retry, and succeeds once the output is free', async () => {
    const { start, spec, hold } = setUp()
    const { jobs, finished, sawFile } = start()
    const held = await hold('a.csv')
    await jobs.add(spec('each', 'a.xml'))
    expect(await sawFile('retrying')).toMatchObject({ attempt: { next: 2, of: 4 }, problem: { passing: true } })
    await held.abort()
    expect(await finished()).toMatchObject({ state: 'done' })
  })

  test('cancels one file and finishes the others', async () => {
    const { space, start, spec, hold } = setUp()
    const { jobs, finished, sawFile, states } = start()
    const held = await hold('a.csv')
    const { id } = await jobs.add(spec('each', 'a.xml', 'b.xml'))
    await sawFile('retrying')
    await jobs.cancel({ id, file: 0 })
    await held.abort()
    expect(await finished()).toMatchObject({ state: 'partial' })
    expect(await states(id)).toEqual(['cancelled', 'done'])
    expect(space.has('a.csv')).toBe(false)
  })

  test('merges without a file that is cancelled under way', async () => {
    const { space, start, spec, hold } = setUp()
    const { jobs, finished, sawFile } = start()
    const held = await hold('all.csv')
    const { id } = await jobs.add(spec('merge', 'a.xml', 'b.xml'))
    await sawFile('retrying')
    await jobs.cancel({ id, file: 0 })
    await held.abort()
    expect(await finished()).toMatchObject({ state: 'partial' })
    expect(space.read('all.csv')).toBe('source_file,id,name\r\nb.xml,3,n3\r\nb.xml,4,n4\r\n')
  })

  test('cancels a waiting job without waiting for the one before it', async () => {
    const { start, spec, hold } = setUp()
    const { jobs, finished } = start()
    const held = await hold('a.csv')
    await jobs.add(spec('each', 'a.xml'))
    const { id } = await jobs.add(spec('each', 'b.xml'))
    await jobs.cancel({ id })
    expect(await finished()).toMatchObject({ id, state: 'cancelled' })
    await held.abort()
  })

  test('replaces a file that was there only when told to', async () => {
    const { space, start, spec } = setUp({ ...FILES, 'all.csv': 'mine' })
    const { jobs, finished } = start()
    const { id } = await jobs.add(spec('single', 'a.xml'))
    await finished()
    await jobs.resume({ id })
    expect(await finished()).toMatchObject({ state: 'failed', problem: { remedy: { action: 'overwrite' } } })
    expect(space.read('all.csv')).toBe('mine')
    await jobs.resume({ id, overwrite: true })
    expect(await finished()).toMatchObject({ state: 'done', problem: null })
  })
})

test('leave to replace one file does not pass to the others, nor to one that is done', async () => {
  const { space, start, spec } = setUp({ ...FILES, 'a.csv': 'mine', 'b.csv': 'mine' })
  const { jobs, finished, states } = start()
  const { id } = await jobs.add(spec('each', 'a.xml', 'b.xml'))
  await finished()
  await jobs.resume({ id, file: 0, overwrite: true })
  await finished()
  space.write('a.csv', 'edited')
  await jobs.resume({ id })
  await finished()
  expect(await states(id)).toEqual(['done', 'failed'])
  expect([space.read('a.csv'), space.read('b.csv')]).toEqual(['edited', 'mine'])
})

test('leave to replace a merge does not pass to the linked table beside it', async () => {
  const xml = '<rs><r><t>1</t><t>2</t></r></rs>'
  const { space, start, spec } = setUp({ 'a.xml': xml, 'all.csv': 'old', 'all.t.csv': 'mine' })
  const { jobs, finished } = start()
  const mapping = { ...defaultMapping(), record: 'r', repeats: 'tables' }
  const { id } = await jobs.add({ ...spec('merge', 'a.xml'), mapping, overwrite: true })
  expect((await finished()).problem).toMatchObject({ file: space.path('all.t.csv'), remedy: { action: 'overwrite' } })
  expect([space.read('all.csv'), space.read('all.t.csv')]).toEqual(['old', 'mine'])
  await jobs.resume({ id, overwrite: true })
  await finished()
  expect(space.read('all.t.csv')).toBe('_id,_parent_id,t\r\n1,1,1\r\n2,1,2\r\n')
})

test('a retry does not replace a merge that has been edited', async () => {
  const { space, start, spec } = setUp({ ...FILES, 'all.csv': 'old' })
  const { jobs, finished } = start()
  const { id } = await jobs.add({ ...spec('merge', 'a.xml', 'bad.xml'), overwrite: true })
  expect((await finished()).state).toBe('partial')
  space.write('all.csv', 'edited')
  await jobs.resume({ id, repair: true })
  expect((await finished()).problem.remedy).toEqual({ action: 'overwrite' })
  expect(space.read('all.csv')).toBe('edited')
})

describe('the history', () => {
  test.each([
    ['merge', 'all.csv'],
    ['each', 'b.csv'],
  ])('tells an edited output of a %s job from one that it or its rerun wrote', async (kind, output) => {
    const { space, start, spec } = setUp()
    const { jobs, finished } = start()
    const { id } = await jobs.add(spec(kind, 'a.xml', 'b.xml'))
    await finished()
    expect(await jobs.changedOutputs({ id })).toEqual([])
    space.write(output, 'edited')
    expect(await jobs.changedOutputs({ id })).toEqual([space.path(output)])
    await jobs.runAgain({ id })
    expect((await finished()).state).toBe('done')
    expect(await jobs.changedOutputs({ id })).toEqual([])
  })

  test('counts a file that was in the way as changed', async () => {
    const { space, start, spec } = setUp({ ...FILES, 'a.csv': 'mine' })
    const { jobs, finished } = start()
    const { id } = await jobs.add(spec('each', 'a.xml', 'b.xml'))
    await finished()
    expect(await jobs.changedOutputs({ id })).toEqual([space.path('a.csv')])
  })

  test('opens an entry that has no stamps, and takes its output as changed', async () => {
    const { space, start, spec } = setUp()
    const { jobs, finished } = start()
    const { id } = await jobs.add(spec('single', 'a.xml'))
    await finished()
    const { stamps: _, ...older } = JSON.parse(space.read(`state/history/${id}.files.json`))
    space.write(`state/history/${id}.files.json`, JSON.stringify(older))
    expect(await jobs.changedOutputs({ id })).toEqual([space.path('all.csv')])
  })

  test('outlasts a restart, and runs a job again', async () => {
    const { space, start, spec } = setUp()
    const before = start()
    await before.jobs.add(spec('single', 'a.xml'))
    const job = await before.finished()
    await before.jobs.close()

    const { jobs, finished } = start()
    expect(await jobs.state()).toEqual({ jobs: [job], watches: [], problems: [] })
    space.write('a.xml', items(5, 6, 7))
    await jobs.runAgain({ id: job.id })
    expect(await finished()).toMatchObject({ state: 'done', presetName: 'Daily', outcome: { rows: 3 } })
    await jobs.clearHistory()
    expect(space.list('state/history')).toEqual([])
  })

  test.each(['a crash', 'closing'])('after %s knows the finished files, and resumes the others', async (ending) => {
    const { space, start, spec, hold } = setUp()
    const before = start()
    const held = await hold('b.csv')
    const { id } = await before.jobs.add(spec('each', 'a.xml', 'b.xml'))
    await Promise.all([before.sawFile('done'), before.sawFile('retrying')])
    cpSync(space.path('state'), space.path('as a crash leaves it'), { recursive: true })
    await before.jobs.close()
    await held.abort()

    const { jobs, events, finished, states } = start(ending === 'a crash' ? 'as a crash leaves it' : 'state')
    expect((await jobs.state()).jobs).toMatchObject([{ id, state: 'interrupted', files: { done: 1 } }])
    expect(await states(id)).toEqual(['done', 'cancelled'])
    await jobs.resume({ id })
    expect(await finished()).toMatchObject({ state: 'done', outcome: { rows: 4 } })
    expect(
      events.flatMap((event) => event.files ?? []).filter(({ index, state }) => index === 0 && state === 'running'),
    ).toEqual([])
  })

  test('notes an export that was made elsewhere', async () => {
    const { start, spec } = setUp()
    const problem = { kind: 'output', message: 'The disk is full.' }
    await start().jobs.record({ spec: spec('single', 'a.xml'), startedAt: 1000, result: { problem } })
    expect((await start().jobs.state()).jobs).toMatchObject([{ state: 'failed', startedAt: 1000, problem }])
  })

  test('reports damaged and newer files, and leaves them as they are', async () => {
    const stored = { 'state/history/x.job.json': '{"version":1,"job":7}', 'state/watches.json': '{"version":2}' }
    const { space, start } = setUp(stored)
    const { jobs } = start()
    expect((await jobs.state()).problems.map(({ message }) => message)).toEqual([
      'This entry of the history is damaged, and was left as it is. Delete the file to start afresh.',
      'The list of watched folders is from a newer Rowan, and was left as it is. Update Rowan to use it.',
    ])
    const watch = {
      folder: space.folder,
      outFolder: space.folder,
      mapping: defaultMapping(),
      presetName: null,
      cron: null,
    }
    await expect(jobs.addWatch(watch)).rejects.toThrow('newer Rowan')
    await jobs.clearHistory()
    expect(Object.keys(stored).map(space.read)).toEqual(Object.values(stored))
  })
})

test('a watched folder is kept across restarts, and takes up the files that came meanwhile', async () => {
  const { space, start } = setUp({ 'in/a.xml': items(1, 2) })
  const before = start()
  const folders = { folder: space.path('in'), outFolder: space.path('out') }
  const { id } = await before.jobs.addWatch({ ...folders, mapping: defaultMapping(), presetName: 'Daily', cron: null })
  expect(await before.finished()).toMatchObject({ watchId: id, label: 'a.xml', state: 'done' })
  await before.jobs.close()

  space.write('in/b.xml', items(3, 4))
  const { jobs, finished } = start()
  expect(await finished()).toMatchObject({ watchId: id, label: 'b.xml', state: 'done' })
  await jobs.pauseWatch({ id, paused: true })
  expect((await start().jobs.state()).watches).toMatchObject([{ id, paused: true, ...folders }])
  await jobs.removeWatch({ id })
  expect((await jobs.state()).watches).toEqual([])
})
