import { expect, test } from 'vitest'
import { refusalOf, tableOf } from '../../../convert-text'
import { seeded } from '../../../input/scratch'

const ROUNDS = 400

const record = (n) =>
  ` <item id="${n}" kind='a'>\n  <name>Café ${n} &amp; &co;</name><!-- note -->\n` +
  `  <text><![CDATA[<p>${n}</p>]]></text><?keep it?>\n  <size unit="kg">${n}</size><new/>\n </item>\n`
const HEAD = '<?xml version="1.0"?>\n<!DOCTYPE shop [<!ENTITY co "Müller">]>\n<shop>\n'
const RECORDS = [1, 2, 3, 4, 5, 6].map(record)
const SOUND = Buffer.from(`${HEAD}${RECORDS.join('')}</shop>\n`)

const PIECES = [
  ...'<>&"\'/= \n\0\x1b]-?!;#é',
  ...['</', '/>', '<!--', '-->', '<![CDATA[', ']]>', '<?', '?>', '<?xml ', '<!DOCTYPE ', '&#', '&#0;', '&#xD800;'],
  ...['<item>', '</item>', '</shop>', '<name>', '<br>', ' id="9"', '<?xml version="1.0"?><shop>'],
]

function mutate(bytes, random) {
  const at = random(bytes.length)
  const from = random(bytes.length)
  const [inserted, removed] = [
    [PIECES[random(PIECES.length)], 0],
    [PIECES[random(PIECES.length)], 1],
    ['', 1 + random(12)],
    [bytes.subarray(from, from + random(30)), 0],
    [[random(256)], 1],
    ['', at > bytes.length / 2 && bytes.length > 800 ? bytes.length : 1],
  ][random(6)]
  return Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)])
}

test('mutated input is converted or refused in words, and what repair is offered for it converts', async () => {
  const random = seeded(4)
  const faults = []
  let repaired = 0
  for (let round = 0; round < ROUNDS; round++) {
    let content = SOUND
    for (let count = 1 + random(4); count > 0; count--) content = mutate(content, random)
    const refusal = await refusalOf(content)
    if (refusal === null || refusal.kind === 'not-xml') continue
    const problem = refusal.remedy ? await refusalOf(content, { input: { repair: true } }) : refusal
    if (problem === null) repaired++
    // Repair guesses no encoding.
    const isFair = problem === null || problem.remedy?.action === 'choose-encoding'
    if (!isFair) faults.push({ message: problem.message, place: problem.place, content: content.toString() })
  }
  expect(faults).toEqual([])
  expect(repaired).toBeGreaterThan(ROUNDS / 2)
})

test('with any one byte or tag of a record missing, repair leaves the values of the other records as they were', async () => {
  const damaged = RECORDS[2]
  const cuts = [...damaged.matchAll(/./gs), ...damaged.matchAll(/<[^<>]*>/g)]
  const harmed = []
  const wellFormed = []
  for (const { 0: piece, index } of cuts) {
    const rest = damaged.slice(0, index) + damaged.slice(index + piece.length)
    const content = `${HEAD}${RECORDS[0]}${RECORDS[1]}${rest}${RECORDS[3]}${RECORDS[4]}</shop>`
    // A lost letter of a value, or a CDATA section that runs on into the next record's, is no case for repair.
    if ((await refusalOf(content)) === null) {
      wellFormed.push(rest)
      continue
    }
    const rows = await tableOf(content, { record: '/shop/item', input: { repair: true } })
    const isWhole = (n) =>
      rows.some((row) => [`${n}`, `Café ${n} & Müller`, `<p>${n}</p>`, 'kg'].every((cell) => row.includes(cell)))
    if (![1, 2, 4, 5].every(isWhole)) harmed.push(rest)
  }
  expect(harmed).toEqual([])
  expect({ cuts: cuts.length, wellFormed: wellFormed.length }).toEqual({ cuts: 172, wellFormed: 78 })
})
