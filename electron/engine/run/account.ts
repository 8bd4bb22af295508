import type { Account, LeftOut } from '../../../shared/summary'
import { childPath, levelPath } from '../plan/choose-shape'
import { namesKey, namesOf } from '../plan/columns/column-source'
import type { Rule } from '../plan/shape'
import type { PathNode } from '../survey/path-node'
import { XSI_TYPE } from '../tape/names'
import type { Layout } from './layout'
import type { Taken, Tally } from './tally'

/** A list beside the records that is longer or wider than this is offered as a table of its own. */
const LONGEST_LIST_TO_JOIN = 20
const WIDEST_LIST_TO_JOIN = 3

/** On a plain value `xsi:type` names a datatype, and is no more data than `xmlns` is. */
function isData(node: PathNode): boolean {
  const element = node.parent as PathNode
  return node.name !== XSI_TYPE || element.children.size > 1 || element.filled === 0
}

/** Works out the change to a mapping that brings a path's values in. */
function fixFinder({ surveyed, columns }: Layout): (node: PathNode) => LeftOut['fix'] {
  const { view, labels, shape, repeats } = surveyed
  const levels = new Map(
    view.nodes.flatMap((record) => record.chain.reverse().map((node, level) => [node, level] as const)),
  )
  const excluded = new Map<string, string[]>()
  const included = new Set(columns.filter((column) => column.included).map((column) => column.source))
  for (const { source } of columns) {
    if (included.has(source) || !source.resolved?.found?.filled) continue
    const paths = excluded.get(namesOf(source)) ?? []
    excluded.set(namesOf(source), paths)
    paths.push(source.path)
  }

  return (node) => {
    const { chain } = node
    const from = chain.findLastIndex((step) => levels.has(step))
    const steps = chain.slice(from + 1)
    const list = steps.find((step) => step.maxOccurs > 1)
    if (from < 0) return { record: labels.pathOf(list ?? chain[0]) }
    const level = levels.get(chain[from]) as number
    let rule: Rule | undefined = shape.levels[level]
    let path = levelPath(level)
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
function leftOutOf(layout: Layout, taken: Taken): LeftOut[] {
  const fixFor = fixFinder(layout)
  const leftOut: LeftOut[] = []
  const walk = (node: PathNode, used: Taken | undefined) => {
    const missing = node.filled - (used?.count ?? 0)
    if (missing > 0 && isData(node))
      leftOut.push({ path: layout.surveyed.labels.pathOf(node), count: missing, fix: fixFor(node) })
    for (const [name, child] of node.children) walk(child, used?.children.get(name))
  }
  walk(layout.survey.structure.document, taken)
  return leftOut
}

export function accountOf(layout: Layout, tally: Tally): Account {
  const names = layout.plan.tables.flatMap(({ cells, spec }) => cells.map((_, index) => spec.columns[index]?.name))
  return {
    records: layout.discovery.records,
    filteredOut: tally.filteredOut[0],
    rows: tally.rows[0],
    missingRows: null,
    otherTables: [],
    leftOut: leftOutOf(layout, tally.taken),
    misfits: [...tally.misfits]
      .sort((a, b) => a[0] - b[0])
      .map(([cell, { count, examples }]) => ({ column: names[cell], count, examples })),
  }
}
