/** At most `limit` characters of a cell, with an ellipsis where it is cut: its start, or the part with the first match. */
export function cutCell(cell: string, limit: number, sought: RegExp | null): string {
  if (cell.length <= limit) return cell
  const match = sought?.exec(cell)
  const from = match && match.index + match[0].length > limit ? Math.max(0, match.index - (limit >> 2)) : 0
  const part = cell.slice(from, from + limit).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')
  return `${from > 0 ? '…' : ''}${part}${from + limit < cell.length ? '…' : ''}`
}
