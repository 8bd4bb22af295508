import { expect } from 'vitest'
import { convertText } from '../convert-text'

const OTHER_WAYS = [{ fastLane: false }, { blockSize: 64 }, { blockSize: 211, fastLane: false }, { blockSize: 700 }]

/** Converts a document, and checks that neither the lane nor the size of the blocks changes anything. */
export async function convertEveryWay(xml, changes = {}) {
  const outcome = async (options) => {
    const { table, summary } = await convertText(xml, changes, options)
    const leftOut = summary.leftOut.map(({ path, count }) => `${path} ${count}`)
    return { table, leftOut, record: summary.mapping.record, notices: summary.notices.map(({ code }) => code) }
  }
  const first = await outcome({})
  for (const options of OTHER_WAYS) expect(await outcome(options), JSON.stringify(options)).toEqual(first)
  return first
}

/** The table with each row as one string. */
export async function rowsOf(xml, changes) {
  return (await convertEveryWay(xml, changes)).table.map((row) => row.join(','))
}
