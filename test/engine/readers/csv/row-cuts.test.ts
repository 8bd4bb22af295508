import { expect, it } from 'vitest'
import { loadCodec } from '../../../../electron/engine/input/codec'
import { RowCuts } from '../../../../electron/engine/readers/csv/row-cuts'
import { inputOf } from '../../input/scratch'

it.each(['"one\ntwo\n"', '"one\nsaid ""two"""', '"one\ntwo"'])(
  'a cut falls between rows that have the cell %j',
  async (cell) => {
    const row = `1,${cell},x\n`
    const text = row.repeat(50)
    const cuts = new RowCuts(inputOf(text).path, text.length, await loadCodec('utf-8'), {
      delimiter: 0x2c,
      newline: 0x0a,
    })
    for (let aim = 0; aim < row.length; aim++) expect(cuts.find(aim, 200).offset % row.length).toBe(0)
  },
)
