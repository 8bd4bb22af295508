import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { TaskRunner } from '../../../electron/engine/threads/task-runner'
import { convertText, threadScript } from '../convert-text'

const item = (n, extra = '') => `<item id="${n}"><name>n${n}</name><tag>a</tag><tag>b</tag>${extra}</item>\n`
const shop = (extraAt) =>
  `<shop>${Array.from({ length: 8000 }, (_, n) => item(n, n === extraAt ? '<late>1</late>' : '')).join('')}</shop>`

/** How many times over the engine reads a document. */
async function passesOver(xml, content = xml, mapping = {}) {
  const run = vi.spyOn(TaskRunner.prototype, 'run')
  const { table } = await convertText(content, mapping, { blockSize: 4096 })
  const bytes = run.mock.calls.reduce((sum, [, { stretch }]) => sum + stretch.to - stretch.from, 0)
  return { passes: Math.round(bytes / xml.length), header: table[0].join(), rows: table.length - 1 }
}

afterEach(() => vi.restoreAllMocks())

describe('a large file is read', () => {
  it('once when it is uniform, also through gzip', async () => {
    const expected = { passes: 1, header: 'id,name,tag_1,tag_2', rows: 8000 }
    expect(await passesOver(shop(-1))).toEqual(expected)
    vi.restoreAllMocks()
    expect(await passesOver(shop(-1), gzipSync(shop(-1)))).toEqual(expected)
  })

  it('once when a column turns up in its last record', async () => {
    expect(await passesOver(shop(7999))).toEqual({ passes: 1, header: 'id,name,tag_1,tag_2,late', rows: 8000 })
  })

  it("once with the root's fields on each row, also those that follow the records", async () => {
    const xml = shop(-1).replace('<shop>', '<shop no="7">').replace('</shop>', '<total>9</total></shop>')
    const header = 'shop_no,total,id,name,tag_1,tag_2'
    expect(await passesOver(xml, xml, { parents: 'all' })).toEqual({ passes: 1, header, rows: 8000 })
  })

  it('once when it is tidied, after the sample for rewrites, which is all of so small a file', async () => {
    const xml = shop(-1).replace('<shop>', '<shop no="S-1007">').replace('</shop>', '<date>2025-03-01</date></shop>')
    const header = 'shop_no,shop_date,id,name,tag_1,tag_2'
    expect(await passesOver(xml, xml, { tidy: true })).toMatchObject({ passes: 2, header })
  })

  it('once for linked tables', async () => {
    const xml = shop(-1).replace('<shop>', '<shop no="7">')
    const expected = { passes: 1, header: '_id,_parent_id,id,name', rows: 8000 }
    expect(await passesOver(xml, xml, { allTables: true, repeats: 'tables' })).toEqual(expected)
  })

  it('once for all the tables of a file with several lists', async () => {
    const list = (name, count, fields) => `<${name}s>${`<${name}>${fields}</${name}>\n`.repeat(count)}</${name}s>`
    const tasks = list('task', 9000, '<uid>1</uid><title>Dig</title><start>May</start><hours>3</hours>')
    const people = list('person', 3000, '<login>ada</login><mail>a@example.org</mail><town>Ely</town>')
    const xml = `<plan><name>Pond</name>${tasks}${people}${list('bill', 3000, '<no>7</no><sum>1</sum><day>3</day>')}</plan>`
    const expected = { passes: 1, header: '_id,_parent_id,uid,title,start,hours', rows: 9000 }
    expect(await passesOver(xml, xml, { allTables: true })).toEqual(expected)
  })

  it('a block at a time when one record holds all the rows of a linked table', async () => {
    const run = vi.spyOn(TaskRunner.prototype, 'run')
    const xml = `<all>${shop(-1).replace('</shop>', '<total>9</total></shop>')}</all>`
    const { tables } = await convertText(xml, { record: 'shop', repeats: 'tables' }, { blockSize: 8192 })
    expect(tables.map((rows) => rows.at(-1))).toEqual([
      ['1', '9'],
      ['8000', '1', '7999', 'n7999'],
      ['16000', '8000', 'b'],
    ])
    expect(Math.max(...run.mock.calls.map(([, { stretch }]) => stretch.to - stretch.from))).toBeLessThan(3 * 8192)
  })

  it('again when several parents each span blocks, so that no row gets the fields of another', async () => {
    const leg = (n) => `<leg><no>${n}</no><trail>${`<fix><at>${n}</at><alt>7</alt></fix>`.repeat(12)}</trail></leg>`
    for (let blockSize = 100; blockSize < 500; blockSize += 23) {
      const { table } = await convertText(`<log>${[1, 2, 3].map(leg).join('')}</log>`, { record: 'fix' }, { blockSize })
      expect(new Set(table.slice(1).map(String))).toEqual(new Set(['1,1,7', '2,2,7', '3,3,7']))
    }
  })

  it('twice, and not three times, when a list early in it turns out too long to number', async () => {
    const xml = shop(-1).replace(item(1000), item(1000, '<tag>c</tag>'.repeat(60)))
    expect(await passesOver(xml)).toEqual({ passes: 2, header: 'id,name,tag', rows: 8000 })
  })

  it('twice when the keys of a list turn out to repeat', async () => {
    const price = (kind) => `<price type="${kind}">1</price>`
    const prices = (n) => price('net') + price('gross').repeat(n === 1000 ? 9 : 1)
    const xml = `<shop>${Array.from({ length: 8000 }, (_, n) => `<item id="${n}">${prices(n)}</item>`).join('')}</shop>`
    expect(await passesOver(xml)).toEqual({ passes: 2, header: 'id,price_net,price_gross', rows: 8000 })
  })

  it('to the same table whenever its rules change, while threads have blocks in hand', async () => {
    const longer = {
      300: '<tag>c</tag>'.repeat(60),
      900: '<note>n</note>'.repeat(3),
      2500: '<note>n</note>'.repeat(51),
    }
    const xml = `<shop>${Array.from({ length: 8000 }, (_, n) => item(n, longer[n])).join('')}</shop>`
    const { text, summary } = await convertText(xml, {}, { blockSize: 4096, threadScript, threads: 2 })
    const whole = await convertText(xml)
    expect(whole.table[0]).toEqual(['id', 'name', 'tag', 'note'])
    expect([text, summary.mapping]).toEqual([whole.text, whole.summary.mapping])
  })

  it('once when its head goes on showing new fields for a while', async () => {
    const items = Array.from({ length: 40_000 }, (_, n) => item(n, { 80: '<a>1</a>', 160: '<b>1</b>' }[n]))
    const expected = { passes: 1, header: 'id,name,tag_1,tag_2,a,b', rows: 40_000 }
    expect(await passesOver(`<shop>${items.join('')}</shop>`)).toEqual(expected)
  })

  it('twice when a column turns up in the middle', async () => {
    expect(await passesOver(shop(4000))).toEqual({ passes: 2, header: 'id,name,tag_1,tag_2,late', rows: 8000 })
  })
})
