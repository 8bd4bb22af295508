import fc from 'fast-check'
import iconv from 'iconv-lite'
import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { threadScript } from '../../convert-text'
import { convertCsv } from './convert-csv'

const RUNS = { seed: 14, numRuns: Number(process.env.ROWAN_SEEDS ?? 80) }
const piecesOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((list) => list.join(''))
const WAYS = [{}, { fastLane: false }, { blockSize: 16 }, { blockSize: 60, fastLane: false }]

it('reads any text as papaparse does, or finds the fault that it finds, in both lanes and any blocks', async () => {
  const body = piecesOf(
    'a',
    'é',
    ' ',
    ',',
    ',',
    '\n',
    '\n',
    '"',
    '""',
    ',"x,\n""y",',
    'a long cell of over sixteen bytes',
  )
  const property = fc.asyncProperty(body, fc.constantFrom('\n', '\r\n'), async (rows, newline) => {
    const text = `one,two\n${rows}\n`.replaceAll('\n', newline)
    const { data, errors } = Papa.parse(text, { delimiter: ',', newline })
    const bare = (table) => table.map((row) => row.join('\0').replace(/\0+$/, ''))
    const wanted = bare(data.slice(1).filter((row) => row.some((cell) => cell.trim() !== '')))
    const input = { delimiter: ',', headerLine: 1 }
    const outcomes = []
    for (const options of WAYS) {
      const outcome = await convertCsv(text, { input }, options).then(
        ({ table, said }) => ({ rows: bare(table.slice(1)), said }),
        ({ problem }) => ({ kind: problem.kind, line: problem.place.line }),
      )
      outcomes.push(outcome)
      expect(outcome).toEqual(outcomes[0])
    }
    if (errors.length === 0) return void expect(outcomes[0].rows).toEqual(wanted)
    expect(outcomes[0]).toEqual({ kind: 'malformed', line: text.slice(0, errors[0].index).split('\n').length })
    // Repair may move a quote, but no letter is lost.
    const repaired = await convertCsv(text, { input: { ...input, repair: true } })
    const letters = (cells) => cells.replace(/[^a-zé]/g, '')
    expect(letters(repaired.table.slice(1).flat().join(''))).toBe(letters(rows))
  })
  await fc.assert(property, RUNS)
}, 120_000)

it.each(['utf-8', 'utf-16le', 'shift_jis'])(
  'gives the same cells and lines from several threads, in %s',
  async (encoding) => {
    const rows = Array.from({ length: 6000 }, (_, id) => [String(id), id % 3 ? `表 ${id}` : `a\n${id},"b"\n,c`, 'x'])
    rows[5000].pop()
    const text = Papa.unparse([['id', 'note', 'mark'], ...rows])
    const options = { blockSize: 8192, threads: 3, threadScript }
    const { table, said } = await convertCsv(iconv.encode(text, encoding), { input: { encoding } }, options)
    expect(table.slice(1)).toEqual(rows.with(5000, [...rows[5000], '']))
    expect(said['short-rows']).toContain(`line ${text.slice(0, text.indexOf('\n5000,表')).split('\n').length + 1})`)
  },
  60_000,
)
