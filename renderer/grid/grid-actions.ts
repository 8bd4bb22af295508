import { count } from '../../shared/wording'
import { ask } from '../app/ask'
import { move } from '../mapping/column-edits'
import { showToast } from '../messages/message-store'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { clipboardTable } from './clipboard-table'
import { type GridColumn, gridColumns } from './grid-columns'
import { goTo, showOutput, useGrid } from './grid-store'
import { HEADER_ROW, type Selection, spansOf } from './selection'

/** The clipboard holds all of it in memory, several times over. */
const MOST_CELLS = 200_000
const PAGE_CELLS = 20_000

export async function copyCells(output: number, columns: GridColumn[], selection: Selection): Promise<void> {
  const spans = spansOf(selection)
  const names = columns.slice(spans.columns.from, spans.columns.to).map((column) => column.name)
  const cells = names.length * (spans.rows.to - spans.rows.from)
  if (cells > MOST_CELLS) {
    return showToast(
      `Up to ${number(MOST_CELLS)} cells can be copied, and ${number(cells)} are selected. Export instead.`,
    )
  }
  let rows = spans.rows.from === HEADER_ROW ? [names] : []
  const pageRows = Math.ceil(PAGE_CELLS / names.length)
  const part = { output, fromColumn: spans.columns.from, columnCount: names.length, cellLimit: null }
  for (let from = Math.max(0, spans.rows.from); from < spans.rows.to; from += pageRows) {
    const page = await ask('session:page', { ...part, from, count: Math.min(pageRows, spans.rows.to - from) })
    if (!page) return
    rows = rows.concat(page.value.rows)
  }
  if (await ask('app:copy', clipboardTable(rows))) showToast(`Copied ${count(rows.length * names.length, 'cell')}`)
}

/** Moves the column at `from` to where the one at `to` is. */
export function moveColumn(columns: GridColumn[], from: number, to: number): void {
  const id = columns[from]?.id
  const neighbour = columns[to]?.id
  if (!id || !neighbour || from === to) return
  editColumns(move(id, to < from ? 'before' : 'after', neighbour))
  goTo({ column: to })
}

/** Brings a column into view, in whichever table it is; and one of its rows, if given. */
export function showColumn(id: string, row?: number): void {
  const { table, columns } = useSession.getState()
  const column = columns.find((candidate) => candidate.id === id)
  const output = column && table?.outputs[column.output]
  if (!output || !column.included) return
  if (useGrid.getState().output !== column.output) showOutput(column.output)
  const index = gridColumns(output, column.output, columns).findIndex((candidate) => candidate.id === id)
  goTo(row === undefined ? { column: index } : { column: index, row })
}

export function focusGrid(): void {
  document.querySelector<HTMLElement>('.grid')?.focus()
}

export function afterFrame(action: () => void): void {
  requestAnimationFrame(() => setTimeout(action))
}

/** A closing menu hands the focus back to the grid; what takes the focus elsewhere must come after that. */
export function afterClosing(action: () => void): () => void {
  return () => afterFrame(action)
}
