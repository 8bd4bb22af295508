// The order of single characters, for `assembly/text-prefix.ts`. It is asked of the collator itself, so the two cannot disagree.
import { textCollator } from '../values/comparison'
import { FIRST_HAN, HAN_COUNT, RANKED } from './sorting-layout'

const known: Uint8Array[] = []

function characters(from: number, to: number): string[] {
  return Array.from({ length: to - from + 1 }, (_, at) => String.fromCharCode(from + at))
}

function baseComparison(): Intl.Collator['compare'] {
  return new Intl.Collator(textCollator().resolvedOptions().locale, { sensitivity: 'base' }).compare
}

/** A byte for each code point, ignoring case and accents; 0 where it is not known. Letters that count as two, like æ, have none. */
function letterRanks(): Uint8Array {
  const compare = baseComparison()
  const greekAndCyrillic = [...characters(0x3b1, 0x3c9), ...characters(0x430, 0x44f)]
  const own = new Set([...'\t\n\r', ...characters(0x20, 0x7e), ...greekAndCyrillic])
  const variants = [...characters(0xc0, 0x17f), ...characters(0x386, 0x3ce), ...characters(0x400, 0x45f)]
  const table = new Uint8Array(RANKED)
  let rank = 0
  let last = ''
  // The sort is stable, so a variant comes after the letter that it is a form of.
  for (const character of [...new Set([...own, ...variants])].sort(compare)) {
    if (compare(character, last) !== 0) {
      if (!own.has(character)) continue
      last = character
      rank++
    }
    table[character.charCodeAt(0)] = rank
  }
  return table
}

/** Two bytes for each common Chinese character, the higher first. No two of them are equal to the collator. */
function hanRanks(): Uint8Array {
  const table = Buffer.alloc(2 * HAN_COUNT)
  const inOrder = characters(FIRST_HAN, FIRST_HAN + HAN_COUNT - 1).sort(baseComparison())
  for (let rank = 0; rank < HAN_COUNT; rank++) table.writeUInt16BE(rank, 2 * (inOrder[rank].charCodeAt(0) - FIRST_HAN))
  return table
}

export function characterRanks(ofHan: boolean): Uint8Array {
  known[Number(ofHan)] ??= ofHan ? hanRanks() : letterRanks()
  return known[Number(ofHan)]
}
