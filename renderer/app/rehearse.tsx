import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { defaultMapping } from '../../shared/mapping'
import type { SessionView } from '../../shared/session'
import type { Table } from '../../shared/table'
import { resetGrid } from '../grid/grid-store'
import { unresolvedColumn } from '../mapping/shown-columns'
import { CLOSED, useSession } from '../session/session-store'
import { SidebarContents } from '../workspace/Sidebar'
import { Workspace } from '../workspace/Workspace'

const NAMES = [
  'id',
  'name',
  'day',
  'sum',
  'a_name_that_is_too_long_for_its_header_and_its_entry',
  'f',
  'g',
  'h',
  'i',
  'j',
]
const CELLS = Array.from({ length: 40 }, (_, row) => NAMES.map((name, at) => (at % 2 ? name.slice(0, 9) : `${row}.5`)))
/** The second gives V8 cause to compile the code that it interpreted in the first. */
const DRAWINGS = 2
const FILE = { id: 0, label: 'a', inputs: [{ path: 'a', name: 'a' }], many: null, notices: [] }

function madeUpSession() {
  const columns = NAMES.map((path) => ({
    ...unresolvedColumn({ path, name: null, included: true, transforms: [] }),
    filled: 1,
    sample: path,
  }))
  const outputs = [{ name: '', table: 0, header: NAMES, columnIds: NAMES, unfilteredRows: 1 }]
  const pinned = defaultMapping()
  const table: Table = { record: '/a', records: 1, columns, repeats: [], suggestions: [], outputs, pinned }
  const view: SessionView = {
    ...{
      revision: 0,
      version: 0,
      phase: 'reading',
      bytes: 1,
      encoding: 'utf-8',
      format: 'xml',
      table,
      rowCounts: [CELLS.length],
    },
    ...{ tables: [], candidates: [], notices: [], mends: [], failures: [], mendCount: 0, account: null, problem: null },
    firstCells: CELLS,
  }
  return { view, table, columns, rowCounts: view.rowCounts }
}

/**
 * Draws the workspace out of sight and takes it away again, all before the next frame. The first drawing takes several
 * times as long as any other, since it compiles the code and loads the fonts, and would hold up the first file's rows.
 */
export function rehearse(drawings = DRAWINGS): void {
  if (useSession.getState().file) return
  const stage = document.body.appendChild(document.createElement('div'))
  stage.style.cssText = 'position: fixed; inset: 0; display: flex; flex-direction: column; visibility: hidden'
  const root = createRoot(stage)
  useSession.setState(madeUpSession())
  try {
    flushSync(() =>
      root.render(
        <>
          <Workspace file={FILE} />
          <SidebarContents />
        </>,
      ),
    )
    // The same for a first edit.
    flushSync(() => useSession.setState(({ columns }) => ({ columns: columns.slice(1) })))
  } finally {
    root.unmount()
    stage.remove()
    useSession.setState(CLOSED)
    resetGrid()
  }
  if (drawings > 1) requestIdleCallback(() => rehearse(drawings - 1))
}
