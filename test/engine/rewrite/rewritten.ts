import { expect } from 'vitest'
import { convertText } from '../convert-text'

const OTHER_WAYS = [{ fastLane: false }, { blockSize: 32 }, { blockSize: 101, fastLane: false }, { blockSize: 300 }]

/** Converts with rewrites, and checks that neither the lane nor the size of the blocks changes a cell or a word. */
export async function rewritten(xml, rewrites, changes = {}) {
  const outcome = async (options) => {
    const { table, summary } = await convertText(xml, { ...changes, input: { ...changes.input, rewrites } }, options)
    return {
      rows: table.map((row) => row.join(',')),
      notices: summary.notices.map(({ code, message }) => `${code}: ${message}`),
      leftOut: summary.leftOut.map(({ path, count }) => `${path} ${count}`),
    }
  }
  const first = await outcome({})
  for (const options of OTHER_WAYS) expect(await outcome(options), JSON.stringify(options)).toEqual(first)
  return first
}

export const each = (tag, values) => values.map((value) => `<${tag}>${value}</${tag}>`).join('')
export const escaped = (xml) => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
