// What it means for two files to have one structure: all that `planExport` reads of a file, as one string. It has no
// exact counts and no values but those of keys, so invoices with 3 lines and with 30 have the same. What depends on
// more is asked of each file: see `ask`. `test/engine/run/shared-plans.test.ts` holds that nothing is missing.
import { remembered } from '../../../shared/remembered'
import type { Repeat } from '../../../shared/table'
import type { ColumnStatistics } from '../plan/column-statistics'
import type { Rule, Shape } from '../plan/shape'
import type { SearchedTable } from '../plan/table-context'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { isAttribute } from '../tape/names'

/** A file, as far as it is known when its export is planned. */
export interface SearchedFile {
  searched: SearchedTable[]
  shape: Shape
  document: PathNode
  labels: Labels
  merged: boolean
  /** See `dropUnshownFields`. */
  dropped: Set<PathNode>
}

/** No name, prefix or value has it. */
const END = '\0'
const POSITION = /\[\s*(\d+)\s*]/g

let shortForms = 0
/** With their namespaces, names would make a key ten times as long. A name that is forgotten gets a new number. */
const shortForm = remembered(() => `${(shortForms++).toString(36)}:`)

const bit = (holds: boolean) => (holds ? '1' : '0')

class KeyWriter {
  key = ''
  readonly nodes: PathNode[] = []
  private places: { first: number; isAttribute: boolean }[] = []
  private repeats = new Map<Rule, Repeat>()
  /** Lists that are at least this long cannot be told apart by any position in a column's path. */
  private longestList = 2

  constructor(private readonly dropped: Set<PathNode>) {}

  addNames(node: PathNode): void {
    this.key += `${shortForm(node.name)}${node.prefix}${END}${node.children.size}${END}`
    for (const child of node.children.values()) this.addNames(child)
  }

  addTable({ mapping, view, rules, repeats, statistics, links, lists, source, records, rows }: SearchedTable): void {
    const choices = JSON.stringify([mapping, links, lists, source, records > 0, view.holdsTables])
    this.key += choices
    this.repeats = repeats
    for (const [, position] of choices.matchAll(POSITION)) this.longestList = Math.max(this.longestList, +position)
    for (const [level, { node, path, offered }] of view.levels.entries()) {
      this.key += `${path}${END}${bit(offered)}`
      this.addNode(node, rules[level])
      this.addPlace(statistics[level], rules[level], false, [rows], false)
      this.addOrder()
    }
  }

  private addNode(node: PathNode, rule: Rule | undefined): void {
    this.nodes.push(node)
    const counts = Math.min(node.count, 2) + 3 * (Math.min(node.maxOccurs, 2) + 3 * Math.min(node.filled, 1))
    this.key += `${shortForm(node.name)}${node.prefix}${END}${counts},`
    if (rule) this.addRule(rule)
    this.key += END
    let hasDropped = false
    for (const child of node.children.values()) {
      if (this.dropped.has(child)) hasDropped = true
      else this.addNode(child, rule?.children.get(child.name))
    }
    this.key += hasDropped ? '>' : '/'
  }

  private addRule(rule: Rule): void {
    for (const field in rule) if (field !== 'children') this.key += `${rule[field as keyof Rule] || ''}${END}`
    const repeat = this.repeats.get(rule)
    if (repeat) this.key += JSON.stringify([repeat.choice, repeat.automatic])
  }

  /** `rows` has those of the table, and of each linked table that the place lies in. */
  private addPlace(place: ColumnStatistics, rule: Rule | undefined, inKey: boolean, rows: number[], isAttr: boolean) {
    const { first, present, filled, forms, children } = place
    this.places.push({ first, isAttribute: isAttr })
    this.key += `${bit(present > 0)}${bit(filled > 0)}${forms},${children.size}`
    // An empty element that only some rows have gets a notice.
    if (filled === 0 && (inKey || children.size === 0) && rows.some((count) => present < count))
      this.key += `,${present}/${rows}`
    this.key += END
    for (const [name, { byKey }] of children) {
      const inner = rule?.children.get(name)
      this.key += `${shortForm(name)}${byKey.size}${END}`
      for (const [value, { places, most }] of byKey) {
        this.key += `${value}${END}${places.length},${Math.min(most, Math.max(this.longestList, places.length))},`
        for (const each of places) {
          const innerRows = inner?.mode === 'tables' ? [...rows, each.present] : rows
          this.addPlace(each, inner, inKey || Boolean(inner?.key), innerRows, isAttribute(name))
        }
      }
    }
  }

  /** The order in which a level's places first appear, and which attributes come right after the place before. */
  private addOrder(): void {
    const { places } = this
    const order = [...places.keys()].sort((a, b) => places[a].first - places[b].first || a - b)
    let before = Number.NaN
    for (const index of order) {
      const { first, isAttribute } = places[index]
      this.key += `${first === before ? '=' : isAttribute && first === before + 1 ? '+' : ','}${index}`
      before = first
    }
    this.key += END
    this.places = []
  }
}

/** Two files with one key have as many `nodes`, and those with one index are counterparts. */
export function planKey({ searched, shape, document, labels, merged, dropped }: SearchedFile): {
  key: string
  nodes: PathNode[]
} {
  const writer = new KeyWriter(dropped)
  const tables = shape.tables.map(({ levels, ...table }) => [table, levels.map(({ depths }) => depths)])
  const records = searched.map(({ view }) => view.nodes.map((node) => labels.pathOf(node)))
  writer.key = JSON.stringify([merged, records, tables, shape.skipped, shape.detectsTypes])
  // A column's path may start at the root, or lead into another table.
  const [{ view }] = searched
  if (searched.length > 1 || view.holdsTables || (view.levels.length > 1 && dropped.size === 0))
    writer.addNames(document)
  for (const table of searched) writer.addTable(table)
  return writer
}
