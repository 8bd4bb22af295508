// Bundling strips the licences of the packages that it takes in, and most of those ask to be passed on.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

function licenseOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim())
  if (!license && texts.length === 0) throw new Error(`The package ${name} has no licence, so it cannot be bundled.`)
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n')
}

/** Writes the licence of each package that one of `modules` lies in. */
export function writeLicenses(modules, path) {
  const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []))
  if (folders.size === 0) return
  const sections = ['This part of Rowan includes the following packages.', ...[...folders].sort().map(licenseOf)]
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`)
}
