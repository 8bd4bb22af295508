import { RowanError, usageError } from '../../../../shared/errors'
import { LIMITS } from '../../../../shared/limits'
import type { InputOptions } from '../../../../shared/mapping'
import type { Notice } from '../../../../shared/notices'
import { count, someOf } from '../../../../shared/wording'
import { readPart } from '../../input/bytes/bytes'
import { loadCodec } from '../../input/codec'
import type { Codec, Source } from '../../input/source'
import { brief } from '../xml/fault'
import { chooseDelimiter, chooseNewline, type SampleRow, sampleRows } from './choose-separators'
import { type CsvForm, isBlank, numberedName, reachOf } from './csv-form'
import { findHeader, mayBeTitle } from './find-header'

const FIRST_LOOK = 64 * 1024
const LONGEST_LOOK = 16 << 20
const ENOUGH_ROWS = 8
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t|]*[ \t]*(?:\r\n?|\n)/i
const WORDS: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' }

type CsvOptions = Pick<InputOptions, 'delimiter' | 'headerLine'>

export function checkDelimiter(delimiter: string | null): void {
  if (delimiter === null || /^(?!["\r\n\0])\p{ASCII}$/u.test(delimiter)) return
  throw usageError(
    `The input's delimiter must be one ASCII character other than a double quote or a line end, not ${JSON.stringify(delimiter)}.`,
  )
}

const linesIn = (text: Buffer, end: number) => text.toString('latin1', 0, end).match(/\r\n?|\n/g)?.length ?? 0

function offsetOfLine(text: Buffer, line: number): number {
  const ends = /\r\n?|\n/g
  const latin = text.toString('latin1')
  for (let at = 1; at < line; at++) if (!ends.exec(latin)) return text.length
  return ends.lastIndex
}

/** Names stay as written. An empty one is numbered by its place, and a repeated one by its turn. */
function nameColumns(header: string[], width: number): { names: string[]; repeated: string[] } {
  const written = new Set(header)
  const taken = new Set<string>()
  const turns = new Map<string, number>()
  const names = Array.from({ length: width }, (_, index) => {
    const heading = header[index] ?? ''
    let name = isBlank(heading) ? numberedName(index, written) : heading
    while (taken.has(name) || (name !== heading && written.has(name))) {
      turns.set(heading, (turns.get(heading) ?? 1) + 1)
      name = `${heading}_${turns.get(heading)}`
    }
    taken.add(name)
    return name
  })
  return { names, repeated: [...turns.keys()] }
}

/** `text` is whole lines. Faults are left for the block reader, which knows how to report them. */
function describe(text: Buffer, source: Source, codec: Codec, { delimiter: chosen, headerLine }: CsvOptions) {
  const notices: Notice[] = []
  const latin = text.toString('latin1')
  const newline = chooseNewline(latin)
  const sepLine = SEP_LINE.exec(latin)
  const skipped = Math.max(sepLine?.[0].length ?? 0, offsetOfLine(text, headerLine ?? 0))
  const stated = chosen ?? (sepLine && sepLine[1] < '\x80' ? sepLine[1] : null)
  const { delimiter, rival } = stated
    ? { delimiter: stated, rival: null }
    : chooseDelimiter(text.subarray(skipped), newline, /\.(tsv|tab)(\.gz)?$/i.test(source.name) ? '\t' : null)
  if (rival) {
    const message = `The cells could be separated by ${WORDS[delimiter]} or by ${WORDS[rival]}. They were read with ${WORDS[delimiter]}.`
    notices.push({ code: 'delimiter-doubt', message })
  }

  const separators = { delimiter: delimiter.charCodeAt(0), newline }
  const { rows } = sampleRows(text, skipped, separators)
  const { titles, hasHeader } =
    headerLine === null && rows.length > 0 ? findHeader(rows) : { titles: 0, hasHeader: headerLine !== 0 }
  const first: SampleRow | undefined = rows[titles]
  const header = first && hasHeader ? first.cells : null
  const dataStart = header ? first.next : skipped
  const longest = first?.cells.length ?? 0
  const reaches = rows.slice(titles).map(({ cells }) => Math.min(reachOf(cells), longest))
  const { names, repeated } = nameColumns(header ?? [], header ? Math.max(...reaches) : longest)
  if (names.length > LIMITS.columns) throw tooWide(source.name)

  if (titles > 0) {
    const texts = rows.slice(0, titles).map(({ cells }) => `"${brief(cells.filter(Boolean).join(' '))}"`)
    const message = `The header was found on line ${linesIn(text, first.start) + 1}. Left out as ${titles === 1 ? 'a title' : count(titles, 'title row')} above it: ${someOf(texts)}.`
    notices.push({ code: 'title-rows', message })
  }
  if (first && !hasHeader && headerLine === null) {
    const message = 'The first row looks like data and not like a header, so it is a row, and the columns are numbered.'
    notices.push({ code: 'no-header', message })
  }
  const padded = names.filter((name) => name !== name.trim())
  if (padded.length > 0) {
    const message = `White space around names and values is kept as written, as in the name "${brief(padded[0])}". The transform trim() takes it off values.`
    notices.push({ code: 'padded-names', message })
  }
  if (header && headerLine === null && names.length === 1 && mayBeTitle(rows.slice(titles))) {
    const message = `The file has one column, so a title cannot be told from the header. "${brief(names[0])}" was taken as the header.`
    notices.push({ code: 'header-doubt', message })
  }
  if (repeated.length > 0) {
    const message = `The header has ${someOf(repeated.map((name) => `"${brief(name)}"`))} more than once. The later columns are numbered.`
    notices.push({ code: 'repeated-names', message })
  }
  const offset = source.start + codec.encode(text.toString('utf8', 0, dataStart)).length
  const form: CsvForm = { ...separators, names, header, longest, offset, line: linesIn(text, dataStart) + 1 }
  return { form, notices, rows: rows.length }
}

export function tooWide(file?: string): RowanError {
  const message = `A row has more than ${count(LIMITS.columns, 'cell')}, which is the limit.`
  return new RowanError({ kind: 'limit', message, file })
}

/** Finds a CSV file's separators, header and first row, and says what was in doubt. */
export async function readHead(source: Source, options: CsvOptions): Promise<{ form: CsvForm; notices: Notice[] }> {
  checkDelimiter(options.delimiter)
  const codec = await loadCodec(source.encoding)
  try {
    for (let size = FIRST_LOOK; ; size *= 4) {
      const raw = await readPart(source, source.start, size)
      const { utf8, valid } = codec.decode(raw)
      const isAll = raw.length < size
      const decoded = Buffer.from(utf8)
      const lastLineEnd = Math.max(decoded.lastIndexOf('\n'), decoded.lastIndexOf('\r', -2))
      const text = isAll && valid ? decoded : decoded.subarray(0, lastLineEnd + 1)
      const { rows, ...head } = describe(text, source, codec, options)
      if (rows < ENOUGH_ROWS && !isAll && size < LONGEST_LOOK) continue
      if (rows === 0 && valid && options.headerLine && offsetOfLine(text, options.headerLine) === text.length) {
        const message = `There is no header on line ${options.headerLine}: the file ends before it.`
        throw new RowanError({ kind: 'usage', file: source.name, message })
      }
      return head
    }
  } finally {
    await source.release()
  }
}
