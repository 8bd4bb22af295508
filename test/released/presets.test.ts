import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parsePreset, printPreset } from '../../shared/preset'
import { workspace } from '../cli/workspace'
import { readDatabase, readSheets } from '../read-tables'
import { FIXTURES } from './restore'

const presetPath = (name) => join(FIXTURES, 'presets', `${name}.rowan.json`)
/** Latin-1 gives a character for each byte, and so a difference that can be read. */
const bytesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]))

async function converted(preset, output, ...flags) {
  const space = workspace()
  const run = await space.rowan('convert', join(FIXTURES, 'shop.xml'), '--preset', preset, '-o', output, ...flags)
  expect(run.status, run.stderr).toBe(0)
  return space
}

test.for(readdirSync(join(FIXTURES, 'presets')))('%s opens whole, and stays whole when saved again', (file) => {
  const text = readFileSync(join(FIXTURES, 'presets', file), 'utf8')
  const preset = parsePreset(text, file)
  expect(preset.mapping).toMatchObject(JSON.parse(text).mapping)
  expect(parsePreset(printPreset(preset), file)).toEqual(preset)
})

test.for([
  ['automatic', 'out.csv'],
  ['automatic-saved', 'out.csv'],
  ['columns', 'out.csv'],
  ['columns-saved', 'out.csv'],
  ['linked', 'out.csv'],
  ['linked-saved', 'out.csv'],
  ['tabs', 'out.tsv'],
  ['lines', 'out.jsonl'],
])('the preset %s gives the released bytes', async ([name, output]) => {
  const { folder } = await converted(presetPath(name), output)
  expect(bytesIn(folder)).toEqual(bytesIn(join(FIXTURES, 'expected', name.replace('-saved', ''))))
})

test.for([
  ['workbook', 'out.xlsx', readSheets],
  ['database', 'out.sqlite', readDatabase],
])('the preset %s gives the released tables, by name, in order and cell for cell', async ([name, output, read]) => {
  const space = await converted(presetPath(name), output)
  const expected = JSON.parse(readFileSync(join(FIXTURES, 'expected', `${name}.json`), 'utf8'))
  expect(Object.entries(await read(space.path(output)))).toEqual(Object.entries(expected))
})
