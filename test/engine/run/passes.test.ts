import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { TaskRunner } from '../../../electron/engine/threads/task-runner'
import { convertText } from '../convert-text'

const item = (n, extra = '') => `<item id="${n}"><name>n${n}</name><tag>a</tag><tag>b</tag>${extra}</item>\n`
const shop = (extraAt) =>
  `<shop>${Array.from({ length: 8000 }, (_, n) => item(n, n === extraAt ? '<late>1</late>' : '')).join('')}</shop>`

/** How many times over the engine reads a document. */
async function passesOver(xml, content = xml) {
  const run = vi.spyOn(TaskRunner.prototype, 'run')
  const { table } = await convertText(content, {}, { blockSize: 8192 })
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

  it('twice when a column turns up in the middle', async () => {
    expect(await passesOver(shop(4000))).toEqual({ passes: 2, header: 'id,name,tag_1,tag_2,late', rows: 8000 })
  })
})
