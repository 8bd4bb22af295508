/**
 * Reads CSV strictly by RFC 4180, and throws on anything else. Rowan writes some CSV with papaparse, so reading it
 * back with papaparse would miss a fault that its two halves share.
 */
export function readCsv(text, { delimiter = ',', lineEnd = '\r\n' } = {}) {
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^"\\r\\n${delimiter}]*))([${delimiter}]|${lineEnd})`, 'y')
  const rows = []
  let row = []
  while (cell.lastIndex < text.length) {
    const at = cell.lastIndex
    const match = cell.exec(text)
    if (!match) throw new Error(`Not CSV at ${at}: ${JSON.stringify(text.slice(at, at + 40))}`)
    row.push(match[2] ?? match[1].replaceAll('""', '"'))
    if (match[3] === lineEnd) {
      rows.push(row)
      row = []
    }
  }
  if (row.length > 0) throw new Error('The last row has no line end.')
  return rows
}
