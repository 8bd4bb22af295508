import type { Field, RowPlan, Step } from '../plan/plan'
import type { PathTable } from '../tape/path-table'

export type TransformValue = (value: string | null) => { text: string; misfit: boolean }

/** An element whose instances are joined into one cell for each of its fields. */
export interface JoinedList {
  /** The outermost of the joined lists that it lies in. */
  outermost: JoinedList | null
}

/** Gathers the values of a cell that cannot simply point at the input, because they are joined or transformed. */
export interface Collector {
  cell: number
  transform: TransformValue | null
  lists: JoinedList[]
  wholeText: boolean
  exported: boolean
  /** Its field is one of several alternatives, and the first value stays in the cell. */
  isShared: boolean
}

/** The cells that are filled together, from one element: a record, a parent, or an instance of a list of rows. */
export class Scope {
  readonly root = new Slot()
  readonly cells: number[] = []
  readonly collectors: Collector[] = []
  /** The instances of lists of rows met in the element at hand, which are walked after it. */
  readonly laterScopes: Scope[] = []
  readonly laterEntries: number[] = []
  /** In the `SlotImage`. */
  offset = 0
  /** The index in `RowPlan.tables` of the row that its cells are in. */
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
  isShared = false
  readonly collectors: Collector[] = []
  list: JoinedList | null = null
  scope: Scope | null = null
  /** An exported column lies here or below, so a key that leads here is in a column's name. */
  exported = false
}

/** The slots that an element's children of one name go to: by their position, all to one, or by a key. */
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

/** The paths of the tables that are made from one kind of record, as trees that a tape can be walked against. */
export class SlotTrees {
  /** By level; there is none for a level without columns. */
  readonly levels: (Scope | undefined)[]
  private readonly table: number
  private readonly paths: PathTable

  /** `table` is the one whose rows are the records themselves. */
  constructor({ tables }: RowPlan, table: number, paths: PathTable) {
    this.table = table
    this.paths = paths
    this.levels = [new Scope(table, false)]
    const lists = tables.flatMap(({ source, steps, expansions }, index) => {
      if (source !== tables[table].source) return []
      const own = steps.length > 0 ? [{ steps, scope: new Scope(index, true) }] : []
      return [...own, ...expansions.map((expansion) => ({ steps: expansion, scope: new Scope(index, false) }))]
    })
    for (const { steps, scope } of lists.sort((a, b) => a.steps.length - b.steps.length)) {
      stepInto(this.follow(0, steps.slice(0, -1), false).slot, steps[steps.length - 1], paths).scope = scope
    }
  }

  /** Returns how many lists the cell's values are joined from. */
  addCell(fields: Field[], cell: number, transform: TransformValue | null, exported: boolean): number {
    const isShared = fields.length > 1
    const joins = fields.map(({ level, steps, wholeText }) => {
      const { slot, scope, lists } = this.follow(level, steps, exported)
      scope.cells.push(cell)
      if (slot.cell < 0 && !transform && lists.length === 0 && exported)
        Object.assign(slot, { cell, wholeText, isShared })
      else {
        const collector = { cell, transform, lists, wholeText, exported, isShared }
        slot.collectors.push(collector)
        scope.collectors.push(collector)
      }
      return lists.length
    })
    return Math.max(...joins)
  }

  private follow(level: number, steps: Step[], exported: boolean): { slot: Slot; scope: Scope; lists: JoinedList[] } {
    this.levels[level] ??= new Scope(this.table, false)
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
        slot.list ??= { outermost: lists[0] ?? null }
        lists.push(slot.list)
      }
    }
    return { slot, scope, lists }
  }
}
