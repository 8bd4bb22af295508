import { NAME_BYTES } from '../nesting/known-nesting'
import type { TextWindow } from '../text/text-window'

const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const SLASH = 0x2f
const EQUALS = 0x3d
const QUESTION_MARK = 0x3f
const NEAR = 160
/** Tags that go on for longer than this are the document's own, not part of a value. */
const LONGEST_MARKUP = 64 * 1024

// These run on bytes, where all beyond ASCII may be part of a name.
const NAME = '[A-Za-z_:\\x80-\\xff][\\w:.\\x80-\\xff-]*'
const BLANK = '[ \\t\\r\\n]'
/** What may follow a closing quote: the tag's end, another attribute, or attributes without values. */
const AFTER_VALUE = new RegExp(
  `^(?:${BLANK}*(?:/?>|$|${NAME}${BLANK}*=${BLANK}*["'])|(?:${BLANK}+${NAME}){1,4}${BLANK}*(?:/?>|=))`,
)
const BEFORE_VALUE = new RegExp(`${BLANK}+${NAME}${BLANK}*=${BLANK}*$`)
const NEXT_ATTRIBUTE = new RegExp(`^${BLANK}+${NAME}${BLANK}*=`)

/** `closed` is false when the closing quote is missing, and belongs at `at`. */
export interface ValueEnd {
  at: number
  closed: boolean
}

function canClose(window: TextWindow, at: number): boolean {
  return AFTER_VALUE.test(window.latin1(at + 1, at + 1 + NEAR))
}

/** Where the ` name=` before the quote at `at` starts, or -1. */
function attributeBefore(window: TextWindow, at: number, floor: number): number {
  if (window.bytes[window.beforeBlanks(at, floor) - 1] !== EQUALS) return -1
  const from = Math.max(floor, at - NEAR)
  const match = BEFORE_VALUE.exec(window.latin1(from, at))
  return match ? from + match.index : -1
}

function startsTag(bytes: Buffer, at: number): boolean {
  return (
    bytes[at + 1] === SLASH ||
    bytes[at + 1] === QUESTION_MARK ||
    (NAME_BYTES[bytes[at + 1]] === 1 && bytes[at + 1] > 0x39)
  )
}

/** Whether the next quote is near, and closes a value rather than opening one. */
function closesSoon(window: TextWindow, from: number, quote: number): boolean {
  const next = window.find(String.fromCharCode(quote), from, from + NEAR)
  return next >= 0 && attributeBefore(window, next, from) < 0 && canClose(window, next)
}

/**
 * Finds the end of a quoted value that may hold stray quotes or markup, or may lack its closing quote.
 * `start` is the index after the opening quote. Null means that the window ends first.
 */
export function quotedValueEnd(window: TextWindow, start: number): ValueEnd | null {
  const { bytes, length } = window
  const quote = bytes[start - 1]
  let strayQuote = -1
  /** The first `>` that ends no tag inside the value, and so may be the end of the tag around it. */
  let tagEnd = -1
  let firstTag = -1
  let openInside = 0
  let inTag = false
  const endingBy = (at: number): ValueEnd => {
    if (strayQuote >= 0 && strayQuote < at) return { at: strayQuote, closed: true }
    const isSelfClosing = at > start && bytes[at - 1] === SLASH
    return { at: isSelfClosing ? at - 1 : window.beforeBlanks(at, start), closed: false }
  }
  for (let at = start; at < length; at++) {
    const byte = bytes[at]
    if (byte === quote) {
      const attribute = attributeBefore(window, at, start)
      const partner = inTag && attribute >= 0 ? window.find(String.fromCharCode(quote), at + 1, at + 4096) : -1
      if (partner >= 0 && window.find('<', at, partner) < 0) at = partner
      else if (canClose(window, at)) return { at, closed: true }
      else if (attribute >= 0) return endingBy(tagEnd >= 0 ? tagEnd : inTag ? firstTag : attribute)
      else if (tagEnd < 0) strayQuote = at
    } else if (byte === GREATER_THAN) {
      if (!inTag && tagEnd < 0) tagEnd = at
      if (inTag && bytes[at - 1] === SLASH) openInside--
      inTag = false
    } else if (byte === LESS_THAN && startsTag(bytes, at)) {
      if (firstTag < 0) firstTag = at
      // A declaration, like an end tag without a start, shows that the value is over.
      openInside += bytes[at + 1] === SLASH || bytes[at + 1] === QUESTION_MARK ? -1 : 1
      inTag = true
      const followsValue = at === firstTag && strayQuote >= 0 && window.skipBlanks(strayQuote + 1) === at
      const hasOverrun = tagEnd >= 0 || followsValue || openInside < 0 || at - firstTag > LONGEST_MARKUP
      if (!hasOverrun || closesSoon(window, at, quote)) continue
      return at > window.safeEnd ? null : endingBy(tagEnd < 0 ? firstTag : tagEnd)
    }
  }
  return window.final && tagEnd >= 0 ? endingBy(tagEnd) : null
}

/** A value without quotes runs up to the next attribute or the tag's end, so that `name=Ann Lee` stays whole. */
export function unquotedValueEnd(window: TextWindow, start: number): number {
  const { bytes, length } = window
  let at = start
  for (; at < length && bytes[at] !== GREATER_THAN && bytes[at] !== LESS_THAN; at++) {
    if (bytes[at] === SLASH && bytes[at + 1] === GREATER_THAN) break
    if (bytes[at] <= 0x20 && NEXT_ATTRIBUTE.test(window.latin1(at, at + NEAR))) break
  }
  return window.beforeBlanks(at, start)
}

export function startsAttribute(window: TextWindow, blankAt: number): boolean {
  return NEXT_ATTRIBUTE.test(window.latin1(blankAt, blankAt + NEAR))
}
