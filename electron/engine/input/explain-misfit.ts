import type { Problem } from '../../../shared/errors'
import { UNCONFIRMED, unitWidth } from './encodings/names'
import { isDamagedUtf8 } from './encodings/utf8'
import { suggestEncodings } from './suggest-encodings'

export const NOT_TEXT =
  'The bytes here are binary data, which no encoding can read. If the XML is packed inside this file, take it out with the program that made the file.'

const REACH = 128
const FEWEST_CONTROLS = 4
const BLANKS = [0x09, 0x0a, 0x0d]

/** Text in any encoding has next to no control bytes. Binary data has about one in nine, or far more. */
export function isBinary(raw: Uint8Array, at: number): boolean {
  const around = raw.subarray(Math.max(0, at - REACH), at + REACH)
  return around.filter((byte) => byte < 0x20 && !BLANKS.includes(byte)).length >= FEWEST_CONTROLS
}

/**
 * What to say, and to offer, where bytes do not fit the encoding. Another encoding is no way out of damage: it
 * would read the stray byte, and garble every sound character around it.
 */
export async function explainMisfit(
  rawNearFault: Uint8Array,
  faultAt: number,
  encoding: string,
): Promise<Pick<Problem, 'message' | 'remedy'>> {
  const shown = encoding.replace(UNCONFIRMED, '').toUpperCase()
  if (unitWidth(encoding) > 1 || (encoding === 'utf-8' && isDamagedUtf8(rawNearFault))) {
    return { message: `The file is ${shown}, but the bytes here are not valid in it.`, remedy: { action: 'repair' } }
  }
  if (isBinary(rawNearFault, faultAt)) return { message: NOT_TEXT }
  const suggestions = await suggestEncodings(rawNearFault)
  const message =
    suggestions[0] === 'utf-8'
      ? `The file is being read as ${shown}, but the bytes here are UTF-8.`
      : `The bytes here are not valid ${shown}, so the file is probably in another encoding.`
  return { message, remedy: { action: 'choose-encoding', suggestions } }
}
