/** Lines such as `CHARSET:1252`, which some banks run together, up to the root. */
export const TEXT_HEADER = /^[ \t\r\n]*OFXHEADER[ \t]*:[^<]*(?=<OFX>)/

export const UTF8_MARK = '\xef\xbb\xbf'

const ROOT = /^\s*(?:<\?[^>]*>\s*)*<OFX>/
const COMMENT_OR_CDATA = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)/gs
const UNCLOSED_VALUE = /<([A-Z\d.]+)>\s*[^\s<][^<]*<(?!\/\1>)\/?[A-Z][A-Z\d.]*>/

/** OFX 1, by its header. Some banks leave out end tags also with no header, or under that of OFX 2. */
export function isOfxSgml(head: Buffer): boolean {
  const text = head.toString('latin1', 0, 8192).replace(UTF8_MARK, '')
  return TEXT_HEADER.test(text) || (ROOT.test(text) && UNCLOSED_VALUE.test(text.replace(COMMENT_OR_CDATA, '')))
}
