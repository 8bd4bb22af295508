import { mkdirSync, statSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createJobs } from '../../electron/jobs'
import { PresetStore } from '../../electron/main/stored/preset-store'
import { SettingsStore } from '../../electron/main/stored/settings-store'
import { items, until } from '../cli/workspace'
import { restoreComputer } from './restore'

const readJson = (space, name) => JSON.parse(space.read(name))
const modified = (space, ...names) => names.map((name) => statSync(space.path(name)).mtimeMs)

async function openJobs(space) {
  const finished = []
  const jobs = createJobs(
    space.path('user-data/jobs'),
    (event) => event.type === 'finished' && finished.push(event.job),
  )
  onTestFinished(() => jobs.close())
  const state = await jobs.state()
  expect(state.problems).toEqual([])
  return {
    jobs,
    state,
    idOf: (label) => state.jobs.find((job) => job.label === label).id,
    finished: (matches = () => true) => until(() => finished.find(matches)),
  }
}

test('the settings open whole, and stay whole after a change', async () => {
  const space = restoreComputer()
  const { version: _version, ...stored } = readJson(space, 'user-data/settings.json')
  const open = () => new SettingsStore(space.path('user-data/settings.json'), (problem) => expect.fail(problem.message))
  const settings = open()
  expect(settings.problem).toBeNull()
  expect(settings.current).toMatchObject(stored)
  settings.update({ recent: [] })
  await settings.saved
  expect(open().current).toMatchObject({ ...stored, recent: [] })
})

test('a saved preset is listed whole, under its name', async () => {
  const space = restoreComputer()
  const { mapping } = readJson(space, `user-data/presets/${space.list('user-data/presets')[0]}`)
  expect(await new PresetStore(space.path('user-data/presets')).list()).toMatchObject({
    presets: [{ name: 'Orders: May/June', mapping }],
    unreadable: [],
  })
})

test('the history opens whole, and knows its outputs for its own', async () => {
  const space = restoreComputer()
  const stored = (id, part) => readJson(space, `user-data/jobs/history/${id}.${part}.json`)
  const { jobs, state } = await openJobs(space)
  expect(state.jobs.map((job) => [job.label, job.state])).toEqual([
    ['w.xml', 'done'],
    ['bad.xml', 'failed'],
    ['one each', 'partial'],
    ['merged', 'partial'],
    ['shop.xml', 'done'],
  ])
  for (const job of state.jobs) {
    expect(job).toMatchObject(stored(job.id, 'job').job)
    expect(await jobs.files(job)).toMatchObject(stored(job.id, 'files').files)
    expect(await jobs.changedOutputs(job)).toEqual([])
  }
})

test('a job of the history runs again to the same bytes', async () => {
  const space = restoreComputer()
  const outputs = space.list('files').filter((name) => /^shop.*\.csv$/.test(name))
  const read = () => outputs.map((name) => space.read(`files/${name}`))
  const before = { texts: read(), modified: modified(space, 'files/shop.csv') }
  const { jobs, idOf, finished } = await openJobs(space)
  await jobs.runAgain({ id: idOf('shop.xml') })
  expect(await finished()).toMatchObject({ state: 'done', presetName: 'linked' })
  expect(modified(space, 'files/shop.csv')).not.toEqual(before.modified)
  expect(read()).toEqual(before.texts)
})

test('a job of the history resumes with the file that failed', async () => {
  const space = restoreComputer()
  const before = modified(space, 'files/each/a.csv', 'files/each/b.csv')
  const { jobs, idOf, finished } = await openJobs(space)
  await jobs.resume({ id: idOf('one each'), repair: true })
  expect(await finished()).toMatchObject({ state: 'done', outcome: { rows: 6 } })
  expect(space.read('files/each/bad.csv')).toBe('id,name\r\n8,n8\r\n9,a & b\r\n')
  expect(modified(space, 'files/each/a.csv', 'files/each/b.csv')).toEqual(before)
})

test('the watched folders open whole, and convert only what is new, with their mapping', async () => {
  const space = restoreComputer()
  const { watches } = readJson(space, 'user-data/jobs/watches.json')
  const before = modified(space, 'files/watched-out/w.csv')
  space.write('files/watched/new.xml', items(7, 8))
  mkdirSync(space.path('files/nightly'))
  const { jobs, state, finished } = await openJobs(space)
  expect(state.watches).toMatchObject(watches.map(({ mapping: _mapping, ...watch }) => watch))
  await finished(() => space.has('files/watched-out/new.csv'))
  expect(space.read('files/watched-out/new.csv')).toBe('id;name\r\n7;n7\r\n8;n8\r\n')
  expect(modified(space, 'files/watched-out/w.csv')).toEqual(before)

  await jobs.pauseWatch({ id: watches[0].id, paused: true })
  expect(readJson(space, 'user-data/jobs/watches.json').watches).toMatchObject(
    watches.map((watch) => ({ ...watch, paused: true })),
  )
})

// The list holds a hash of the mapping, so a field that is added to the mapping must leave that hash as it was.
test.for([
  ['resumed-plain', []],
  ['resumed', ['--preset', 'files/items.rowan.json']],
])('--resume passes over the finished files in %s', async ([folder, flags]) => {
  const space = restoreComputer()
  const run = await space.rowan(
    'convert',
    'files/inbox',
    '--out-dir',
    `files/${folder}`,
    '--resume',
    '--repair',
    ...flags,
  )
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('3 of 3 files (2 by an earlier run)') })
})
