import { openSource } from '../../../../../electron/engine/input/open-source'
import { mendSource } from '../../../../../electron/engine/readers/xml/repair/mend-source'
import { bytesOf, inputOf } from '../../../input/scratch'

export async function mend(content, options = {}) {
  const mended = await mendSource(await openSource(inputOf(content), null), options)
  const text = (await bytesOf(mended.source)).toString()
  await mended.remove()
  const mends = mended.mends.map(({ line, column, message }) => `${line}:${column} ${message}`)
  return { text, mends, count: mended.mendCount, tail: mended.cutTail }
}
