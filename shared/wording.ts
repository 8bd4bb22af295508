/** `count(1200, 'row')` is "1,200 rows". */
export function count(value: number, one: string, many = `${one}s`): string {
  // By hand, because the first use of `Intl` costs a small conversion a tenth of its time.
  return `${String(value).replace(/\B(?=(\d{3})+$)/g, ',')} ${value === 1 ? one : many}`
}

const MOST_NAMED = 6

/** "a, b and c", or the first few and how many more. */
export function someOf(items: string[]): string {
  const named =
    items.length > MOST_NAMED
      ? [...items.slice(0, MOST_NAMED - 1), count(items.length - MOST_NAMED + 1, 'more', 'more')]
      : items
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join('')
}

/** "3 rows", or with linked tables all of them together: "7 rows in 2 tables". */
export function rowsInTables({ rows, linkedTables = [] }: { rows: number; linkedTables?: { rows: number }[] }): string {
  const total = count(
    linkedTables.reduce((sum, table) => sum + table.rows, rows),
    'row',
  )
  return linkedTables.length === 0 ? total : `${total} in ${count(linkedTables.length + 1, 'table')}`
}
