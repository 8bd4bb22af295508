const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

// Excel reads the first and LibreOffice the second. Both mean "this cell is text", so `00731` and `=1+1` stay so.
const AS_TEXT = `style="mso-number-format:'\\@';white-space:pre-wrap" sdnum="1033;0;@"`
const LINE_BREAK = '<br style="mso-data-placement:same-cell">'

function plainCell(cell: string): string {
  return /[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell
}

function htmlCell(cell: string): string {
  const escaped = cell.replace(/[&<>]/g, (character) => ESCAPES[character]).replace(/\r\n?|\n/g, LINE_BREAK)
  return `<td ${AS_TEXT}>${escaped}</td>`
}

/** Cells in the two forms that programs paste: spreadsheets take `html`, and editors `text`. */
export function clipboardTable(rows: string[][]): { text: string; html: string } {
  const single = rows.length === 1 && rows[0].length === 1
  const body = rows.map((row) => `<tr>${row.map(htmlCell).join('')}</tr>`).join('')
  return {
    text: single ? rows[0][0] : rows.map((row) => row.map(plainCell).join('\t')).join('\n'),
    html: `<meta charset="utf-8"><table>${body}</table>`,
  }
}
