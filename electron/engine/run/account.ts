import { type Account, type LeftOut, MOST_PATHS_WITH_FIXES } from '../../../shared/summary'
import { namesKey } from '../plan/columns/column-source'
import { isData } from '../plan/columns/found-paths'
import { childPath } from '../plan/relative-path'
import type { Rule } from '../plan/shape'
import { countFound } from '../rows/look-up-index'
import type { PathNode } from '../survey/path-node'
import { XSI_TYPE } from '../tape/names'
import type { Layout } from './layout'
import { rowsLeftOut } from './rows-left-out'
import type { Taken, Tally } from './tally'

/** A list beside the records that is longer or wider than this is offered as a table of its own. */
const LONGEST_LIST_TO_JOIN = 20
const WIDEST_LIST_TO_JOIN = 3

/** Works out the change to a mapping's first table that brings a path's values in. */
function fixFinder({ tables, labels }: Layout): (node: PathNode) => LeftOut['fix'] {
  const [{ context, columns }, ...further] = tables
  const { view, rules, repeats } = context
  const levels = new Map<PathNode | undefined, number>()
  for (const [level, { elements }] of view.levels.entries())
    for (const element of elements) if (!levels.has(element)) levels.set(element, level)
  const otherRecords = new Set(further.flatMap((table) => table.context.view.nodes))
  const excluded = new Map<string, string[]>()
  const included = new Set(columns.filter((column) => column.included).map((column) => column.source))
  for (const { source } of columns) {
    if (included.has(source) || !source.found?.filled || source.lookUp) continue
    for (const { field } of source.fields) {
      const key = namesKey(field.level, field.steps)
      if (!excluded.get(key)?.push(source.path)) excluded.set(key, [source.path])
    }
  }

  return (node) => {
    const { chain } = node
    const from = chain.findLastIndex((step) => levels.has(step) || otherRecords.has(step))
    const steps = chain.slice(from + 1)
    const list = steps.find((step) => step.maxOccurs > 1)
    if (from < 0) return { record: labels.pathOf(list ?? chain[0]) }
    const level = levels.get(chain[from])
    if (level === undefined) return undefined
    let rule: Rule | undefined = rules[level]
    let { path } = view.levels[level]
    let inProse = false
    for (const step of steps) {
      inProse ||= rule?.prose ?? false
      rule = rule?.children.get(step.name)
      path = childPath(path, labels.of(step.parent as PathNode, step))
      if (rule?.mode === 'first' && repeats.has(rule)) return { repeat: path, choice: { mode: 'join' } }
      if (rule || inProse) continue
      const table = steps.findLast((each) => each.maxOccurs > LONGEST_LIST_TO_JOIN && each.children.size > 0)
      const isTable = table || step.maxOccurs > LONGEST_LIST_TO_JOIN || step.children.size > WIDEST_LIST_TO_JOIN
      return isTable ? { record: labels.pathOf(table ?? step) } : { repeat: path, choice: { mode: 'join' } }
    }
    const paths = excluded.get(namesKey(level, steps))
    if (paths) return { columns: paths }
    return node.isAttribute && (inProse || node.name === XSI_TYPE) ? { columns: [path] } : undefined
  }
}

/** What the survey counted, less what the rows took: two separate counts, so a fault in either shows. */
function leftOutOf(layout: Layout, taken: Taken, outcomeOnly: boolean): LeftOut[] {
  const leftOut: LeftOut[] = []
  const nodes: PathNode[] = []
  const walk = (node: PathNode, used: Taken | undefined) => {
    const missing = node.filled - (used?.count ?? 0)
    if (missing > 0 && isData(node)) {
      leftOut.push({ path: layout.labels.pathOf(node), count: missing })
      nodes.push(node)
    }
    for (const [name, child] of node.children) walk(child, used?.children.get(name))
  }
  walk(layout.survey.structure.document, taken)
  if (nodes.length === 0 || (outcomeOnly && nodes.length > MOST_PATHS_WITH_FIXES)) return leftOut
  const fixFor = fixFinder(layout)
  return leftOut.map(({ path, count }, at) => ({ path, count, fix: fixFor(nodes[at]) }))
}

/** Adds the values of a list that were looked up, less one of each path for each entry that no row points to. */
function withLookedUp(taken: Taken | undefined, list: Taken, unusedEntries: number): Taken | undefined {
  const children = new Map(taken?.children)
  for (const [name, child] of list.children) {
    const sum = withLookedUp(children.get(name), child, unusedEntries)
    if (sum) children.set(name, sum)
  }
  // The rows may have taken the same values, if they look things up in their own list.
  const count = Math.max(taken?.count ?? 0, list.count - unusedEntries)
  return count > 0 || children.size > 0 ? { count, children } : taken
}

export function accountOf(layout: Layout, tally: Tally, outcomeOnly = false): Account {
  const taken = layout.listValues.reduce(
    (sum, list, at) => withLookedUp(sum, list.taken, list.entries - countFound(layout.lookUps[at])) ?? sum,
    tally.taken,
  )
  const leftOut = leftOutOf(layout, taken, outcomeOnly)
  const misfits = layout.plan.tables.flatMap(({ spec, cells }, table) =>
    [...tally.tables[table].misfits]
      // An id with no match has a notice of its own, since its cell is empty and not as written.
      .filter(([cell]) => !cells[cell].lookUp)
      .sort((a, b) => a[0] - b[0])
      .map(([cell, { count, examples }]) => ({
        column: spec.columns[cell].name,
        ...(cells[cell].source.kind === 'formula' && { isFormula: true as const }),
        count,
        examples,
      })),
  )
  return {
    records: layout.table.records,
    filteredOut: tally.tables[0].filteredOut,
    beyondLimit: tally.beyondLimit[0],
    rows: tally.rows[0],
    ...rowsLeftOut(layout, taken),
    leftOut,
    misfits,
  }
}
