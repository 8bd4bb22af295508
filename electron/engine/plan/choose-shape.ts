import { usageError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Mapping, RepeatChoice } from '../../../shared/mapping'
import type { Repeat } from '../../../shared/table'
import { keysOf } from '../guess/guess-key'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { XSI_TYPE } from '../tape/names'
import type { RecordView } from './find-records'
import { plainRule, type Rule, type Shape } from './shape'

const MOST_NUMBERED_COLUMNS = 50
export const MOST_KEYED_COLUMNS = 1000
const MOST_NUMBERED_DUPLICATES = 4
/** A list in a parent is copied to every row, so unasked only a short one is taken. */
const LONGEST_PARENT_LIST = 4
const LONGEST_KEYED_PARENT_LIST = 64
/** A longer list beside the records is a table of its own. */
const LONGEST_CHOSEN_PARENT_LIST = 10_000

/** What the search for columns has taught about automatic choices, by the repeat's path. */
export type Fallbacks = Map<string, 'join-duplicates' | 'no-keys'>

/** What the mapping says of particular elements. They are keyed by their paths as `Labels` prints them. */
export interface Overrides {
  choices: Map<string, RepeatChoice>
  /** Elements that a column's path leads through. */
  named: Set<string>
}

export interface ChosenShape {
  shape: Shape
  repeats: Map<Rule, Repeat>
}

interface Place {
  path: string
  inParent: boolean
  inJoin: boolean
}

function isProse(node: PathNode, isRecord: boolean): boolean {
  // Stray text between the fields of a few instances must not fold all of them into one cell.
  const running = node.mixed > 0 && node.filled >= node.structured
  return isRecord ? running && node.interleaved > 0 && node.elements.every(readsAsInline) : running
}

/** A field occurs once in nearly every record; markup comes and goes. */
function readsAsInline(child: PathNode): boolean {
  return child.maxOccurs > 1 || child.count < 3 || child.parentCount < 0.9 * (child.parent?.count ?? 0)
}

export function childPath(path: string, label: string): string {
  return path === '' ? label : `${path}/${label}`
}

export function levelPath(level: number): string {
  return Array<string>(level).fill('..').join('/')
}

/** Decides how each repeated element is laid out. */
export function chooseShape(
  view: RecordView,
  mapping: Mapping,
  labels: Labels,
  overrides: Overrides,
  fallbacks: Fallbacks,
): ChosenShape {
  const repeats = new Map<Rule, Repeat>()
  const widths = new Map<PathNode, number>()

  /** Columns for one instance, were its own lists numbered where that is allowed. */
  function widthOf(node: PathNode): number {
    let width = widths.get(node)
    if (width !== undefined) return width
    width = node.filled > 0 || node.children.size === 0 ? 1 : 0
    for (const child of node.children.values()) {
      if (child.name === XSI_TYPE || (!child.isAttribute && isProse(node, false))) continue
      const numbered = widthOf(child) * child.maxOccurs
      width += numbered <= MOST_NUMBERED_COLUMNS ? numbered : widthOf(child)
    }
    widths.set(node, width)
    return width
  }

  function automaticChoice(node: PathNode, place: Place, key: PathNode | null): RepeatChoice | null {
    const fallback = fallbacks.get(place.path)
    const fits = widthOf(node) * node.maxOccurs <= MOST_NUMBERED_COLUMNS
    const keyed = key && fallback !== 'no-keys' && (place.inParent || mapping.repeats === 'auto')
    if (keyed && (!place.inParent || node.maxOccurs <= LONGEST_KEYED_PARENT_LIST)) {
      return { mode: 'keyed', key: labels.of(node, key), duplicates: fallback || place.inJoin ? 'join' : 'columns' }
    }
    if (place.inParent) {
      const short = node.maxOccurs <= LONGEST_PARENT_LIST && widthOf(node) <= 2
      if (!short) return overrides.named.has(place.path) ? { mode: 'join' } : null
      return { mode: mapping.repeats === 'join' ? 'join' : 'columns' }
    }
    if (mapping.repeats !== 'auto')
      return { mode: place.inJoin && mapping.repeats === 'tables' ? 'join' : mapping.repeats }
    return { mode: fits && !place.inJoin ? 'columns' : 'join' }
  }

  function ruleFor(node: PathNode, place: Place): Rule | null {
    const rule = plainRule()
    const override = overrides.choices.get(place.path)
    const alone = node.maxOccurs <= 1 && (!override || override.mode === 'first')
    if (!node.isAttribute && !alone) {
      const keys = keysOf(node)
      const choice = override ?? automaticChoice(node, place, keys.guess)
      if (!choice) return null
      check(choice, node, place)
      rule.mode = choice.mode
      const repeat: Repeat = {
        path: place.path,
        most: node.maxOccurs,
        choice: { mode: choice.mode },
        automatic: !override,
        keys: keys.possible.map((key) => labels.of(node, key)),
        inParent: place.inParent,
      }
      if (override || mapping.repeats === 'columns') rule.mostPositions = LIMITS.columns + 1
      if (choice.mode === 'keyed') {
        const key = choice.key === undefined ? (keys.guess ?? keys.possible[0]) : labels.find(node, choice.key)
        if (!key && choice.key === undefined)
          throw usageError(`${place.path} has no attribute or child to serve as a key.`)
        rule.key = key?.name ?? (choice.key as string)
        rule.joinDuplicates = choice.duplicates === 'join'
        rule.mostKeys = override ? LIMITS.columns + 1 : MOST_KEYED_COLUMNS
        if (!override) rule.mostPositions = MOST_NUMBERED_DUPLICATES
        repeat.choice = {
          mode: 'keyed',
          key: key ? labels.of(node, key) : choice.key,
          duplicates: choice.duplicates ?? 'columns',
        }
      }
      repeats.set(rule, repeat)
    }
    return withChildren(
      rule,
      node,
      { ...place, inJoin: place.inJoin || rule.mode === 'join' || rule.joinDuplicates },
      false,
    )
  }

  function withChildren(rule: Rule, node: PathNode, place: Place, isLevel: boolean): Rule {
    if (isLevel && place.inParent) rule.ownText = node.mixed > 0 && node.interleaved === 0
    else rule.prose = isProse(node, isLevel)
    for (const child of node.children.values()) {
      if (rule.prose && !child.isAttribute) continue
      const childRule = ruleFor(child, { ...place, path: childPath(place.path, labels.of(node, child)) })
      if (childRule) rule.children.set(child.name, childRule)
    }
    return rule
  }

  const levels = view.levels.map((node, level) =>
    withChildren(plainRule(), node, { path: levelPath(level), inParent: level > 0, inJoin: false }, true),
  )
  return { shape: { records: view.nodes.map((node) => node.chain.map((step) => step.name)), levels }, repeats }
}

function check({ mode }: RepeatChoice, node: PathNode, place: Place): void {
  if (place.inParent && node.maxOccurs > LONGEST_CHOSEN_PARENT_LIST) {
    throw usageError(`${place.path} is too long a list to copy into every row. Convert it as a record of its own.`)
  }
  if (mode !== 'rows' && mode !== 'tables') return
  if (place.inParent) throw usageError(`${place.path} lies outside the record, so it cannot become ${mode}.`)
  if (place.inJoin)
    throw usageError(`${place.path} lies in an element that is joined into one cell, so it cannot become ${mode}.`)
}
