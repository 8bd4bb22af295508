import fs from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { createJobs } from '../../electron/jobs'
import { items, until, workspace } from '../cli/workspace'
import { mappingWith } from '../engine/convert-text'
import { query } from '../engine/formats/harness'

const mapping = mappingWith({ output: { format: 'database', ifExists: 'append' } })

function setUp(files) {
  const space = workspace(files)
  const path = space.path('shop.sqlite')
  function start() {
    const finished = []
    const jobs = createJobs(space.path('state'), ({ type, job }) => type === 'finished' && finished.push(job))
    onTestFinished(() => jobs.close())
    return { jobs, next: () => until(() => finished.shift()) }
  }
  const specOf = (each) => {
    const inputs = Object.keys(files).map((name) => ({ name, path: space.path(name) }))
    return {
      label: 'files',
      inputs,
      mapping,
      presetName: null,
      output: { kind: 'database', path, each },
      overwrite: false,
    }
  }
  return { space, path, start, specOf, ids: async () => (await query(path, 'SELECT id FROM records')).join(' ') }
}

it.each([true, false])(
  'does not load again what a job loaded just before Rowan was killed (each: %s)',
  async (each) => {
    const { space, start, specOf, ids } = setUp({ 'a.xml': items(1, 2), 'b.xml': items(3, 4) })
    const first = start()
    const { id } = await first.jobs.add(specOf(each))
    await first.next()
    await first.jobs.close()
    // The history as it was while the job ran.
    for (const [suffix, state] of [
      ['job', 'running'],
      ['files', 'waiting'],
    ]) {
      const path = space.path(`state/history/${id}.${suffix}.json`)
      fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replaceAll('"state":"done"', `"state":"${state}"`))
    }

    const { jobs, next } = start()
    await jobs.resume({ id })
    expect(await next()).toMatchObject({ state: 'done', outcome: { notices: [{ code: 'loaded-earlier' }] } })
    expect(await ids()).toBe('1 2 3 4')
    await jobs.runAgain({ id })
    await next()
    expect(await ids()).toBe('1 2 3 4 1 2 3 4')
  },
)

it.each([true, false])('retries a job with a bad file, and ends with each file once (each: %s)', async (each) => {
  const { space, start, specOf, ids } = setUp({ 'a.xml': items(1, 2), 'b.xml': '<items>' })
  const { jobs, next } = start()
  const { id } = await jobs.add(specOf(each))
  expect((await next()).state).toBe(each ? 'partial' : 'failed')
  space.write('b.xml', items(3, 4))
  // Only the bad file is asked for, which must not make a merge go without the other.
  await jobs.resume({ id, file: 1 })
  expect((await next()).state).toBe('done')
  expect(await ids()).toBe('1 2 3 4')
})

it('loads the files of a watched folder once, also after a restart', async () => {
  const { space, path, start, ids } = setUp({ 'in/a.xml': items(1, 2) })
  const first = start()
  await first.jobs.addWatch({ folder: space.path('in'), outFolder: path, mapping, presetName: null, cron: null })
  await first.next()
  await first.jobs.close()
  space.write('in/b.xml', items(3, 4))
  expect(await start().next()).toMatchObject({ label: 'b.xml', state: 'done' })
  expect(await ids()).toBe('1 2 3 4')
})
