import type { Mapping } from '../../../shared/mapping'
import type { Table } from '../../../shared/table'
import type { Layout } from '../run/layout'

const includedIds = ({ columns }: Table) => columns.flatMap(({ id, included }) => (included ? id : []))

/** Whether a column on show would go, or change places with another. One that is added moves none. */
function wouldJump(shown: Table, next: Table): boolean {
  const before = includedIds(shown)
  const known = new Set(before)
  const after = includedIds(next).filter((id) => known.has(id))
  return before.some((id, at) => id !== after[at])
}

/**
 * Suggestions go by the survey so far, and may change as it grows. So that the user's columns do not jump about, those
 * on show are held until the whole file has been read, and settle then. A mapping that lists its columns holds them itself.
 */
export class SteadyColumns {
  private shown: { mapping: Mapping; table: Table } | null = null

  async layOut(mapping: Mapping, layOut: (mapping: Mapping) => Promise<Layout>): Promise<Layout> {
    let layout = await layOut(mapping)
    const shown = this.shown?.mapping === mapping ? this.shown.table : null
    const isOpen = mapping.tidy && mapping.columns.length === 0
    if (isOpen && shown?.record === layout.table.record && wouldJump(shown, layout.table)) {
      const held = await layOut({ ...shown.pinned, otherColumns: 'add' })
      // The window's own mapping lists no column.
      const columns = held.table.columns.map((column) => ({ ...column, listed: false }))
      layout = { ...held, table: { ...held.table, columns, suggestions: shown.suggestions } }
    }
    this.shown = { mapping, table: layout.table }
    return layout
  }
}
