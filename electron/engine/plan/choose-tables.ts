import { usageError } from '../../../shared/errors'
import { defaultTableMapping, type Mapping, type TableMapping, tablesOf } from '../../../shared/mapping'
import type { FileTable } from '../../../shared/table'
import { createNamer } from '../../../shared/unique-names'
import { guessRecord } from '../guess/candidates'
import { type FoundTable, findTables } from '../guess/find-tables'
import type { Labels } from '../survey/labels'
import { PathNode } from '../survey/path-node'
import { absentFromParent, absentRecord, matchRecords } from './match-records'

/** One table of an export, with its record and name settled. */
export interface ChosenTable {
  mapping: TableMapping & { record: string }
  /** Every path that is one of its records. */
  nodes: PathNode[]
}

function noSuchRecord(record: string, document: PathNode, labels: Labels): Error {
  const suggestion = guessRecord(document, labels)
  const message = `The file has no element ${record}. Its records seem to be ${suggestion}.`
  return usageError(message, { action: 'choose-record', suggestion })
}

/** Finds each table's records. A table with fixed columns may have none, so that a preset always gives every table. */
function withNodes(tables: ChosenTable['mapping'][], document: PathNode, labels: Labels): ChosenTable[] {
  const matched = tables.map(({ record, everyNode }) => matchRecords(document, record, labels, everyNode))
  return tables.map((mapping, index) => {
    let nodes = matched[index]
    if (nodes.length === 0 && mapping.otherColumns === 'leave-out' && mapping.columns.length > 0) {
      const columns = mapping.columns.map(({ path }) => path)
      nodes = mapping.reportDifferences
        ? absentRecord(document, mapping.record, columns, labels)
        : absentFromParent(document, mapping.record, labels)
      // An XML name never holds a space, so this one matches nothing.
      if (nodes.length === 0 && matched.flat().length > 0) nodes = [new PathNode(`table ${index}`, '', document)]
    }
    if (nodes.length === 0) throw noSuchRecord(mapping.record, document, labels)
    return { mapping, nodes }
  })
}

function checkDistinct(tables: ChosenTable[], labels: Labels): void {
  const seen = new Set<PathNode>()
  const twice = tables.flatMap(({ nodes }) => nodes).find((node) => seen.size === seen.add(node).size)
  if (twice)
    throw usageError(`${labels.pathOf(twice)} is the record of two tables. An element can be a row of only one.`)
}

function asChosen({ record, everyNode, without, nodes }: FoundTable, settings: TableMapping): ChosenTable {
  return { mapping: { ...settings, record, everyNode, without }, nodes }
}

/** The tables that a mapping exports from a file, the mapping's own first. */
export function chooseTables(mapping: Mapping, document: PathNode, labels: Labels): ChosenTable[] {
  const [first, ...further] = tablesOf(mapping)
  const leavesFirstOpen = mapping.allTables && first.record === null && further.length === 0
  const listed = (leavesFirstOpen ? [] : [first, ...further]).map((table) => ({
    ...table,
    record: table.record ?? guessRecord(document, labels),
  }))
  const tables = withNodes(listed, document, labels)
  checkDistinct(tables, labels)
  // A lone table that was not given a name has none, and its sheet is then `Records`.
  const needsNames = mapping.allTables || mapping.tidy || tables.length > 1
  if (!mapping.allTables && !(needsNames && listed.some(({ name }) => name === null))) return tables

  const present = tables.map(({ nodes }) => nodes).filter(([node]) => node.count > 0)
  // The guess alone is called what the list of the file's tables calls it.
  const found = findTables(document, labels, first.record === null && further.length === 0 ? [] : present)
  if (leavesFirstOpen) tables.push(asChosen(found.find(({ guessed }) => guessed) ?? found[0], first))
  if (mapping.allTables) {
    const taken = new Set(tables.flatMap(({ nodes }) => nodes))
    const { parents, repeats, detectTypes, declined } = first
    const settings = { ...defaultTableMapping(), parents, repeats, detectTypes, declined }
    tables.push(...found.filter(({ nodes }) => !taken.has(nodes[0])).map((table) => asChosen(table, settings)))
  }
  const unique = createNamer()
  const given = tables.map(({ mapping: { name } }) => name && unique(name))
  return tables.map(({ mapping: table, nodes }, index) => {
    const name = given[index] ?? unique(found.find((each) => each.nodes.includes(nodes[0]))?.name ?? 'table')
    return { mapping: { ...table, name }, nodes }
  })
}

/** The tables that a file consists of, as the window and `inspect` list them. */
export function fileTables(document: PathNode, labels: Labels): FileTable[] {
  return findTables(document, labels).map(({ name, record, everyNode, without, rows, parent, guessed }) => ({
    rows,
    parent,
    guessed,
    mapping: { name, record, everyNode, without },
  }))
}
