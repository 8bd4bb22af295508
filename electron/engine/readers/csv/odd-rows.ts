import type { Notice } from '../../../../shared/notices'
import { count, someOf } from '../../../../shared/wording'

export const MOST_LINES_NAMED = 5

export type Oddity = 'short' | 'long' | 'header' | 'empty'

/** For each oddity, how many rows have it, and the lines of the first few. A block counts its lines from 0. */
export type OddRows = Partial<Record<Oddity, { count: number; lines: number[] }>>

const WORDING: Record<Oddity, [code: string, message: (rows: number, where: string) => string]> = {
  short: [
    'short-rows',
    (rows, where) =>
      `${count(rows, 'row has', 'rows have')} too few cells (${where}). The missing ones are left empty.`,
  ],
  long: [
    'long-rows',
    (rows, where) =>
      `${count(rows, 'row has', 'rows have')} too many cells (${where}). The further ones are in numbered columns at the end.`,
  ],
  header: ['repeated-header', (_, where) => `The header comes again (${where}), and is not a row of the table.`],
  empty: ['empty-rows', (rows, where) => `Passed over ${count(rows, 'row')} of empty cells (${where}).`],
}

/** Adds a block's odd rows to a file's. `line` is the one that the block starts on. */
export function addOddRows(all: OddRows, block: OddRows, line: number): void {
  for (const [oddity, rows] of Object.entries(block)) {
    const { count: before, lines } = all[oddity as Oddity] ?? { count: 0, lines: [] }
    all[oddity as Oddity] = {
      count: before + rows.count,
      lines: [...lines, ...rows.lines.map((each) => line + each)].slice(0, MOST_LINES_NAMED),
    }
  }
}

export function oddRowNotices(all: OddRows): Notice[] {
  return Object.entries(all).map(([oddity, { count: rows, lines }]) => {
    const [code, message] = WORDING[oddity as Oddity]
    const more = rows > lines.length ? [count(rows - lines.length, 'more', 'more')] : []
    return {
      code,
      message: message(rows, `${rows === 1 ? 'line' : 'lines'} ${someOf([...lines.map(String), ...more])}`),
    }
  })
}
