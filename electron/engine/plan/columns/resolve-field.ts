import { type PathStep, printColumnPath } from '../../../../shared/paths'
import type { Repeat } from '../../../../shared/table'
import type { PathNode } from '../../survey/path-node'
import type { Name } from '../../tape/names'
import type { ColumnStatistics, KeyStatistics } from '../column-statistics'
import type { Field, Step } from '../plan'
import { childPath, type RelativePath } from '../relative-path'
import { countsPositions, givesRows, type Rule } from '../shape'
import type { TableContext } from '../table-context'

/** One step of a path, with what it leads to in this file. */
export interface ResolvedStep {
  step: Step
  /** As the column's path shows it. */
  shown: PathStep
  /** Its path from the record without predicates, as overrides have it. */
  element: string
  /** Undefined where the file lacks it. */
  node: PathNode | undefined
  parent: PathNode | undefined
  repeat: Repeat | null
}

/** A linked table that a path leads into. */
export interface TableStop {
  steps: Step[]
  rows: number
}

/** A path, followed through the file's structure, the rules and the column statistics. */
export interface ResolvedField {
  field: Field
  steps: ResolvedStep[]
  /** The same for two ways of writing one column. */
  identity: string
  path: string
  /** Null when the file lacks it; undefined when the path picks instances in a way that was not counted. */
  found: ColumnStatistics | null | undefined
  /** The outermost repeated element that it lies in. */
  repeat: Repeat | null
  tables: TableStop[]
  /** Its cell may hold several values. */
  joins: boolean
  /** It joins the values of an element that the mapping took to be single. */
  joinsUnasked: boolean
}

/** Where a path has got to. */
interface Cursor {
  node: PathNode | undefined
  rule: Rule | undefined
  found: ColumnStatistics | null | undefined
}

/** An XML name never holds a space, so this matches nothing. */
function absent(label: string): Name {
  return `no ${label}`
}

/** A step without a position takes all its instances, joined, unless the rules give them columns that will be added. */
function positionOf(
  step: PathStep,
  { node, rule, found }: Cursor,
  group: KeyStatistics | undefined,
  fitsRule: boolean,
  adds: boolean,
): number {
  if (step.position > 0) return step.position
  // The search for columns has seen that no record has this key.
  const isKnown = fitsRule && found !== undefined
  if (fitsRule && rule && (rule.mode === 'join' || givesRows(rule))) return 0
  if (fitsRule && (rule?.mode === 'first' || (adds && !rule?.joinDuplicates))) return 1
  return (group?.most ?? (isKnown ? 1 : (node?.maxOccurs ?? 1))) > 1 ? 0 : 1
}

function placeOf(group: KeyStatistics | undefined, rule: Rule, position: number): ColumnStatistics | null | undefined {
  if (!group || position > group.most) return null
  const wasCounted = countsPositions(rule) ? position > 0 : position === 0 || group.most === 1
  return wasCounted ? group.places[Math.max(position - 1, 0)] : undefined
}

export function resolveField({ level, steps: written }: RelativePath, context: TableContext): ResolvedField {
  const { labels, repeats, view, mapping } = context
  const adds = mapping.otherColumns === 'add'
  const start = view.levels[level]
  const exists = start.elements.some((element) => element !== undefined)
  let at: Cursor = {
    node: exists ? start.node : undefined,
    rule: context.rules[level],
    found: exists ? (context.statistics[level] ?? null) : null,
  }
  const steps: ResolvedStep[] = []
  const tables: TableStop[] = []
  let joins = false
  let joinsUnasked = false
  let writtenPath = start.path

  for (const step of written) {
    const parent = at.node
    const node = parent && labels.find(parent, step.label)
    const rule = node && at.rule?.children.get(node.name)
    const keyNode = node && step.key ? labels.find(node, step.key.label) : undefined
    const key = step.key && {
      name: keyNode?.name ?? (rule?.key === step.key.label ? rule.key : absent(step.key.label)),
      value: step.key.value,
    }
    const fitsRule = rule !== undefined && rule.key === (key?.name ?? null)
    const group = node && fitsRule ? at.found?.children.get(node.name)?.byKey.get(key?.value ?? '') : undefined
    writtenPath = childPath(writtenPath, step.label)
    // A file that lacks a linked table's element still gets the table, so that a preset always gives the same columns.
    const isAbsentTable = !node && !adds && step.position === 0 && mapping.repeatChoices[writtenPath]?.mode === 'tables'
    const position = isAbsentTable ? 0 : positionOf(step, { node, rule, found: at.found }, group, fitsRule, adds)
    const isNumbered = position > 0 && (step.position > 0 || (fitsRule && (group?.places.length ?? 0) > 1))
    const found = !node || at.found === null ? null : fitsRule && at.found ? placeOf(group, rule, position) : undefined
    joins ||= position === 0 && !(fitsRule && givesRows(rule))
    joinsUnasked ||= position === 0 && fitsRule && rule.mode !== 'first' && countsPositions(rule)

    const label = node && parent ? labels.of(parent, node) : step.label
    steps.push({
      step: { name: node?.name ?? absent(step.label), key, position },
      shown: { ...step, label, position: isNumbered ? position : 0 },
      element: childPath(steps.at(-1)?.element ?? start.path, label),
      node,
      parent,
      repeat: (rule && repeats.get(rule)) ?? null,
    })
    if (isAbsentTable || (fitsRule && rule.mode === 'tables' && position === 0))
      tables.push({ steps: steps.map((each) => each.step), rows: found?.present ?? 0 })
    at = { node, rule, found }
  }

  // The text of the rows that lie inside a record is theirs.
  const mayWrap = !view.holdsTables && (steps.length > 0 || level === 0)
  const wholeText = at.node !== undefined && (at.rule?.prose !== false || (at.node.filled === 0 && mayWrap))
  const field = { level, steps: steps.map(({ step }) => step), wholeText }
  return {
    field,
    steps,
    identity: JSON.stringify([level, field.steps]),
    path: printColumnPath({ up: start.up, steps: steps.map(({ shown }) => shown) }),
    found: at.found,
    repeat: steps.find(picksInstances)?.repeat ?? null,
    tables,
    joins,
    joinsUnasked,
  }
}

/** Whether a step is into a repeated element, or is written as if it were. */
export function picksInstances({ repeat, shown }: ResolvedStep): boolean {
  return repeat !== null || shown.key !== null || shown.position > 0
}
