const NAME_START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\udb7f\\udc00-\\udfff\\uf900-\\ufdcf\\ufdf0-\\ufffd'

/** Sources of regular expressions. Without the `u` flag, so a character beyond U+FFFF is its two surrogates. */
export const NAME = `[${NAME_START}][${NAME_START}.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040-]*`
export const LITERAL = `(?:"[^"]*"|'[^']*')`
/** Captures the system literal, with its quotes. */
export const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s*${LITERAL})\\s*(${LITERAL})`

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at
  return sticky.exec(text)
}

export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff)
}

/** The index of the first of `stops` that stands outside quotes, or -1 when the text ends first. */
export function findUnquoted(text: string, from: number, stops: string): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at]
    if (stops.includes(character)) return at
    if (character !== '"' && character !== "'") continue
    at = text.indexOf(character, at + 1)
    if (at < 0) break
  }
  return -1
}
