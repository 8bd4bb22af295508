// OFX 1 is SGML: a header of text, then elements of which only those that hold others need an end tag. The libraries
// that read it hold a whole file and give objects, so it is rewritten here as it is read, each line keeping its number.
import { LIMITS } from '../../../../shared/limits'
import { BrokenOff, type Bytes, readSound } from '../bytes/bytes'
import { StreamedBytes } from '../bytes/streamed-bytes'
import { encodingName } from '../encodings/names'
import { Unwrapping } from '../signed/signed-content'
import { TEXT_HEADER, UTF8_MARK } from './recognise-ofx'

const PIECE_BYTES = 256 * 1024

/** A start tag; other markup; or text, in which a `<` that starts no tag is an ordinary character. */
const TOKEN =
  /<([A-Z][\w.-]*) *>|(<\/[A-Z][\w.-]* *>|<[A-Z][\w.-]* *\/>|<\?(?:xml|OFX) [^<>]*>|<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$))|<?[^<]+|</gs
const TO_ESCAPE = /&(?!(?:[a-zA-Z]\w+|#\d+|#x[\da-fA-F]+);)|[<>]/g
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

/**
 * The values of a statement. The standard lets none be empty, but banks do, and then only the name tells a value from
 * an element that holds those after it.
 */
const VALUE_NAMES = new Set(
  `MESSAGE DTSERVER LANGUAGE DTPROFUP DTACCTUP ORG FID INTU.BID INTU.USERID TRNUID CLTCOOKIE MKTGINFO CURDEF CURRATE CURSYM
  BANKID BRANCHID BROKERID ACCTID ACCTTYPE ACCTKEY DTSTART DTEND BALAMT DTASOF DESC VALUE TRNTYPE DTPOSTED DTUSER DTAVAIL
  TRNAMT FITID SRVRTID CHECKNUM REFNUM SIC PAYEEID NAME EXTDNAME MEMO DTTRADE DTSETTLE UNIQUEID SECNAME TICKER FIID RATING
  UNITS UNITPRICE COMMISSION TAXES FEES TOTAL`.split(/\s+/),
)

/** Takes text of one character for each byte. That leaves alone any encoding in which markup is ASCII. */
class ValueCloser {
  private readonly valueNames = new Set(VALUE_NAMES)
  /** The start tag that no other tag has followed yet. */
  private open: string | null = null
  /** White space that is held back, so that an end tag can go before it. */
  private blanks = ''
  /** The last token of a piece, which may go on in the next. */
  private rest = ''

  add(piece: string, isLast: boolean): string {
    const tokens = [...(this.rest + piece).matchAll(TOKEN)]
    // The reader refuses a value that is past the limit, so such a one need not be held whole.
    this.rest = isLast || this.rest.length > LIMITS.valueBytes ? '' : (tokens.pop()?.[0] ?? '')
    const written = tokens.map(([token, name, markup]) => {
      if (!name && !markup) return this.text(token.replace(TO_ESCAPE, (character) => ESCAPES[character]))
      if (token.startsWith('<![')) return this.text(token)
      return /^<[!?]/.test(token) ? this.takeBlanks() + token : this.tag(token, name)
    })
    return written.join('') + (isLast ? this.takeBlanks() : '')
  }

  private text(text: string): string {
    let end = text.length
    while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--
    const written = end > 0 ? this.takeBlanks() + text.slice(0, end) : ''
    if (end > 0 && this.open) this.valueNames.add(this.open)
    this.blanks += text.slice(end)
    return written
  }

  private tag(tag: string, starts: string | undefined): string {
    const { open } = this
    this.open = starts ?? null
    const endTag = open && this.valueNames.has(open) && tag.replaceAll(' ', '') !== `</${open}>` ? `</${open}>` : ''
    return endTag + this.takeBlanks() + tag
  }

  private takeBlanks(): string {
    const { blanks } = this
    this.blanks = ''
    return blanks
  }
}

/** `ENCODING` is `USASCII` also where `CHARSET` names a code page. Without one, banks write Windows-1252. */
function encodingOf(header: string): string {
  if (/ENCODING[ \t]*:[ \t]*(UTF-?8|UNICODE)/i.test(header)) return 'utf-8'
  const charset = /CHARSET[ \t]*:[ \t]*([\w-]+?)(?:COMPRESSION|[^\w-]|$)/.exec(header)?.[1] ?? ''
  const name = encodingName(charset) ?? encodingName(`cp${charset}`)
  return name === null || /^utf-(16|32)/.test(name) ? 'windows-1252' : name
}

/** The XML declaration that stands for a text header, on as many lines, and the text that follows that. */
function splitHeader(start: string): [declaration: string, rest: string] {
  const mark = start.startsWith(UTF8_MARK) ? UTF8_MARK : ''
  const text = start.slice(mark.length)
  const header = TEXT_HEADER.exec(text)?.[0]
  if (header === undefined) return [mark, text]
  const declaration = `<?xml version="1.0" encoding="${mark ? 'utf-8' : encodingOf(header)}"?>`
  return [mark + declaration + header.replace(/[^\r\n]/g, ''), text.slice(header.length)]
}

async function* xmlPieces(bytes: Bytes, name: string): AsyncGenerator<Uint8Array> {
  const closer = new ValueCloser()
  const piece = Buffer.allocUnsafe(PIECE_BYTES)
  let written = 0
  for (let offset = 0, isLast = false; !isLast; offset += PIECE_BYTES) {
    const { count, broken } = await readSound(bytes, offset, piece)
    isLast = count < PIECE_BYTES
    const text = piece.toString('latin1', 0, count)
    const [declaration, rest] = offset === 0 ? splitHeader(text) : ['', text]
    const xml = Buffer.from(declaration + closer.add(rest, isLast), 'latin1')
    written += xml.length
    yield xml
    if (broken) throw new BrokenOff(name, broken.problem.message, written)
  }
}

/** The end tags add about half to a statement's size. It is used only to show progress. */
const GROWTH = 1.5

export function ofxAsXml(bytes: Bytes, name: string): Bytes {
  return new StreamedBytes(() => new Unwrapping(xmlPieces(bytes, name), GROWTH, name), bytes, bytes.size, null)
}
