/** Hours ahead of UTC. CST is also China's and PST the Philippines', but RFC 822 defines these as North America's. */
const RFC_822_ZONES = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }

/**
 * Abbreviations that stand for one offset. Those that stand for several (IST, BST, AST), or whose offset has changed
 * (MSK), are left out, so a date that has one does not fit.
 */
const OTHER_ZONES = {
  ...{ WET: 0, WEST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3 },
  ...{ WAT: 1, CAT: 2, SAST: 2, EAT: 3 },
  ...{ PKT: 5, NPT: 5.75, ICT: 7, WIB: 7, WITA: 8, WIT: 9, HKT: 8, SGT: 8, MYT: 8, PHT: 8, JST: 9, KST: 9 },
  ...{ AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  ...{ HST: -10, AKST: -9, AKDT: -8, NST: -3.5, NDT: -2.5, BRT: -3, BRST: -2, ART: -3 },
}

const ZONES: Record<string, number> = { ...RFC_822_ZONES, ...OTHER_ZONES }

/** The source of a regular expression without groups, for matching in any letter case. */
export const OFFSET_SOURCE = `Z|(?:GMT|UTC?)(?:[+-]\\d\\d?(?::?\\d\\d)?)?|[+-]\\d\\d(?::?\\d\\d)?|${Object.keys(ZONES).join('|')}`

const OFFSET = new RegExp(`^(?:${OFFSET_SOURCE})$`, 'i')
const ZONE_NAME = /^(?:[A-Z]{1,3}[TK]|[A-Za-z .]+ Time|[A-Za-z]+\/[\w/+-]+)$/

/** Takes a match of `OFFSET_SOURCE`, and gives minutes ahead of UTC; NaN for one that no clock has. */
export function readOffset(text: string): number {
  if (text === 'Z') return 0
  const match = /([+-])(\d\d?):?(\d\d)?$/.exec(text)
  if (!match) return (ZONES[text.toUpperCase()] ?? 0) * 60
  const hours = Number(match[2])
  const minutes = Number(match[3] ?? 0)
  if (hours > 23 || minutes > 59) return Number.NaN
  return match[1] === '-' ? 0 - hours * 60 - minutes : hours * 60 + minutes
}

/**
 * The offset of a mail date that ends in a comment, as in `+0200 (CEST)`. NaN unless the comment gives the offset or
 * only names its zone, since anything else that it says would be lost.
 */
export function offsetWithComment(offset: number | null, comment: string): number {
  const named = OFFSET.test(comment) ? readOffset(comment) : null
  if (offset === null) return named ?? Number.NaN
  // Mail from China ends in +0800 (CST).
  const agrees = named === null || comment in RFC_822_ZONES ? ZONE_NAME.test(comment) : named === offset
  return agrees ? offset : Number.NaN
}
