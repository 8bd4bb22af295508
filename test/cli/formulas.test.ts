import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readPresetNamed } from '../../electron/jobs/ready-made-presets'
import { convertArguments } from '../../shared/command-line'
import { hasShell, items, until, workspace } from './workspace'

const STATEMENT = readFileSync(join(__dirname, '../ready-made/camt053.xml'), 'utf8')

describe.concurrent('formulas and ready-made presets on the command line', () => {
  test('a formula can be sorted by, and is kept in a preset', async (context) => {
    const space = workspace({ 'a.xml': items(9, 10, 2) }, context)
    const flags = ['--column', 'name', '--formula', 'x=[id]*-1.5', '--sort', 'x', '--limit', '2']
    const { stdout } = await space.rowan('convert', 'a.xml', ...flags, '--save-preset', 'p.json')
    expect(stdout).toBe('name,x\r\nn10,-15.0\r\nn9,-13.5\r\n')
    expect(JSON.parse(space.read('p.json')).rowanPreset).toBe(2)
    expect((await space.rowan('convert', 'a.xml', '--preset', 'p.json')).stdout).toBe(stdout)
  })

  test('a ready-made preset is taken by its name, unless a file has that name', async (context) => {
    const space = workspace({ 'a.xml': STATEMENT }, context)
    const amounts = async (name) => (await space.rowan('convert', 'a.xml', '--preset', name)).stdout.split('\r\n')[2]
    expect(await amounts('CAMT.053')).toMatch(/^2025-03-04,2025-03-05,-310.20,EUR,Tarn Seeds,/)
    space.write('camt053', (await space.rowan('presets', 'camt053')).stdout.replace('DBIT\\", -', 'CRDT\\", -'))
    expect(await amounts('camt053')).toContain(',310.20,')
    const { status, stderr } = await space.rowan('convert', 'a.xml', '--preset', 'camt')
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('no ready-made preset of that name. Those are: apple-health,'),
    ])
  })

  test('the copied command gives the same table as a preset with formulas, hidden ones included', async (context) => {
    const space = workspace({ 'a.xml': STATEMENT }, context)
    const { mapping } = await readPresetNamed('camt053')
    await space.rowan(...convertArguments({ paths: ['a.xml'], mapping, output: { path: 'a.csv' } }))
    expect(space.read('a.csv').replaceAll('\r', '')).toBe(
      readFileSync(join(__dirname, '../ready-made/camt053.csv'), 'utf8'),
    )
  })

  test.skipIf(!hasShell)('a watched file of another kind is told that it does not fit', async (context) => {
    const space = workspace({ 'in/a.xml': items(1, 2) }, context)
    const run = space.start('watch', 'in', '--out-dir', 'out', '--settle', '0.05', '--preset', 'camt053')
    await until(() => run.seen.stderr.includes('made for.\n'))
    run.child.kill('SIGINT')
    expect((await run.ended).stderr.split('\n').slice(1)).toEqual([
      'in/a.xml: error: This file does not fit the preset “Bank statement (camt.053)”. It is not the kind of file that the preset was made for.',
      '',
    ])
  })
})
