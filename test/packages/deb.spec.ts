import { execFileSync } from 'node:child_process'
import { readFileSync, realpathSync } from 'node:fs'
import { expect, test } from '@playwright/test'

const deb = process.env.ROWAN_INSTALLED_DEB
const run = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } })
const allOf = (pattern, text) => [...text.matchAll(pattern)].map((match) => match[1])

test.skip(!deb, '`.ci/platforms deb` installs the package and runs this.')

test('the deb puts the app on the path and under "Open with"', () => {
  expect(realpathSync('/usr/bin/rowan-app')).toBe('/opt/Rowan/rowan-app')
  const entry = readFileSync('/usr/share/applications/org.rowan-xml.Rowan.desktop', 'utf8')
  expect(entry).toMatch(/^MimeType=application\/xml;text\/xml;/m)
  expect(entry).toMatch(/^Exec=\/opt\/Rowan\/rowan-app %U$/m)
})

test('on an empty system, the deb would bring every library that the app is linked to', () => {
  const emptySystem = ['-o', 'Dir::State::status=/dev/null']
  const plan = run('apt-get', 'install', '--simulate', '--no-install-recommends', ...emptySystem, deb)
  const brought = allOf(/^Inst (\S+)/gm, plan)
  const libraries = allOf(/NEEDED +(\S+)/g, run('objdump', '-p', '/opt/Rowan/rowan-app'))
  const ownersOf = (library) => allOf(/^([^\s:]+)(?::\w+)?: \//gm, run('dpkg-query', '--search', `*/${library}`))
  expect(libraries).toContain('libnss3.so')
  expect(libraries.filter((library) => !ownersOf(library).some((owner) => brought.includes(owner)))).toEqual([])
})
