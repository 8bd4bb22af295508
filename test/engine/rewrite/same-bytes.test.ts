import fc from 'fast-check'
import { expect, test } from 'vitest'
import { convertText, threadScript } from '../convert-text'
import { escaped } from './rewritten'

const REWRITES = [
  { kind: 'log-lines' },
  { kind: 'open-xml', path: 'x' },
  { kind: 'pair-names', names: 'r/k', values: 'r/v' },
  { kind: 'pair-names', names: 'head/h', values: 'row/c' },
  { kind: 'pair', parent: 'w', lists: ['a', 'b'] },
]

// Each `#` becomes a value of its own, which must turn up in the output.
const some = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((chosen) => chosen.join(''))
const inside = (tag, content) => content.map((text) => `<${tag}>${text}</${tag}>`)
const lists = inside('w', some('<a>#</a>', '<b n="#">#</b>', '<o>#</o>', '<b><i>#</i></b>'))
const part = fc.oneof(
  lists,
  inside('x', lists.map(escaped)),
  inside('head', some('<h>one</h>', '<h>two</h>', '<h/>')),
  inside('row', some('<c>#</c>', '<c><i>#</i></c>', '<o>#</o>')),
  some('<k>p</k>', '<k n="#">q</k>', '<v>#</v>', '<v><i>#</i><i>#</i></v>', '<x>&lt;o>#</x>'),
)
const line = fc
  .tuple(fc.constantFrom('', '# ', 'idle\n<13># <a> & '), fc.array(part, { maxLength: 4 }))
  .map(([prefix, parts]) => `${prefix}<r id="#">${parts.join('')}</r>\n`)

test('all the rewrites together lose no value, and agree for any blocks, lane and threads', async () => {
  const changes = { record: '/r', repeats: 'columns', input: { rewrites: REWRITES } }
  for (const lines of fc.sample(fc.array(line, { minLength: 30, maxLength: 40 }), { seed: 12, numRuns: 4 })) {
    let values = 0
    const log = lines.join('').replaceAll('#', () => `v${values++}z`)
    const run = async (options) => {
      const { text, summary } = await convertText(log, changes, options)
      return { text, notices: summary.notices, leftOut: summary.leftOut }
    }
    const whole = await run({})
    expect(new Set(whole.text.match(/v\d+z/g)).size).toBe(values)
    for (const options of [
      { blockSize: 48 },
      { blockSize: 333, fastLane: false },
      { blockSize: 256, threadScript, threads: 2 },
    ])
      expect(await run(options), JSON.stringify(options)).toEqual(whole)
  }
}, 120_000)
