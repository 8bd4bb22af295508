/** What the first bytes show by themselves, before any declaration is read. */
export interface ByteLayout {
  /** Null where ASCII is stored as single bytes and there is no mark. */
  encoding: string | null
  /** The length of the byte-order mark. */
  start: number
  /** The head after the mark, good for its ASCII characters only. */
  text: string
}

const MARKS: [encoding: string, mark: Buffer][] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
]

/** Which of the first four bytes are zero, when a document starts with `<` or a blank. */
const ZERO_PATTERNS: Record<string, string> = {
  x000: 'utf-32le',
  '000x': 'utf-32be',
  x0x0: 'utf-16le',
  x0xx: 'utf-16le',
  '0x0x': 'utf-16be',
  '0xxx': 'utf-16be',
}

function unmarkedEncoding(head: Buffer): string | null {
  const first = head.subarray(0, 4)
  if (!first.includes(0)) return null
  return ZERO_PATTERNS[Array.from(first, (byte) => (byte === 0 ? '0' : 'x')).join('')] ?? null
}

function asciiView(bytes: Buffer, encoding: string | null): string {
  if (encoding === null || encoding === 'utf-8') return bytes.toString('latin1')
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  const text = (encoding.endsWith('be') ? whole.swap16() : whole).toString('utf16le')
  return encoding.startsWith('utf-32') ? text.replaceAll('\0', '') : text
}

export function readLayout(head: Buffer): ByteLayout {
  const marked = MARKS.find(([, mark]) => head[0] === mark[0] && mark.equals(head.subarray(0, mark.length)))
  let start = 0
  // A program that adds a mark without looking leaves two.
  while (marked?.[1].equals(head.subarray(start, start + marked[1].length))) start += marked[1].length
  const encoding = marked?.[0] ?? unmarkedEncoding(head)
  return { encoding, start, text: asciiView(head.subarray(start), encoding) }
}

export function declaredEncoding(text: string): string | null {
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'<>]{1,60})["']/i.exec(text)?.[1].trim() ?? null
}
