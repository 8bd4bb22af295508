export const A_TABLE = 'This is a table in CSV or similar text, not XML.'
export const PLAIN_TEXT = 'This is plain text, not XML: it does not start with a tag.'
const UNPACK = 'Unpack it first, then open the XML file.'

/** Known by their first bytes, given here in hexadecimal. */
const SIGNATURES: [signature: RegExp, message: string][] = [
  [/^255044462d/, 'This is a PDF document, not XML.'],
  [/^62706c697374/, 'This is a binary property list, not XML. On a Mac, "plutil -convert xml1" turns it into XML.'],
  [/^d0cf11e0/, 'This is an Excel workbook or another Office document, not XML.'],
  [/^53514c69746520/, 'This is an SQLite database, not XML.'],
  [/^50415231/, 'This is a Parquet file, not XML.'],
  [/^7b5c727466/, 'This is a rich text (RTF) document, not XML.'],
  [/^(89504e47|ffd8ff|47494638)/, 'This is a picture, not XML.'],
  [/^425a683.314159/, `This file is packed with bzip2, which Rowan cannot read. ${UNPACK}`],
  [/^fd377a585a/, `This file is packed with xz, which Rowan cannot read. ${UNPACK}`],
  [/^28b52ffd/, `This file is packed with Zstandard, which Rowan cannot read. ${UNPACK}`],
  [/^377abcaf/, `This is a 7-Zip archive, which Rowan cannot read. ${UNPACK}`],
  [/^526172211a/, `This is a RAR archive, which Rowan cannot read. ${UNPACK}`],
  [/^(504b0304|1f8b)/, `This is an archive inside an archive. ${UNPACK}`],
  [/^4c6fa794/, 'This file is in an EBCDIC encoding, which Rowan cannot read. Save it as UTF-8 first.'],
]

const JSON_START = /^(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.]+|true|false|null)\s*[,\]]))/
const HTML_START = /^(<!--[^>]*>\s*)*<(!doctype\s+html|html)[\s>]/i
const VOID_TAG = /<(meta|link|br|hr|img|input)(\s[^<>]{0,2000})?(?<!\/)>(?!\s*<\/\1)/i
/** A declaration anywhere or a tag that starts a line: XML after a log line or an HTTP header, which repair drops. */
const XML_FURTHER_ON = /<\?xml\s|^[ \t]*<[A-Za-z_][\w:.-]*(\s+[\w:.-]+\s*=|\s*\/?>)|^[^\n,;\t]{1,20}<[A-Za-z_]/m

/** XHTML, and any other page that may well be well-formed, is left to the reader. */
function isLooseHtml(text: string): boolean {
  return HTML_START.test(text) && (text.startsWith('<!doctype') || VOID_TAG.test(text))
}

function isDelimited(text: string): boolean {
  if (/^"?sep=."?[\r\n]/i.test(text)) return true
  const lines = text
    .slice(0, 8192)
    .replace(/"[^"]*"/g, '')
    .split(/\r\n?|\n/, 3)
    .filter((line) => line !== '')
  return [',', ';', '\t', '|'].some((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length)
    return counts[0] > 1 && counts.every((count) => count === counts[0])
  })
}

/** What a file is in plain words, or null when it may be XML. `text` is the head after any byte-order mark. */
export function whatElseItIs(head: Buffer, text: string, whole: boolean, isLog = false): string | null {
  const start = text.trimStart()
  if (head.toString('latin1', 257, 263) === 'ustar\0' || head.toString('latin1', 257, 265) === 'ustar  \0') {
    return `This is a tar archive, which Rowan cannot read. ${UNPACK}`
  }
  if (start.startsWith('<')) return isLooseHtml(start) ? 'This is a web page (HTML), not XML.' : null
  if (start === '') return whole ? 'The file is empty.' : null
  const signature = head.toString('hex', 0, 8)
  const known = SIGNATURES.find(([pattern]) => pattern.test(signature))
  if (known) return known[1]
  const binary = head.subarray(0, 1024).filter((byte) => byte < 9).length > 8 && text.length === head.length
  // A log may start with any text.
  if (isLog && !binary) return null
  if (JSON_START.test(start)) return 'This is JSON, not XML.'
  if (/^&lt;/.test(start)) return 'This is escaped XML: its tags are written with &lt; and &gt;. Unescape it first.'
  if (isDelimited(start) && !/^\s*<\?xml\s/m.test(start)) return A_TABLE
  if (binary && !start.includes('<?xml')) return 'This is a binary file, not XML.'
  return XML_FURTHER_ON.test(start) ? null : PLAIN_TEXT
}
