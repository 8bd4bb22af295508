import type { NameParts } from '../../../../shared/column-names'
import { type PathStep, printColumnPath } from '../../../../shared/paths'
import type { Repeat } from '../../../../shared/table'
import type { PathNode } from '../../survey/path-node'
import { type Name, wordsOfName, XSI_TYPE } from '../../tape/names'
import { childPath, levelPath } from '../choose-shape'
import type { ColumnStatistics, KeyStatistics } from '../column-statistics'
import type { Field, Step } from '../plan'
import type { RelativePath } from '../relative-path'
import type { Rule } from '../shape'
import type { Surveyed } from './surveyed'

/** A linked table that a path leads into. */
export interface TableStop {
  steps: Step[]
  name: string
  rows: number
}

/** A path, followed through the structure, the shape and the columns that were found. */
export interface ResolvedField {
  field: Field
  /** The same for two ways of writing one column. */
  identity: string
  path: string
  /** Null when the file lacks it; undefined when the path picks instances in a way that was not counted. */
  found: ColumnStatistics | null | undefined
  repeat: Repeat | null
  tables: TableStop[]
  naming: NameParts
  /** The parts of the name, were the outermost list's own name left off. */
  keyAlone: string[] | null
  /** It joins the values of an element that the mapping took to be single. */
  joinsUnasked: boolean
}

/** Where a path has got to. */
interface Cursor {
  node: PathNode | undefined
  rule: Rule | undefined
  found: ColumnStatistics | null | undefined
}

/** For a level whose elements have several names. */
const LEVEL_NAMES = ['record', 'parent', 'grandparent']

/** An XML name never holds a space, so this matches nothing. */
function absent(label: string): Name {
  return `no ${label}`
}

/** A step without a position takes all its instances, joined, unless the shape gives them columns that will be added. */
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
  if (fitsRule && rule && (rule.mode === 'join' || rule.mode === 'rows' || rule.mode === 'tables')) return 0
  if (fitsRule && (rule?.mode === 'first' || (adds && !rule?.joinDuplicates))) return 1
  return (group?.most ?? (isKnown ? 1 : (node?.maxOccurs ?? 1))) > 1 ? 0 : 1
}

function placeOf(group: KeyStatistics | undefined, rule: Rule, position: number): ColumnStatistics | null | undefined {
  if (!group) return null
  const numbered = rule.mode === 'columns' || rule.mode === 'first' || (rule.mode === 'keyed' && !rule.joinDuplicates)
  if (position > group.most) return null
  return (numbered ? position > 0 : position === 0 || group.most === 1)
    ? group.places[Math.max(position - 1, 0)]
    : undefined
}

/** In `<tag k="…" v="…"/>` the name `v` adds nothing. */
function isSoleValue(node: PathNode, parent: PathNode, key: Name): boolean {
  const fields = [...parent.children.keys()].filter((name) => name !== key && name !== XSI_TYPE)
  return (
    parent.filled === 0 &&
    fields.length === 1 &&
    node.name !== key &&
    [...node.children.keys()].every((name) => name === XSI_TYPE)
  )
}

export function resolveField({ level, steps: written }: RelativePath, surveyed: Surveyed): ResolvedField {
  const { labels, repeats, view, mapping } = surveyed
  const adds = mapping.otherColumns === 'add'
  const start = view.levels[level]
  let at: Cursor = { node: start, rule: surveyed.shape.levels[level], found: surveyed.found[level] ?? null }
  const steps: Step[] = []
  const shown: PathStep[] = []
  const parts: string[] = []
  const prefixed: string[] = []
  const tables: TableStop[] = []
  let outermost: { repeat: Repeat | null; part: number; key: string | null } | null = null
  let joinsUnasked = false
  let element = levelPath(level)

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
    element = childPath(element, step.label)
    // A file that lacks a linked table's element still gets the table, so that a preset always gives the same columns.
    const isAbsentTable = !node && !adds && step.position === 0 && mapping.repeatChoices[element]?.mode === 'tables'
    const position = isAbsentTable ? 0 : positionOf(step, { node, rule, found: at.found }, group, fitsRule, adds)
    const repeat = (rule && repeats.get(rule)) ?? null
    const numbered = position > 0 && (step.position > 0 || (fitsRule && (group?.places.length ?? 0) > 1))
    const found = !node || at.found === null ? null : fitsRule && at.found ? placeOf(group, rule, position) : undefined
    joinsUnasked ||=
      position === 0 && fitsRule && (rule.mode === 'columns' || (rule.mode === 'keyed' && !rule.joinDuplicates))

    const words = wordsOfName(node?.name ?? step.label.replace(/^(@?)[^:]+:/, '$1'))
    const suffix = [key?.value, numbered && !(key && position === 1) ? String(position) : ''].filter(Boolean).join('_')
    const parentKey = steps.at(-1)?.key
    if (repeat || key || numbered) outermost ??= { repeat, part: parts.length, key: key?.value ? suffix : null }
    if (!(node && parent && parentKey && suffix === '' && isSoleValue(node, parent, parentKey.name))) {
      parts.push(suffix ? `${words}_${suffix}` : words)
      prefixed.push(node?.prefix ? `${node.prefix}_${parts.at(-1)}` : (parts.at(-1) as string))
    }
    steps.push({ name: node?.name ?? absent(step.label), key, position })
    shown.push({
      ...step,
      label: node && parent ? labels.of(parent, node) : step.label,
      position: numbered ? position : 0,
    })
    if (isAbsentTable || (fitsRule && rule.mode === 'tables' && position === 0))
      tables.push({ steps: [...steps], name: words, rows: found?.present ?? 0 })
    at = { node, rule, found }
  }

  // A parent's columns can take its name; the record's own name is a last resort.
  const sameName = new Set(view.nodes.map((node) => node.chain.at(-1 - level)?.name)).size === 1
  const owner =
    start && sameName
      ? wordsOfName(start.name)
      : level === 0 && steps.length === 0
        ? 'text'
        : (LEVEL_NAMES[level] ?? `ancestor${level}`)
  const isAttribute = written.at(-1)?.label.startsWith('@') ?? false
  const least = Math.max(
    isAttribute && parts.length === written.length ? 2 : 1,
    outermost ? parts.length - outermost.part : 1,
  )
  const outer = level > 0 || steps.length === 0 ? [owner] : []
  const fallbacks = [[...outer, ...prefixed].join('_')].filter((name) => name !== [...outer, ...parts].join('_'))
  if (isAttribute && level === 0)
    fallbacks.push(parts.length === 1 ? `${owner}_${parts[0]}` : `${parts.join('_')}_attribute`)
  const wholeText =
    at.node !== undefined && (at.rule?.prose !== false || (at.node.filled === 0 && (steps.length > 0 || level === 0)))
  return {
    field: { kind: 'field', level, steps, wholeText },
    identity: JSON.stringify([level, steps]),
    path: printColumnPath({ up: level, steps: shown }),
    found: at.found,
    repeat: outermost?.repeat ?? null,
    tables,
    naming: { parts: [...outer, ...parts], least, fallbacks },
    keyAlone: outermost?.key ? [outermost.key, ...parts.slice(outermost.part + 1)] : null,
    joinsUnasked,
  }
}
