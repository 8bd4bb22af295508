import type { Mapping } from '../../../shared/mapping'
import type { Elsewhere, FindRequest } from '../../../shared/scans'
import type { Account } from '../../../shared/summary'
import type { Column } from '../../../shared/table'
import { findTables } from '../guess/find-tables'
import type { Dataset } from '../run/dataset'
import type { Layout } from '../run/layout'
import { deliverRows, type Receiver } from '../run/make-rows'
import { inOrder, reread } from '../run/reread'
import type { PartAnswer } from '../scans/scan'
import type { PathNode } from '../survey/path-node'
import type { ScanControl } from './preview'

export interface Searched {
  dataset: Dataset
  /** Of the table on show, and its account. */
  layout: Layout
  account: Account
  layOut(mapping: Mapping): Promise<Layout>
}

/** A parent's field is left to the parent's own table, where each of its values stands once. */
const isHidden = ({ included, origin, missing }: Column) => !included && !missing && origin !== 'parent'

/** How many values of each path hold the text. */
async function matchesByPath({ dataset, layout }: Searched, text: string, control: ScanControl) {
  const { blocks, structure } = layout.survey
  const work = { ...dataset.work(), find: text }
  const found = new Map<PathNode, number>()
  await inOrder(
    blocks,
    () => dataset.pool.window,
    (block) => reread(dataset, work, { block, last: block }, null),
    async ({ fraction }, { matches }) => {
      control.signal.throwIfAborted()
      const nodes: (PathNode | undefined)[] = [structure.document]
      for (let at = 1; matches && at < matches.counts.length; at++) {
        const node = nodes[matches.paths.parents[at]]?.children.get(matches.paths.names[at])
        nodes.push(node)
        if (node && matches.counts[at] > 0) found.set(node, matches.counts[at] + (found.get(node) ?? 0))
      }
      control.onProgress(fraction)
      await control.turn()
    },
  )
  return found
}

/** The places of the matching values that no column of the table on show has, ticked or not. */
function outsideColumns({ layout, account }: Searched, byPath: Map<PathNode, number>): Elsewhere[] {
  const { survey, tables, labels, table } = layout
  type Home = { name: string; record: string; isExported: boolean } | 'shown'
  const homes = new Map<PathNode, Home>()
  for (const { nodes, name, record } of findTables(survey.structure.document, labels))
    for (const node of nodes) homes.set(node, { name, record, isExported: false })
  for (const [index, { context }] of tables.entries()) {
    const { nodes, path } = context.view
    const home: Home = index === 0 ? 'shown' : { name: context.mapping.name ?? path, record: path, isExported: true }
    for (const node of nodes) homes.set(node, home)
  }
  const leftOut = new Map(account.leftOut.map((entry) => [entry.path, entry]))
  const hidden = new Set(table.columns.filter(isHidden).map(({ path }) => path))
  const places = new Map<string, Elsewhere>()
  for (const [node, count] of byPath) {
    const path = labels.pathOf(node)
    const around = node.chain.flatMap((step) => homes.get(step) ?? []).reverse()
    const { fix } = leftOut.get(path) ?? {}
    if (fix && 'columns' in fix && fix.columns.some((column) => hidden.has(column))) continue
    // A value that is not left out is in the nearest table that is exported.
    const home = leftOut.has(path) ? around[0] : around.find((each) => each === 'shown' || each.isExported)
    const place: Elsewhere | undefined =
      home && home !== 'shown'
        ? { kind: 'table', name: home.name, record: home.record, count }
        : fix && { kind: 'field', name: path, fix, count }
    if (!place) continue
    const key = place.kind === 'table' ? place.record : path
    places.set(key, { ...place, count: count + (places.get(key)?.count ?? 0) })
  }
  return [...places.values()]
}

/** The matches in each column of one output. */
async function matchesByColumn(dataset: Dataset, layout: Layout, request: FindRequest, control: ScanControl) {
  const counts = layout.plan.tables[request.output].spec.columns.map(() => 0)
  const question = { kind: 'find', text: request.text, places: false } as const
  const receiver: Receiver = {
    delivery: () => ({ kind: 'scan', scan: { table: request.output, from: 0, to: Infinity, question } }),
    async write({ answer }) {
      for (const [column, count] of (answer as PartAnswer<'find'>).byColumn.entries()) counts[column] += count
      await control.turn()
    },
  }
  function report(fraction: number): void {
    control.signal.throwIfAborted()
    control.onProgress(fraction)
  }
  await deliverRows(dataset, layout, { receiver, defersIds: false, report }, { signal: control.signal })
  return counts
}

/** Searches the table as it would be with every column ticked and every row kept. The grid has `inGrid` matches. */
async function insideColumns(searched: Searched, request: FindRequest & { inGrid: number }, control: ScanControl) {
  const { table } = searched.layout
  const { pinned } = table
  const columns = pinned.columns.map((choice, at) => ({
    ...choice,
    included: choice.included || isHidden(table.columns[at]),
  }))
  const filter = { ...pinned.filter, conditions: [] }
  const whole = await searched.layOut({ ...pinned, columns, filter, sort: [], limit: null })
  const byId = new Map(table.columns.map((column) => [column.id, column]))
  const outputs = [...whole.table.outputs.entries()].filter(([, output]) => output.table === 0)
  const places: Elsewhere[] = []
  let inAllRows = 0
  for (const [output, { columnIds }] of outputs) {
    const step = partOf(control, output, outputs.length)
    const counts = await matchesByColumn(searched.dataset, whole, { ...request, output }, step)
    for (const [at, count] of counts.entries()) {
      const column = byId.get(columnIds[at] ?? '')
      if (output === request.output && column?.included !== false) inAllRows += count
      else if (column && count > 0) places.push({ kind: 'column', name: column.name, id: column.id, count })
    }
  }
  const count = inAllRows - request.inGrid
  return count > 0 && leavesRowsOut(searched.layout) ? [...places, { kind: 'rows', count } as const] : places
}

function leavesRowsOut({ table: { pinned } }: Layout): boolean {
  return pinned.filter.conditions.length > 0 || pinned.limit !== null
}

/** For one of several equal steps. */
function partOf(control: ScanControl, step: number, steps: number): ScanControl {
  return { ...control, onProgress: (fraction) => control.onProgress((step + fraction) / steps) }
}

/** Finds the matches of the whole file that the grid does not show. It reads nothing if the grid has every value. */
export async function findElsewhere(
  searched: Searched,
  request: FindRequest & { inGrid: number },
  control: ScanControl,
): Promise<Elsewhere[]> {
  const { layout, account } = searched
  const { columns, outputs } = layout.table
  const hasOtherValues = account.leftOut.length > 0 || layout.tables.length > 1
  const hasOtherCells = columns.some(isHidden) || outputs[1]?.table === 0 || leavesRowsOut(layout)
  const steps = Number(hasOtherCells) + Number(hasOtherValues)
  const inside = hasOtherCells ? await insideColumns(searched, request, partOf(control, 0, steps)) : []
  if (!hasOtherValues) return inside
  const byPath = await matchesByPath(searched, request.text, partOf(control, steps - 1, steps))
  return [...inside, ...outsideColumns(searched, byPath)]
}
