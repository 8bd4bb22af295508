import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'
import type { ChosenRules } from './choose-rules'
import type { ColumnStatistics } from './column-statistics'
import type { ForestTable } from './forest'
import { childPath } from './relative-path'
import { givesRows, type Rule, type Shape, someRuleIn, type TableShape } from './shape'

/** Snapshots last for the whole run, so a record that has more bytes of its own than this is better read whole. */
const SMALL_SNAPSHOT = 16 * 1024
/** What an element or attribute costs beside its value. */
const BYTES_PER_ENTRY = 16
const HUGE_RECORD = 16 << 20

/** A repeated element in the mode `tables` that can be found by its path alone, and so is walked like any table. */
export interface ListSource {
  /** From the record of the table that it lies in. */
  names: Name[]
  /** Its index in `Shape.tables`. */
  source: number
  /** For each of its records, how deep the row lies that it points to. */
  parentDepths: number[]
}

export interface RuledTable extends ForestTable, ChosenRules {}

export interface ShapedTable extends RuledTable {
  /** Its index in `Shape.tables`. */
  source: number
  /** Outer ones first. */
  lists: ListSource[]
}

interface RowElements extends Pick<TableShape, 'levels' | 'everyNode'> {
  nodes: PathNode[]
}

const namesOf = (node: PathNode) => node.chain.map((step) => step.name)
const depthOf = (node: PathNode | undefined) => node?.chain.length ?? 0

/** Adds the table's lists to `sources`. One in a keyed or numbered element, or in text, is read with its record. */
function listsOf(table: RuledTable, labels: Labels, sources: RowElements[]): ListSource[] {
  const { view, repeats, overrides, mapping } = table
  const lists: ListSource[] = []

  /** `fields` is the merged form of `nodes`. `stepsBelowRow` counts from the nearest element that is a row. */
  function walk(rule: Rule, fields: PathNode, nodes: PathNode[], names: Name[], path: string, stepsBelowRow: number) {
    if (fields.mixed > 0 || overrides.readWhole.has(path)) return
    for (const [name, inner] of rule.children) {
      const isList = inner.mode === 'tables'
      if (!isList && (repeats.has(inner) || inner.children.size === 0)) continue
      const child = fields.children.get(name) as PathNode
      const below = childPath(path, labels.of(fields, child))
      if (overrides.picked.has(below)) continue
      const children = nodes
        .flatMap((node) => node.children.get(name) ?? [])
        .filter((node) => !view.boundaries.isCut(node))
      if (isList) {
        const depths = children.map(depthOf)
        const parentDepths = depths.map((depth) => depth - stepsBelowRow - 1)
        lists.push({ names: [...names, name], source: sources.length, parentDepths })
        sources.push({ nodes: children, levels: [{ rule: inner, depths }], everyNode: mapping.everyNode })
      }
      walk(inner, child, children, [...names, name], below, isList ? 0 : stepsBelowRow + 1)
    }
  }
  if (someRuleIn(table.rules[0], ({ mode }) => mode === 'tables'))
    walk(table.rules[0], view.levels[0].node, view.nodes, [], '', 0)
  return lists
}

/** What a table's records hold, on either side of the boundary between their own fields and the rows inside them. */
function measure(nodes: PathNode[], stops: Set<PathNode>) {
  const sizes = { own: 0, inner: 0, count: 0, hasTextAroundRows: false }
  const sizeOf = (node: PathNode) => node.bytes + BYTES_PER_ENTRY * node.count
  function addFields(node: PathNode): boolean {
    let holdsRows = false
    sizes.own += sizeOf(node)
    for (const child of node.children.values()) {
      if (stops.has(child)) for (const inner of child.all()) sizes.inner += sizeOf(inner)
      holdsRows = stops.has(child) || addFields(child) || holdsRows
    }
    sizes.hasTextAroundRows ||= holdsRows && node.mixed > 0
    return holdsRows
  }
  for (const node of nodes) {
    sizes.count += node.count
    addFields(node)
  }
  return sizes
}

/** `isCutShort` says that a file ends too soon. The record that it ends in is dropped, unless that would be most of it. */
export function shapeOf(tables: RuledTable[], labels: Labels, isCutShort: boolean) {
  const sources: RowElements[] = []
  const shaped = tables.map((table): ShapedTable => {
    const { view, rules, mapping } = table
    const levels = rules.map((rule, level) => ({ rule, depths: view.levels[level].elements.map(depthOf) }))
    const source = sources.push({ nodes: view.nodes, levels, everyNode: mapping.everyNode }) - 1
    return { ...table, source, lists: listsOf(table, labels, sources) }
  })
  const records = new Set(sources.flatMap(({ nodes }) => nodes))
  const pruned = tables.flatMap(({ view }) => view.nodes.flatMap((node) => view.boundaries.prunedFrom(node)))
  const stops = new Set([...records, ...pruned])
  const walked = new Set(sources.map(({ levels }) => levels[0].rule))

  const shapes = sources.map(({ nodes, levels, everyNode }, source): TableShape => {
    const { own, inner, count, hasTextAroundRows } = measure(nodes, stops)
    const isOneRow = !someRuleIn(levels[0].rule, (rule) => givesRows(rule) && !walked.has(rule))
    const isFileTable =
      nodes[0]?.parent?.parent === null && shaped.some((t) => t.source === source && t.view.holdsTables)
    const mayBeUnfinished = !isCutShort || isFileTable || inner > HUGE_RECORD * count
    const streams = inner > 0 && isOneRow && mayBeUnfinished && (inner >= own || own <= SMALL_SNAPSHOT * count)
    return { records: nodes.map(namesOf), levels, everyNode, streams, copiesFields: hasTextAroundRows }
  })
  const shape: Shape = {
    tables: shapes,
    skipped: pruned.filter((node) => !records.has(node)).map(namesOf),
    detectsTypes: tables.some(({ mapping }) => mapping.detectTypes),
  }
  return { shape, tables: shaped }
}

function graft(into: ColumnStatistics, [name, ...rest]: Name[], list: ColumnStatistics): ColumnStatistics {
  const wrapper = into.children.get(name)?.byKey.get('')?.places[0]
  const place = rest.length === 0 ? list : wrapper && graft(wrapper, rest, list)
  if (!place) return into
  const byKey = new Map([['', { places: [place], most: rest.length === 0 ? 2 : 1 }]])
  return { ...into, children: new Map(into.children).set(name, { byKey, overflow: null }) }
}

/** A table's statistics by level, from those of each of `Shape.tables`. Its lists go back where they lie in the record. */
export function statisticsOf({ source, lists }: ShapedTable, all: ColumnStatistics[][]): ColumnStatistics[] {
  const [own, ...parents] = all[source]
  const present = lists.filter((list) => all[list.source][0].present > 0)
  return [present.reduce((found, list) => graft(found, list.names, all[list.source][0]), own), ...parents]
}
