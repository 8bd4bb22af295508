import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../../build/paths.mjs'
import { hasShell, withoutTimes, workspace } from '../cli/workspace'

// In a `console` block, a line that starts with `$ ` is run by sh in a copy of docs/examples, and the lines under it
// are what it must print. A line `…` stands for any lines. With none, it must only succeed, unless `echo $?` follows.

const pages = [...readdirSync(root), ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, blocks: blocksOf(readFileSync(join(root, name), 'utf8')) }))

function blocksOf(markdown) {
  const fences = markdown.replaceAll('\r\n', '\n').matchAll(/^```(\w*)\n(.*?)^```$/gms)
  return [...fences].map(([, language, text]) => ({ language, text }))
}

function examplesOf(blocks) {
  return blocks
    .filter(({ language }) => language === 'console')
    .flatMap(({ text }) => text.split(/^\$ /m).slice(1))
    .map((example) => {
      const [, command, shown] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(example)
      return { command, shown }
    })
}

function tidy(text) {
  return withoutTimes(text.replace(/^\ufeff/gm, '').replace(/[ \r]+$/gm, '')).replace(/\n*$/, '\n')
}

function fits(printed, shown) {
  const parts = shown.split(/^\s*…\n/m).map((part) => part.replace(/[^\w\s]/g, '\\$&'))
  return new RegExp(`^${parts.join('(?:.*\\n)*?')}$`).test(printed)
}

test('every example of the command stands in a block that is run', () => {
  const unrun = pages.flatMap(({ name, blocks }) =>
    blocks
      .filter(({ language }) => language !== 'console' && language !== 'text')
      .flatMap(({ text }) => text.match(/^(\$ )?(npx )?rowan .*/gm) ?? [])
      .map((line) => `${name}: ${line}`),
  )
  expect(unrun).toEqual([])
})

test("the README's commands use nothing that cmd or PowerShell 5.1 would read otherwise than sh", () => {
  const { blocks } = pages.find(({ name }) => name === 'README.md')
  const commands = [
    ...blocks.filter(({ language }) => language === 'sh').flatMap(({ text }) => text.trim().split('\n')),
    ...examplesOf(blocks).map(({ command }) => command),
  ]
  // Words with no special character, and double-quoted text with no variable, escape or further quote in it.
  const portable = /^\w+( ([\w./-][\w./=@:-]*|"[^"$%`\\]+"))*$/
  expect(commands).toContain('npm start')
  expect(commands.filter((command) => !portable.test(command))).toEqual([])
})

describe.skipIf(!hasShell)('the examples print what is shown in', () => {
  const withExamples = pages.filter(({ blocks }) => examplesOf(blocks).length > 0)

  test.each(withExamples.map(({ name, blocks }) => [name, examplesOf(blocks)]))('%s', async (_, examples) => {
    const space = workspace()
    cpSync(join(root, 'docs/examples'), space.folder, { recursive: true })
    let lastStatus = 0
    for (const [at, { command, shown }] of examples.entries()) {
      const { stdout, status } = await space.shell(`exec 2>&1; (exit ${lastStatus}); ${command}`)
      lastStatus = status
      if (shown.trim() !== '') {
        if (!fits(tidy(stdout), tidy(shown))) expect.soft(tidy(stdout), command).toBe(tidy(shown))
      } else if (examples[at + 1]?.command !== 'echo $?') {
        expect.soft(status, `${command}\n${stdout}`).toBe(0)
      }
    }
  })
})
