import { LOOK_AHEAD, type TextWindow } from '../text/text-window'
import { type Kind, NAME_BYTES } from './known-nesting'

const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const SLASH = 0x2f

const isNamed = (kind: Kind, text: Buffer, at: number): boolean =>
  kind.isAt(text, at) && NAME_BYTES[text[at + kind.bytes.length]] === 0

/**
 * Whether an open element of `kind` has its end tag in the text soon after `from`. `no` means that the end of its
 * parent comes first, or the start of a sibling.
 */
export function endsAhead(window: TextWindow, from: number, kind: Kind, parent: Kind): 'yes' | 'no' | 'unknown' {
  const { bytes } = window
  const end = Math.min(window.length, from + LOOK_AHEAD / 2)
  if (window.final && window.skipBlanks(from) === window.length) return 'no'
  let nested = 0
  for (let at = from; at < end; at++) {
    if (bytes[at] !== LESS_THAN) continue
    if (bytes[at + 1] === SLASH) {
      if (isNamed(kind, bytes, at + 2)) {
        if (nested-- === 0) return 'yes'
      } else if (nested === 0 && parent.isName && isNamed(parent, bytes, at + 2)) return 'no'
    } else if (isNamed(kind, bytes, at + 1)) {
      if (!kind.holds(kind)) return 'no'
      while (at < end && bytes[at] !== GREATER_THAN) at++
      if (bytes[at - 1] !== SLASH) nested++
    }
  }
  return 'unknown'
}
