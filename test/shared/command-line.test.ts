import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { commandLine, parsePair, quoteForShell } from '../../shared/command-line'
import { defaultMapping } from '../../shared/mapping'
import { awkwardText } from './any-mapping'

test('the default mapping needs no flags', () => {
  const conversion = { paths: ['a.xml'], mapping: defaultMapping(), output: { path: 'a.csv' } }
  expect(commandLine(conversion, 'posix')).toBe('rowan convert a.xml -o a.csv')
})

test('the format is named where the extension does not say it', () => {
  const mapping = defaultMapping()
  mapping.output.format = 'xlsx'
  const line = (output) => commandLine({ paths: ['-a.zip'], member: 'b.xml', mapping, output }, 'posix')
  expect(line({ path: 'a.XLSX' })).toBe('rowan convert ./-a.zip --member b.xml -o a.XLSX')
  expect(line({ folder: 'out' })).toBe('rowan convert ./-a.zip --member b.xml --out-dir out --format xlsx')
})

test.skipIf(process.platform === 'win32')('a POSIX shell reads each quoted word back as it was', () => {
  const words = fc.sample(awkwardText, { seed: 2, numRuns: 500 })
  const line = `printf '%s\\0' ${words.map((word) => quoteForShell(word, 'posix')).join(' ')}`
  expect(execFileSync('sh', ['-c', line], { encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(words)
})

test.each([
  ['--no-header', '--no-header'],
  ['C:\\data\\a.xml', 'C:\\data\\a.xml'],
  ['C:\\My data\\$a.xml', "'C:\\My data\\$a.xml'"],
  ['@id', "'@id'"],
  ['007', "'007'"],
  [',', "','"],
  ["it's", "'it''s'"],
  ['it’s', "'it’’s'"],
  ['', "''"],
])('for PowerShell, %s is written %s', (word, quoted) => {
  expect(quoteForShell(word, 'powershell')).toBe(quoted)
})

test.each([
  ['price=Details/Price', 'price', 'Details/Price'],
  ["CA=tax[@type='CA']", 'CA', "tax[@type='CA']"],
  ["tax[@type='CA']", null, "tax[@type='CA']"],
  ["Bob's price [EUR]=p", "Bob's price [EUR]", 'p'],
  ['"a=b"=c', 'a=b', 'c'],
  ['shop="x=y"', 'shop', '"x=y"'],
  ['"x=y"', null, '"x=y"'],
])('%s is split into a name and a value', (text, name, value) => {
  expect(parsePair(text)).toEqual({ name, value })
})
