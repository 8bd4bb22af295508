import type { Problem } from '../../../shared/errors'
import { UNCONFIRMED, unitWidth } from './encodings/names'
import { isDamagedUtf8 } from './encodings/utf8'
import { suggestEncodings } from './suggest-encodings'

/**
 * What to say, and to offer, where bytes do not fit the encoding. Another encoding is no way out of damage: it
 * would read the stray byte, and garble every sound character around it.
 */
export async function explainMisfit(
  rawNearFault: Uint8Array,
  encoding: string,
): Promise<Pick<Problem, 'message' | 'remedy'>> {
  const shown = encoding.replace(UNCONFIRMED, '').toUpperCase()
  if (unitWidth(encoding) > 1 || (encoding === 'utf-8' && isDamagedUtf8(rawNearFault))) {
    return { message: `The file is ${shown}, but the bytes here are not valid in it.`, remedy: { action: 'repair' } }
  }
  const suggestions = await suggestEncodings(rawNearFault)
  const message =
    suggestions[0] === 'utf-8'
      ? `The file is being read as ${shown}, but the bytes here are UTF-8.`
      : `The bytes here are not valid ${shown}, so the file is probably in another encoding.`
  return { message, remedy: { action: 'choose-encoding', suggestions } }
}
