import { isDeepStrictEqual } from 'node:util'
import type { PlannedExport } from '../plan/plan-export'
import type { SearchedTable } from '../plan/table-context'
import type { PathNode } from '../survey/path-node'
import { pathHash } from '../tape/path-table'
import { planKey, type SearchedFile } from './plan-key'

/** A plan keeps its file's survey in memory, at a few kilobytes for each path. */
const MOST_PATHS_KEPT = 8000
/** Of the plans for one structure, which differ by what `ask` was told. */
const MOST_VARIANTS = 4
const MOST_KEYS_NOTED = 50_000

interface SharedPlan {
  planned: PlannedExport
  asked: NonNullable<SearchedTable['asked']>
  /** Of its own file's nodes: see `planKey`. */
  indexes: Map<PathNode, number>
}

function givesSameAnswers({ asked, indexes }: SharedPlan, nodes: PathNode[]): boolean {
  const here = (node: PathNode) => nodes[indexes.get(node) as number]
  for (const { question, answer } of asked.values()) if (!isDeepStrictEqual(question(here), answer)) return false
  return true
}

/** The columns' statistics and the pinned mapping stay those of the file that the plan was made for. */
function forFile({ planned }: SharedPlan, { searched, labels }: SearchedFile): PlannedExport {
  const tables = planned.tables.map((table, index) => {
    const { merged, isOneOfMany, linkNames } = table.context
    return { ...table, context: Object.assign(searched[index], { labels, merged, isOneOfMany, linkNames }) }
  })
  return { ...planned, tables, table: { ...planned.table, records: searched[0].records } }
}

/**
 * Lets files of one structure share a plan, and with it all that is compiled from the plan. Each file still has its own
 * guess and its own search for columns, and gets the plan that it would get alone.
 */
export class SharedPlans {
  /** How many files have been given the plan of another. */
  shared = 0
  /** By key, the one that was used last at the end. */
  private readonly plans = new Map<string, SharedPlan[]>()
  private paths = 0
  /** Hashes of keys. A plan is kept only when its structure comes again, so that a batch of unlike files keeps none. */
  private readonly noted = new Set<number>()

  planFor(file: SearchedFile, plan: (searched: SearchedTable[]) => PlannedExport): PlannedExport {
    const { key, nodes } = planKey(file)
    const variants = this.plans.get(key)
    const known = variants?.find((each) => givesSameAnswers(each, nodes))
    if (variants && known) {
      this.plans.delete(key)
      this.plans.set(key, variants)
      this.shared++
      return forFile(known, file)
    }
    if (!variants && !this.comesAgain(key)) return plan(file.searched)

    const asked: SharedPlan['asked'] = new Map()
    const planned = plan(file.searched.map((table) => ({ ...table, asked })))
    // A column's path may have led to a further level, which the key does not describe.
    if (file.searched.every(({ view, rules }) => view.levels.length === rules.length))
      this.keep(key, { planned, asked, indexes: new Map(nodes.map((node, index) => [node, index])) })
    return planned
  }

  private comesAgain(key: string): boolean {
    if (this.noted.size === MOST_KEYS_NOTED) this.noted.clear()
    return this.noted.size === this.noted.add(pathHash(0, key)).size
  }

  private keep(key: string, plan: SharedPlan): void {
    const variants = this.plans.get(key) ?? []
    if (variants.length === MOST_VARIANTS) return
    this.plans.set(key, [...variants, plan])
    this.paths += plan.indexes.size
    for (const [oldest, plans] of this.plans) {
      if (this.paths <= MOST_PATHS_KEPT) break
      this.plans.delete(oldest)
      for (const { indexes } of plans) this.paths -= indexes.size
    }
  }
}
