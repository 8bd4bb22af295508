import type { PlannedExport } from '../plan/plan-export'
import type { Question, SearchedTable } from '../plan/table-context'
import { pathHash } from '../tape/path-table'
import { KeptPlan } from './kept-plan'
import { planKey, type SearchedFile } from './plan-key'

/** A kept plan takes about two kilobytes for each path of its file. */
const MOST_PATHS_KEPT = 12_000
/** Of the plans for one structure, which differ by what `ask` was told. */
const MOST_VARIANTS = 4
/**
 * Once there is no room, only one new plan in this many takes the place of an old one. Common structures still get in,
 * and a batch with more structures than fit does not fill the memory with plans that were dropped.
 */
const REPLACE_EVERY = 16
const MOST_KEYS_NOTED = 50_000

/**
 * Lets files of one structure share a plan, and with it all that is compiled from the plan. Each file still has its own
 * guess and its own search for columns, and gets the plan that it would get alone.
 */
export class SharedPlans {
  /** How many files have been given the plan of another. */
  shared = 0
  /** By key, the one that was used last at the end. */
  private readonly plans = new Map<string, KeptPlan[]>()
  private paths = 0
  private foundNoRoom = 0
  /** Hashes of keys. A plan is kept only when its structure comes again, so that a batch of unlike files keeps none. */
  private readonly noted = new Set<number>()

  planFor(file: SearchedFile, plan: (searched: SearchedTable[]) => PlannedExport): PlannedExport {
    const { key, nodes } = planKey(file)
    const variants = this.plans.get(key)
    const known = variants?.find((each) => each.suits(nodes))
    if (variants && known) {
      this.plans.delete(key)
      this.plans.set(key, variants)
      this.shared++
      return known.forFile(file)
    }
    if (!this.isWorthKeeping(key, nodes.length)) return plan(file.searched)

    const asked = new Map<object, Question>()
    const planned = plan(file.searched.map((table) => ({ ...table, asked })))
    // A column's path may have led to a further level, which the key does not describe.
    if (file.searched.every(({ view, rules }) => view.levels.length === rules.length))
      this.keep(key, new KeptPlan(planned, [...asked.values()], nodes))
    return planned
  }

  private isWorthKeeping(key: string, paths: number): boolean {
    if (this.noted.size === MOST_KEYS_NOTED) this.noted.clear()
    const comesAgain = this.noted.size === this.noted.add(pathHash(0, key)).size
    if (!comesAgain || this.plans.get(key)?.length === MOST_VARIANTS) return false
    return this.paths + paths <= MOST_PATHS_KEPT || ++this.foundNoRoom % REPLACE_EVERY === 0
  }

  private keep(key: string, plan: KeptPlan): void {
    this.plans.set(key, [...(this.plans.get(key) ?? []), plan])
    this.paths += plan.paths
    for (const [oldest, plans] of this.plans) {
      if (this.paths <= MOST_PATHS_KEPT) break
      this.plans.delete(oldest)
      for (const { paths } of plans) this.paths -= paths
    }
  }
}
