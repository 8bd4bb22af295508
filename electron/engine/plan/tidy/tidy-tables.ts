import type { Mapping } from '../../../../shared/mapping'
import { ALL_OF_TABLE, type Suggestion } from '../../../../shared/table'
import { suggestEveryNode } from '../../guess/suggestions/every-node'
import type { Advice, Changes } from '../../guess/suggestions/outline'
import { suggest } from '../../guess/suggestions/suggest'
import { suggestWrappedKinds } from '../../guess/suggestions/wrapped-kinds'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { localOf } from '../../tape/names'
import type { ChosenTable } from '../choose-tables'
import { forestOf } from '../forest'
import { matchRecords } from '../match-records'
import { outlineOf } from './outline-table'

/** Lays changes beneath a table's own choices. */
function withChanges(mapping: ChosenTable['mapping'], changes: Changes): ChosenTable['mapping'] {
  const { show = [], hide = [], unwrap = [], markers = [], repeatChoices, ...others } = changes
  return {
    ...mapping,
    ...others,
    show: [...mapping.show, ...show],
    hide: [...mapping.hide, ...hide],
    unwrap: [...mapping.unwrap, ...unwrap],
    markers: [...mapping.markers, ...markers],
    repeatChoices: { ...repeatChoices, ...mapping.repeatChoices },
  }
}

/**
 * Applies each table's suggestions if the mapping is tidy, and lists those of the first table either way. What comes
 * out is an ordinary mapping for each table.
 */
export function tidyTables(
  chosen: ChosenTable[],
  mapping: Mapping,
  document: PathNode,
  labels: Labels,
): { tables: ChosenTable[]; suggestions: Suggestion[] } {
  // Fixed columns, as a preset has, are the table that is wanted.
  if (!mapping.tidy && mapping.otherColumns === 'leave-out') return { tables: chosen, suggestions: [] }
  const isOneOfMany = chosen.length > 1 || mapping.allTables
  const takes = (table: ChosenTable, { id }: Advice) =>
    mapping.tidy && !table.mapping.declined.some((each) => each === id || each === ALL_OF_TABLE)
  function taking(table: ChosenTable, advice: Advice[]): ChosenTable {
    const taken = advice.filter((each) => takes(table, each))
    const own = taken.reduce((sum, { changes }) => withChanges(sum, changes), table.mapping)
    const hasOtherRows = own.everyNode !== table.mapping.everyNode || own.record !== table.mapping.record
    return {
      mapping: own,
      nodes: hasOtherRows ? matchRecords(document, own.record, labels, own.everyNode) : table.nodes,
    }
  }

  // Which elements are rows comes first, since the other suggestions depend on it.
  const [first, ...further] = chosen
  const keepsRows = isOneOfMany || first.mapping.everyNode || choosesListOfRows(first)
  const isGuessed = mapping.record === null
  const ofTree = keepsRows ? [] : suggestEveryNode(document, labels, first.nodes, isGuessed)
  const ofRows =
    keepsRows || !isGuessed || ofTree.length > 0 ? ofTree : suggestWrappedKinds(document, labels, first.nodes)
  const tables = [taking(first, ofRows), ...further]
  const ofColumns = forestOf(tables, mapping, document, labels).map((table, index) =>
    mapping.tidy || index === 0 ? suggest(outlineOf(table, document, labels, isOneOfMany)) : [],
  )
  return {
    tables: tables.map((table, index) => taking(table, ofColumns[index])),
    suggestions: [...ofRows, ...ofColumns[0]].map((advice) => {
      const { changes: _, ...suggestion } = advice
      return { ...suggestion, applied: takes(first, advice) }
    }),
  }
}

/** Whether the user has said what becomes of the records inside a record. */
function choosesListOfRows({ mapping, nodes }: ChosenTable): boolean {
  const names = new Set(nodes.map(({ name }) => localOf(name)))
  return Object.keys(mapping.repeatChoices).some((path) => names.has(path.replace(/^.*[/:]/, '')))
}
