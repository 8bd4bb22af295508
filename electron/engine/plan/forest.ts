import type { Mapping } from '../../../shared/mapping'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { Boundaries } from './boundaries'
import type { ChosenTable } from './choose-tables'
import { matchRecords } from './match-records'
import { type Overrides, overridesOf } from './overrides'
import { RecordView } from './record-view'

/** A column that holds the id of the row that a record lies in. */
export interface Link {
  /** The index of that row's table in the forest. */
  table: number
  /** For each kind of record, how deep that row's element lies; 0 where there is none. */
  depths: number[]
}

/** One table among those of an export. */
export interface ForestTable {
  /** The file's settings with this table's own. */
  mapping: Mapping
  view: RecordView
  overrides: Overrides
  /** The first is `_parent_id`. */
  links: Link[]
}

/** Each record points to the nearest one around it of its own table, and to the nearest of any other. */
function linksOf(tables: ChosenTable[], own: number, tableOf: Map<PathNode, number>): Link[] {
  const { nodes, mapping } = tables[own]
  const links = new Map<number, Link>()
  const linkTo = (table: number) => {
    if (!links.has(table)) links.set(table, { table, depths: nodes.map(() => 0) })
    return links.get(table) as Link
  }
  const named = mapping.links.map((name) => tables.findIndex((table) => table.mapping.name === name))
  for (const table of named) if (table >= 0) linkTo(table)

  const ownersAround = nodes.map((node) => node.chain.slice(0, -1).map((step) => tableOf.get(step)))
  for (const isOwn of [true, false]) {
    // The deepest records first, so that a table that lies mostly in one other has that as its parent.
    for (const [record, owners] of [...ownersAround.entries()].sort((a, b) => b[1].length - a[1].length)) {
      const at = owners.findLastIndex((table) => table !== undefined && (table === own) === isOwn)
      if (at >= 0) linkTo(owners[at] as number).depths[record] = at + 1
    }
  }
  return [...links.values()]
}

/** Sets the tables of an export against each other, so that each value belongs to the nearest record around it. */
export function forestOf(
  tables: ChosenTable[],
  mapping: Mapping,
  document: PathNode,
  labels: Labels,
  offersParents = true,
): ForestTable[] {
  const tableOf = new Map(tables.flatMap(({ nodes }, table) => nodes.map((node) => [node, table] as const)))
  const left = tables.flatMap((table) => table.mapping.without.flatMap((path) => matchRecords(document, path, labels)))
  const boundaries = new Boundaries([...tableOf.keys(), ...left])
  return tables.map(({ mapping: own, nodes }, index) => {
    // A row that is linked to its parent's needs no copy of the parent's fields.
    const offers = (ancestor: PathNode) =>
      offersParents && (own.parents === 'all' || (tableOf.get(ancestor) ?? index) === index)
    const view = new RecordView(own.record, nodes, { everyNode: own.everyNode, boundaries, offers })
    const overrides = overridesOf(own, view, labels)
    return { mapping: { ...mapping, ...own }, view, overrides, links: linksOf(tables, index, tableOf) }
  })
}
