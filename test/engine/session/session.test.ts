import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { convertText, mappingWith } from '../convert-text'
import { opened } from './opened'

const item = (n) => `  <item id="${n}"><name>n${n}</name>${n === 2000 ? '<late>=1</late>' : ''}</item>\n`
const XML = `<shop>\n${Array.from({ length: 3000 }, (_, n) => item(n)).join('')}<staff><who>a</who></staff><staff><who>b</who></staff></shop>`

describe('a session', () => {
  it('reads the file again when a suggested rewrite is turned off or on', async () => {
    const tool = (shelf) => `<tool><key>Label</key><value>Awl</value><key>Shelf</key><value>${shelf}</value></tool>`
    const tidy = { tidy: true, record: 'tool', repeats: 'columns' }
    const { until, change, rows } = await opened(`<tools>${tool('A')}${tool('B')}</tools>`, tidy)
    const { id } = (await until('ready')).table.suggestions.find(({ kind }) => kind === 'pair')
    expect(await rows(1, 1)).toEqual([['Awl', 'B']])
    await change({ ...tidy, declined: [id] })
    expect((await until('ready')).table.suggestions).toContainEqual(expect.objectContaining({ id, applied: false }))
    expect(await rows(1, 1)).toEqual([['Label', 'Shelf', 'Awl', 'B']])
    await change(tidy)
    await until('ready')
    expect(await rows(1, 1)).toEqual([['Awl', 'B']])
  })

  it('shows the first rows before the survey ends, and then the late columns', async () => {
    const { views, until } = await opened(XML)
    const ready = await until('ready')
    expect(views[0]).toMatchObject({ phase: 'reading', table: { record: '/shop/item' } })
    expect(views[0].rowCounts[0]).toBeLessThan(3000)
    expect(views[0].firstCells.slice(62)).toEqual([
      ['62', 'n62'],
      ['63', 'n63'],
    ])
    expect(ready.firstCells).toBeUndefined()
    expect(ready.table.outputs[0].header).toEqual(['id', 'name', 'late'])
    expect(
      ready.table.columns.filter((column) => column.included).map(({ filled, sample }) => [filled, sample]),
    ).toEqual([
      [3000, '0'],
      [3000, 'n0'],
      [1, '=1'],
    ])
    expect(ready.account).toMatchObject({ records: 3000, rows: 3000, leftOut: [{ path: '/shop/staff/who', count: 2 }] })
  })

  it.each([
    ['plain', XML],
    ['gzip', gzipSync(XML)],
  ])('reaches any row of a %s file, as it will be exported', async (_, content) => {
    const { session, until, rows } = await opened(content)
    await until('ready')
    expect(await rows(2999, 5)).toEqual([['2999', 'n2999', '']])
    expect((await rows(1800, 201)).at(-1)).toEqual(['2000', 'n2000', "'=1"])
    expect(await session.text({ output: 0, from: 7, count: 1 })).toBe('id,name,late\r\n7,n7,\r\n')
    expect(await session.sourceOfRow({ output: 0, row: 1234 })).toEqual({
      xml: item(1234).trimEnd(),
      file: 'in.xml',
      line: 1236,
      cut: false,
    })
  })

  it('follows a change of record or filter', async () => {
    const { until, change, rows } = await opened(XML)
    await until('ready')
    await change({ record: 'staff' })
    await until('ready')
    expect(await rows(0, 9)).toEqual([['a'], ['b']])
    await change({
      columns: ['row-number()', '@id'],
      filter: { match: 'all', conditions: [{ column: { path: 'name' }, operator: 'contains', value: '99' }] },
    })
    expect((await until('ready')).rowCounts).toEqual([57])
    expect(await rows(56, 1)).toEqual([['57', '2999']])
  })

  it('gets over a mapping that is at fault', async () => {
    const { until, change } = await opened(XML, { record: 'nothing' })
    expect((await until('failed')).problem.kind).toBe('usage')
    await change({})
    expect((await until('ready')).rowCounts).toEqual([3000])
  })

  it('keeps the rows before damage in view, and reads again to repair', async () => {
    const { until, change, rows } = await opened(XML.replace('n2500', 'a & b'))
    const failed = await until('failed')
    expect(failed.problem).toMatchObject({ kind: 'malformed', place: { line: 2502 } })
    expect(await rows(0, 1)).toMatchObject([{ 0: '0' }])
    await change({ input: { repair: true } })
    expect((await until('ready')).mendCount).toBe(1)
    expect(await rows(2500, 1)).toEqual([['2500', 'a & b', '']])
  })

  it('can stop reading, and exports the whole file all the same', async () => {
    const { session, until, target } = await opened(XML)
    await session.stopReading()
    expect((await until('stopped')).account).toBe(null)
    expect((await session.export({ target, replace: 'nothing' })).rows).toBe(3000)
    expect(readFileSync(target, 'utf8')).toBe((await convertText(XML)).text)
  })

  it('describes and exports another mapping than the one on show', async () => {
    const { session, until, target, rows } = await opened(XML, { record: 'staff' })
    await until('ready')
    const mapping = mappingWith({ record: 'item' })
    const { pinned } = await session.describe({ mapping, whole: true })
    expect(pinned.columns.filter(({ included }) => included).map(({ name }) => name)).toEqual(['id', 'name', 'late'])
    expect((await session.export({ target, replace: 'nothing', mapping })).rows).toBe(3000)
    expect(await rows(0, 9)).toEqual([['a'], ['b']])
  })

  it('leaves nothing of a cancelled export', async () => {
    const { session, until, target } = await opened(XML)
    await until('ready')
    const exported = session.export({ target, replace: 'all' })
    await session.cancelExport()
    await expect(exported).rejects.toMatchObject({ problem: { kind: 'cancelled' } })
    expect(existsSync(target)).toBe(false)
  })

  it('replaces a linked table only when told to', async () => {
    const { session, target } = await opened('<all><r><t>1</t><t>2</t></r></all>', { record: 'r', repeats: 'tables' })
    const linked = target.replace(/csv$/, 't.csv')
    writeFileSync(linked, 'other work')
    writeFileSync(target, 'old')
    await expect(session.export({ target, replace: 'target' })).rejects.toMatchObject({
      problem: { file: linked, remedy: { action: 'overwrite' } },
    })
    await session.export({ target, replace: 'all' })
    expect(readFileSync(linked, 'utf8')).toBe('_id,_parent_id,t\r\n1,1,1\r\n2,1,2\r\n')
  })

  it('says how well a preset fits', async () => {
    const { session, until } = await opened(XML)
    await until('ready')
    const mappings = [
      mappingWith({ record: 'item', columns: ['@id', 'gone'] }),
      mappingWith({ record: 'other', columns: ['a'] }),
    ]
    expect(await session.fit({ mappings })).toEqual([
      { recordFound: true, columnsFound: 1, columnsMissing: 1 },
      { recordFound: false, columnsFound: 0, columnsMissing: 1 },
    ])
  })
})

it('leaves alone a table, or the reading, for which all suggestions are declined', async () => {
  const entry = (n) =>
    `<entry><no>n${n}</no><sum>${n}.5</sum><body>&lt;m&gt;&lt;sku&gt;x${n}&lt;/sku&gt;&lt;bin&gt;y&lt;/bin&gt;&lt;/m&gt;</body></entry>`
  async function appliedWith(declined) {
    const { until } = await opened(`<log>${[1, 2, 3].map(entry).join('')}</log>`, { tidy: true, declined })
    return (await until('ready')).table.suggestions.flatMap(({ kind, applied }) => (applied ? kind : []))
  }
  expect(await appliedWith(['table'])).toEqual(['open-xml'])
  expect(await appliedWith(['reading'])).toEqual(['types'])
})
