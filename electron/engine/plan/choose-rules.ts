import { usageError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { RepeatChoice, TableMapping } from '../../../shared/mapping'
import type { Repeat } from '../../../shared/table'
import { keysOf } from '../guess/guess-key'
import { isProse } from '../guess/prose'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { Widths } from './numbered-lists'
import type { Overrides } from './overrides'
import type { RecordView } from './record-view'
import { childPath } from './relative-path'
import { plainRule, type Rule } from './shape'

export const MOST_KEYED_COLUMNS = 1000
const MOST_NUMBERED_DUPLICATES = 4
/** A list in a parent is copied to every row, so unasked only a short one is taken. */
const LONGEST_PARENT_LIST = 4
const LONGEST_KEYED_PARENT_LIST = 64
/** A longer list beside the records is a table of its own. */
const LONGEST_CHOSEN_PARENT_LIST = 10_000

/** What the search for columns has taught about automatic choices, by the repeat's path. */
export type Fallbacks = Map<string, 'join-duplicates' | 'no-keys'>

export interface ChosenRules {
  /** One for each of `RecordView.levels`. */
  rules: Rule[]
  repeats: Map<Rule, Repeat>
}

/** Where an element stands among a table's fields. */
interface Setting {
  path: string
  inParent: boolean
  inJoin: boolean
}

/** Decides how each repeated element is laid out. */
export function chooseRules(
  view: RecordView,
  mapping: TableMapping,
  labels: Labels,
  overrides: Overrides,
  fallbacks: Fallbacks,
): ChosenRules {
  const repeats = new Map<Rule, Repeat>()
  const widths = new Widths()

  function automaticChoice(node: PathNode, setting: Setting, key: PathNode | null): RepeatChoice | null {
    const fallback = fallbacks.get(setting.path)
    const fits = widths.mayBeNumbered(node)
    const keyed = key && fallback !== 'no-keys' && (setting.inParent || mapping.repeats === 'auto')
    if (keyed && (!setting.inParent || node.maxOccurs <= LONGEST_KEYED_PARENT_LIST)) {
      return { mode: 'keyed', key: labels.of(node, key), duplicates: fallback || setting.inJoin ? 'join' : 'columns' }
    }
    if (setting.inParent) {
      const short = node.maxOccurs <= LONGEST_PARENT_LIST && widths.of(node) <= 2
      if (!short) return overrides.named.has(setting.path) ? { mode: 'join' } : null
      return { mode: mapping.repeats === 'join' ? 'join' : 'columns' }
    }
    if (mapping.repeats !== 'auto')
      return { mode: setting.inJoin && mapping.repeats === 'tables' ? 'join' : mapping.repeats }
    return { mode: fits && !setting.inJoin ? 'columns' : 'join' }
  }

  function ruleFor(node: PathNode, setting: Setting): Rule | null {
    const rule = plainRule()
    const override = overrides.choices.get(setting.path)
    const alone = node.maxOccurs <= 1 && (!override || override.mode === 'first')
    if (!node.isAttribute && !alone) {
      const keys = keysOf(node)
      const choice = override ?? automaticChoice(node, setting, keys.guess)
      if (!choice) return null
      check(choice, node, setting)
      rule.mode = choice.mode
      const repeat: Repeat = {
        path: setting.path,
        most: node.maxOccurs,
        choice: { mode: choice.mode },
        automatic: !override,
        keys: keys.possible.map((key) => labels.of(node, key)),
        inParent: setting.inParent,
      }
      if (override || mapping.repeats === 'columns') rule.mostPositions = LIMITS.columns + 1
      if (choice.mode === 'keyed') {
        const key = choice.key === undefined ? (keys.guess ?? keys.possible[0]) : labels.find(node, choice.key)
        if (!key && choice.key === undefined)
          throw usageError(`${setting.path} has no attribute or child to serve as a key.`)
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
      { ...setting, inJoin: setting.inJoin || rule.mode === 'join' || rule.joinDuplicates },
      false,
    )
  }

  function withChildren(rule: Rule, node: PathNode, setting: Setting, isLevel: boolean): Rule {
    if (isLevel && setting.inParent) rule.ownText = node.mixed > 0 && node.interleaved === 0
    else rule.prose = isProse(node, isLevel)
    for (const child of node.children.values()) {
      if (rule.prose && !child.isAttribute) continue
      const childRule = ruleFor(child, { ...setting, path: childPath(setting.path, labels.of(node, child)) })
      if (childRule) rule.children.set(child.name, childRule)
    }
    return rule
  }

  const rules = view.levels.map(({ node, path }, level) =>
    withChildren(plainRule(), node, { path, inParent: level > 0, inJoin: false }, true),
  )
  return { rules, repeats }
}

function check({ mode }: RepeatChoice, node: PathNode, setting: Setting): void {
  if (setting.inParent && node.maxOccurs > LONGEST_CHOSEN_PARENT_LIST) {
    throw usageError(`${setting.path} is too long a list to copy into every row. Convert it as a record of its own.`)
  }
  if (mode !== 'rows' && mode !== 'tables') return
  if (setting.inParent) throw usageError(`${setting.path} lies outside the record, so it cannot become ${mode}.`)
  if (setting.inJoin)
    throw usageError(`${setting.path} lies in an element that is joined into one cell, so it cannot become ${mode}.`)
}
