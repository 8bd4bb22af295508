import { isDeepStrictEqual } from 'node:util'
import { emptyStatistics } from '../plan/column-statistics'
import type { ColumnSource } from '../plan/columns/column-source'
import type { ResolvedColumn } from '../plan/columns/list-columns'
import type { PlannedExport } from '../plan/plan-export'
import type { PlannedTable } from '../plan/plan-tables'
import type { Question, TableContext } from '../plan/table-context'
import { PathNode } from '../survey/path-node'
import type { SearchedFile } from './plan-key'

/** Stands for a node, by its index among those of `planKey`. */
class NodeIndex {
  constructor(readonly index: number) {}
}

/** Copies plain data, with another value in place of each node or `NodeIndex`. */
function withNodes(value: unknown, swap: (node: PathNode | NodeIndex) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof PathNode || value instanceof NodeIndex) return swap(value)
  if (Array.isArray(value)) return value.map((item) => withNodes(item, swap))
  const copy: Record<string, unknown> = {}
  for (const [key, item] of Object.entries(value)) copy[key] = withNodes(item, swap)
  return copy
}

const FOUND = { empty: emptyStatistics(), filled: { ...emptyStatistics(), filled: 1 } }

/** Returns what copies a column without its nodes and statistics. It is left only whether it was found, and filled. */
function columnStripper(): (column: ResolvedColumn) => ResolvedColumn {
  const sources = new Map<ColumnSource, ColumnSource>()
  return ({ source, name, included, transforms, listed, wanted }) => {
    const bare = sources.get(source) ?? {
      ...source,
      found: source.found && (source.found.filled > 0 ? FOUND.filled : FOUND.empty),
      fields: source.fields.map((field) => ({ ...field, steps: [], found: undefined })),
    }
    sources.set(source, bare)
    return { source: bare, name, included, transforms, listed, wanted }
  }
}

const inFirstOutput = () => 0

/**
 * A file's plan with nothing that leads to its survey, which takes several times the memory. It serves to make rows,
 * notices and the account, and not to describe the table or to pin its mapping.
 */
export class KeptPlan {
  readonly paths: number
  private readonly planned: Omit<PlannedExport, 'tables'>
  private readonly tables: {
    table: Omit<PlannedTable, 'context'>
    context: Pick<TableContext, 'merged' | 'isOneOfMany' | 'linkNames'>
  }[]
  private readonly questions: Question[]

  constructor({ plan, tables, outputs, table, notices }: PlannedExport, questions: Question[], nodes: PathNode[]) {
    const strip = columnStripper()
    this.paths = nodes.length
    this.planned = {
      plan,
      notices,
      outputs: outputs.map((output) => ({ ...output, columns: output.columns.map((each) => each && strip(each)) })),
      table: { ...table, columns: [], repeats: [], pinned: tables[0].context.mapping },
    }
    this.tables = tables.map(({ columns, filtered, sorted, context: { merged, isOneOfMany, linkNames } }) => ({
      table: {
        columns: columns.map(strip),
        filtered: filtered.map(strip),
        sorted: sorted.map(strip),
        outputs: [],
        outputOf: inFirstOutput,
      },
      context: { merged, isOneOfMany, linkNames },
    }))
    const indexes = new Map<unknown, NodeIndex>(nodes.map((node, index) => [node, new NodeIndex(index)]))
    this.questions = questions.map(({ call, args, answer }) => ({
      call,
      args: withNodes(args, (node) => indexes.get(node)) as unknown[],
      answer,
    }))
  }

  /** Whether a file with the same key gives the same answers too. */
  suits(nodes: PathNode[]): boolean {
    const nodeAt = (node: PathNode | NodeIndex) => nodes[(node as NodeIndex).index]
    return this.questions.every(({ call, args, answer }) =>
      isDeepStrictEqual(call(...(withNodes(args, nodeAt) as never[])), answer),
    )
  }

  forFile({ searched, labels }: SearchedFile): PlannedExport {
    const { plan, outputs, table, notices } = this.planned
    const tables = this.tables.map((kept, index) =>
      Object.assign({ context: Object.assign(searched[index], kept.context, { labels }) }, kept.table),
    )
    return { plan, tables, outputs, notices, table: Object.assign({}, table, { records: searched[0].records }) }
  }
}
