// The XML of a sheet's cells. `assembly/write-sheet.ts` puts the common ones together from the same parts.

import type { Heap } from '../../kernel/heap'
import { addTexts } from '../markup'
import * as layout from '../writer-layout'
import { escapeText } from './escape-text'
import { TEXT_STYLE } from './styles'

const SPACE_AT_RISK = /^ | $| {2}|[\t\n\r]/
const TEXT_END = '</t></is></c>'

/** Text is stored in its cell. A table of shared strings would grow in memory with the file. */
function textStart(style: number, keepsSpace: boolean): string {
  return `" s="${style}" t="inlineStr"><is><t${keepsSpace ? ' xml:space="preserve"' : ''}>`
}

/** What follows `<c r="A1` in a cell of text. */
export function textCell(text: string, style: number): string {
  return textStart(style, SPACE_AT_RISK.test(text)) + escapeText(text) + TEXT_END
}

/** The same for a number or a date. */
export function valueCell(value: string, style: number): string {
  return `" s="${style}"><v>${value}</v></c>`
}

/** Returns the address of the fixed texts of a sheet with so many columns. */
export function addSheetMarkup(heap: Heap, columns: number): number {
  const texts: string[] = []
  texts[layout.ROW_START] = '<row r="'
  texts[layout.ROW_START_END] = '">'
  texts[layout.ROW_END] = '</row>'
  texts[layout.TEXT_START] = textStart(TEXT_STYLE, false)
  texts[layout.SPACED_TEXT_START] = textStart(TEXT_STYLE, true)
  texts[layout.TEXT_END] = TEXT_END
  texts[layout.STYLE_START] = '" s="'
  texts[layout.VALUE_START] = '"><v>'
  texts[layout.VALUE_END] = '</v></c>'
  for (let column = 0; column < columns; column++) texts[layout.CELL_STARTS + column] = `<c r="${columnLetters(column)}`
  return addTexts(heap, texts)
}

/** 0 gives A, and 26 gives AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26))
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last
}
