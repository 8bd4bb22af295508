import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { launchPaths } from '../../electron/main/opening/launch-paths'

const cwd = resolve('/home/data')
const at = (...names) => names.map((name) => resolve(cwd, name))

test('switches and the app itself are not files to open', () => {
  const argv = ['electron', '--no-sandbox', 'dist/main.js', 'a.xml', '--inspect=0', '../b.xml']
  expect(launchPaths(argv, { cwd, fromSource: true })).toEqual(at('a.xml', '../b.xml'))
  expect(launchPaths(['rowan-app', 'a.xml'], { cwd, fromSource: false })).toEqual(at('a.xml'))
})

test('after "--" a name may start with a dash', () => {
  expect(launchPaths(['rowan-app', '--', '-a.xml'], { cwd, fromSource: false })).toEqual(at('-a.xml'))
})

test('a file URL from the desktop becomes its path', () => {
  const url = pathToFileURL(resolve(cwd, 'März 100%.xml')).href
  expect(launchPaths(['rowan-app', url], { cwd, fromSource: false })).toEqual(at('März 100%.xml'))
})
