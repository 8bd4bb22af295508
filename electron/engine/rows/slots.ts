import type { Field, RowPlan, Step } from '../plan/plan'
import type { PathTable } from '../tape/path-table'

export type TransformValue = (value: string | null) => { text: string; misfit: boolean }

/** Counts the instances of a joined list, so that the values of sibling columns line up. */
export class JoinedList {
  count = 0
  /** The lists inside it, which count from 0 in each of its instances. */
  readonly inner: JoinedList[] = []
}

/** A cell that cannot simply point at the input, because its values are joined or transformed. */
export class Collector {
  /** For each value: its entry, and its place in the outermost and the innermost list. */
  readonly items: number[] = []
  readonly cell: number
  readonly transform: TransformValue | null
  readonly lists: JoinedList[]
  readonly wholeText: boolean
  readonly exported: boolean

  constructor(
    cell: number,
    transform: TransformValue | null,
    lists: JoinedList[],
    wholeText: boolean,
    exported: boolean,
  ) {
    this.cell = cell
    this.transform = transform
    this.lists = lists
    this.wholeText = wholeText
    this.exported = exported
  }
}

/** The cells that are filled together, from one element: a record, a parent, or an instance of a list of rows. */
export class Scope {
  readonly root = new Slot()
  readonly cells: number[] = []
  readonly collectors: Collector[] = []
  readonly joinedLists: JoinedList[] = []
  /** The instances of lists of rows met in the element at hand, which are walked after it. */
  readonly laterScopes: Scope[] = []
  readonly laterEntries: number[] = []
  readonly table: number
  /** It starts a linked table, rather than more rows of the table that it lies in. */
  readonly linked: boolean

  constructor(table: number, linked: boolean) {
    this.table = table
    this.linked = linked
  }
}

/** A node in the tree of a plan's paths. */
export class Slot {
  /** By name number. */
  readonly branches = new Map<number, Branch>()
  /** The cell that points straight at this slot's value, or -1. */
  cell = -1
  wholeText = false
  readonly collectors: Collector[] = []
  list: JoinedList | null = null
  scope: Scope | null = null
  /** An exported column lies here or below, so a key that leads here is in a column's name. */
  exported = false
}

/** The ways on from a slot for the children of one name. */
export class Branch {
  readonly positions: (Slot | undefined)[] = []
  all: Slot | null = null
  /** By the key's name number, then by its value. */
  readonly keyed = new Map<number, Map<string, Branch>>()
}

function ensured<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make())
  return map.get(key) as Value
}

function stepInto(slot: Slot, step: Step, paths: PathTable): Slot {
  let branch = ensured(slot.branches, paths.nameNumber(step.name), () => new Branch())
  if (step.key) {
    const byValue = ensured(branch.keyed, paths.nameNumber(step.key.name), () => new Map<string, Branch>())
    branch = ensured(byValue, step.key.value, () => new Branch())
  }
  if (step.position === 0) branch.all ??= new Slot()
  else branch.positions[step.position - 1] ??= new Slot()
  return (step.position === 0 ? branch.all : branch.positions[step.position - 1]) as Slot
}

/** A plan's paths as trees that a tape can be walked against. The cells of all tables are numbered in one series. */
export class SlotTrees {
  /** By level; there is none for a level without columns. */
  readonly levels: (Scope | undefined)[] = [new Scope(0, false)]
  /** By cell: how many lists its values are joined from. */
  readonly joins: number[] = []
  private readonly paths: PathTable

  constructor(plan: RowPlan, paths: PathTable) {
    this.paths = paths
    const lists = [
      ...plan.expansions.map((steps) => ({ steps, table: -1 })),
      ...plan.tables.map(({ steps }, table) => ({ steps, table })).slice(1),
    ]
    for (const { steps, table } of lists.sort((a, b) => a.steps.length - b.steps.length)) {
      const { slot, scope } = this.follow(0, steps.slice(0, -1), false)
      stepInto(slot, steps[steps.length - 1], paths).scope = new Scope(table < 0 ? scope.table : table, table >= 0)
    }
  }

  addField(field: Field, cell: number, transform: TransformValue | null, exported: boolean): void {
    const { slot, scope, lists } = this.follow(field.level, field.steps, exported)
    scope.cells.push(cell)
    this.joins[cell] = lists.length
    if (slot.cell < 0 && !transform && lists.length === 0 && exported) {
      slot.cell = cell
      slot.wholeText = field.wholeText
      return
    }
    const collector = new Collector(cell, transform, lists, field.wholeText, exported)
    slot.collectors.push(collector)
    scope.collectors.push(collector)
  }

  private follow(level: number, steps: Step[], exported: boolean): { slot: Slot; scope: Scope; lists: JoinedList[] } {
    this.levels[level] ??= new Scope(0, false)
    let scope = this.levels[level]
    let slot = scope.root
    const lists: JoinedList[] = []
    for (const step of steps) {
      slot = stepInto(slot, step, this.paths)
      slot.exported ||= exported
      if (slot.scope) {
        scope = slot.scope
        slot = scope.root
      } else if (step.position === 0) {
        if (!slot.list) {
          slot.list = new JoinedList()
          scope.joinedLists.push(slot.list)
          lists[0]?.inner.push(slot.list)
        }
        lists.push(slot.list)
      }
    }
    return { slot, scope, lists }
  }
}
