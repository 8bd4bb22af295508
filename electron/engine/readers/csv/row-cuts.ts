import { CSV_ROOT } from '../../../../shared/csv-input'
import type { Codec } from '../../input/source'
import { readFile } from '../load-stretch'
import { CR, QUOTE, type Separators } from './csv-form'

const REACH = 16 * 1024

/**
 * Guesses places ahead of the survey at which a row ends. A line end may lie inside a quoted cell, so the quotes
 * after it are looked at. The survey checks each guess.
 */
export class RowCuts {
  constructor(
    private readonly file: string,
    private readonly length: number,
    private readonly codec: Codec,
    private readonly separators: Separators,
  ) {}

  find(aim: number, reach: number): { offset: number; open: string[] } | null {
    const { width, at } = this.codec.unit
    const { delimiter, newline } = this.separators
    const from = aim - (aim % width)
    const bytes = Buffer.allocUnsafe(Math.min(REACH, Math.ceil(reach), this.length - from))
    readFile(this.file, from, bytes)
    const isEdge = (byte: number) => byte === delimiter || byte === newline || byte === CR
    let cut = -1
    for (let index = at; index < bytes.length - width; index += width) {
      if (bytes[index] === newline && cut < 0) cut = index - at + width
      if (bytes[index] !== QUOTE || cut < 0) continue
      const [before, after] = [bytes[index - width], bytes[index + width]]
      // It opens a cell, so the line end was outside one; or it may close one, and the next line end is tried.
      if (isEdge(before) && !isEdge(after) && after !== QUOTE) break
      if (isEdge(after)) cut = -1
    }
    return cut < 0 || from + cut > this.length ? null : { offset: from + cut, open: [CSV_ROOT] }
  }
}
