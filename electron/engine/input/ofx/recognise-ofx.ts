/** Lines such as `CHARSET:1252`, which some banks run together, up to the first tag. */
export const TEXT_HEADER = /^[ \t\r\n]*OFXHEADER[ \t]*:[^<]*(?=<)/

export const UTF8_MARK = '\xef\xbb\xbf'

/** The root, and the elements that open in it up to the first value, which has no end tag. */
const FIRST_VALUE_UNCLOSED =
  /^\s*(?:<\?[^>]*>\s*)*<OFX>\s*(?:<[A-Z\d]+>\s*)*<([A-Z\d]+)>\s*[^\s<][^<]*<(?!\/\1>|!)\/?[A-Z][A-Z\d.]*>/

/** OFX 1, by its header. Some banks write its SGML with no header, or under that of OFX 2. */
export function isOfxSgml(head: Buffer): boolean {
  const text = head.toString('latin1', 0, 4096).replace(UTF8_MARK, '')
  return TEXT_HEADER.test(text) || FIRST_VALUE_UNCLOSED.test(text)
}
