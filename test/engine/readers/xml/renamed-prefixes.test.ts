import { describe, expect, it } from 'vitest'
import { convertText, refusalOf, tableOf } from '../../convert-text'
import { seeded } from '../../input/scratch'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 12)
const record = (p, inner = `<${p}:name>Ash</${p}:name>`) => `<${p}:item xmlns:${p}="urn:shop">${inner}</${p}:item>`
/** Enough records for the fast lane to have a model of them, and then some more text. */
const after = (last) => `<all>\n${Array.from({ length: 40 }, (_, i) => record(`ns${i}`)).join('')}\n${last}</all>`

describe('a file with a new namespace prefix on every record', () => {
  it('reads a prefix as what it is declared to be there, whatever it stood for in earlier records', async () => {
    const shadowed = record('a', '<a:name xmlns:a="urn:other">Elm</a:name>')
    const undeclared = record('b', '<ns39:name>Oak</ns39:name>')
    const table = await tableOf(after(shadowed + undeclared + record('c')), { record: 'item' })
    expect(table.slice(-3)).toEqual([
      ['', 'Elm', ''],
      ['', '', 'Oak'],
      ['Ash', '', ''],
    ])
  })

  it.each([
    ['an end tag with an earlier prefix', record('a', '<a:name>x</ns39:name>'), /end tag <\/ns39:name> does not match/],
    ['a prefix declared twice', '<a:item xmlns:a="urn:shop" xmlns:a="urn:shop"/>', /attribute xmlns:a twice/],
    ['a prefix that is no name', record('1a'), /does not start a tag/],
  ])('refuses %s', async (_, last, message) => {
    expect(await refusalOf(after(last))).toMatchObject({ message: expect.stringMatching(message), place: { line: 3 } })
  })

  it('gives the same in both lanes and at any block size', async () => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const below = seeded(seed)
      let made = 0
      const element = (depth, inForce) => {
        const own = depth === 0 || below(4) === 0 ? (below(9) ? `p${made++}` : (inForce.at(-1) ?? 'q')) : null
        const prefixes = own ? [...inForce, own] : inForce
        const prefixed = (name) =>
          depth > 0 && below(4) === 0 ? name : `${prefixes.at(-1 - below(2)) ?? prefixes[0]}:${name}`
        const tag = depth === 0 ? `${own}:r` : prefixed(`f${below(2)}`)
        const declaration = own ? ` xmlns:${own}="urn:${depth > 0 ? below(2) : 0}"` : ''
        const attribute = below(2) ? ` ${prefixed('a')}="${below(99)}"` : ''
        const inner = depth < 2 && below(5) ? element(depth + 1, prefixes) + element(depth + 1, prefixes) : below(99)
        return `<${tag}${declaration}${attribute}>${below(60) ? '' : '<?pause?>'}${inner}</${tag}>`
      }
      const xml = `<all>${Array.from({ length: 150 }, () => element(0, [])).join('\n')}</all>`
      const { text } = await convertText(xml, { record: 'r' }, { fastLane: false })
      expect(text.split('\r\n')).toHaveLength(152)
      for (const way of [{}, { blockSize: 2000 }])
        expect((await convertText(xml, { record: 'r' }, way)).text, `seed ${seed}`).toBe(text)
    }
  })
})
