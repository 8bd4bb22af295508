import Papa from 'papaparse'
import { CR, LF, QUOTE, type Separators } from './csv-form'

export type RowReading =
  /** `end` is before the line end, and `next` after it. */
  | { cells: string[]; end: number; next: number }
  /** The cell that starts at this quote does not end before the text does. */
  | { openQuote: number }
  /** The cell that starts at this quote has other text after its closing one. */
  | { badQuote: number }

/** The slow lane: papaparse, given one row at a time. It defines what a row's cells are, and finds every fault. */
export class RowReader {
  private readonly newline: number
  private readonly parser: Papa.Parser

  constructor({ delimiter, newline }: Separators) {
    this.newline = newline
    this.parser = new Papa.Parser({
      delimiter: String.fromCharCode(delimiter),
      newline: newline === CR ? '\r' : '\n',
    })
  }

  /** Reads the row that starts at `start`. The UTF-8 in `text` ends with a line, or with the file. */
  read(text: Buffer, start: number): RowReading {
    for (let from = start; ; ) {
      const found = text.indexOf(this.newline, from)
      const lineEnd = found < 0 ? text.length : found
      let end = lineEnd
      // A program that writes CRLF through a file in text mode on Windows gives CR CR LF.
      while (this.newline === LF && end > start && text[end - 1] === CR) end--
      const row = text.toString('utf8', start, end)
      const { data, errors }: Papa.ParseResult<string[]> = this.parser.parse(
        row + String.fromCharCode(this.newline),
        0,
        false,
      )
      if (errors.length === 0) return { cells: data[0], end, next: Math.min(lineEnd + 1, text.length) }
      const quote = start + Buffer.byteLength(row.slice(0, (errors[0].index as number) - 1))
      if (errors[0].code === 'InvalidQuotes') return { badQuote: quote }
      from = nextLoneQuote(text, lineEnd)
      if (from < 0) return { openQuote: quote }
    }
  }
}

/** Inside a quoted cell, the next quote that is not doubled. Going straight there keeps a cell of many lines linear. */
function nextLoneQuote(text: Buffer, from: number): number {
  let at = text.indexOf(QUOTE, from)
  while (at >= 0 && text[at + 1] === QUOTE) at = text.indexOf(QUOTE, at + 2)
  return at
}
