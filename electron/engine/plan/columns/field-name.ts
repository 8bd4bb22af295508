import type { NameParts } from '../../../../shared/column-names'
import { ownerIn } from '../../guess/suggestions/owner'
import type { PathNode } from '../../survey/path-node'
import { type Name, wordsOfName, XSI_TYPE } from '../../tape/names'
import type { PathSet } from '../overrides'
import type { TableContext } from '../table-context'
import { picksInstances, type ResolvedField, type ResolvedStep } from './resolve-field'

export interface FieldName {
  naming: NameParts
  /** The parts of the name, were the outermost list's own name left off. */
  keyAlone: string[] | null
}

/** For a level whose elements have several names. */
const LEVEL_NAMES = ['record', 'parent', 'grandparent']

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

/** Whether the mapping sees through this step. One that picks a key or a position still tells columns apart. */
export function isUnwrapped({ element, shown }: ResolvedStep, { overrides }: TableContext): boolean {
  return shown.key === null && shown.position === 0 && overrides.unwrapped.has(element)
}

/** Whether a level is the record around a record of its own table. */
export function isOwnKind(level: number, { view, mapping }: TableContext): boolean {
  const { elements, up } = view.levels[level]
  return mapping.everyNode && typeof up === 'string' && elements.some((each) => each && view.nodes.includes(each))
}

function ownerOf(level: number, hasSteps: boolean, context: TableContext): string {
  const { elements, up, node } = context.view.levels[level]
  if (isOwnKind(level, context)) return 'parent'
  const isPresent = elements.some((element) => element !== undefined)
  if (typeof up === 'string') return wordsOfName(up)
  if (isPresent && new Set(elements.map((element) => element?.name)).size === 1) return wordsOfName(node.name)
  return level === 0 && !hasSteps ? 'text' : (LEVEL_NAMES[up] ?? `ancestor${up}`)
}

/**
 * A parent's field that is shown by choice, or stands after the record's own, must be understood alone:
 * `Supplier_Name`, and not `Name`. `parts` has the parent's name, and then one for each step.
 */
function ownedName(parts: string[], steps: ResolvedStep[], level: number, context: TableContext): NameParts | null {
  const { mapping, overrides, view } = context
  const liesIn = (set: PathSet) => steps.some(({ element }) => set.has(element))
  const standsAfter = mapping.order === 'record-first' && view.levels[level].node.count > 1
  const standsAlone = (standsAfter || liesIn(overrides.shown)) && !liesIn(overrides.hidden)
  const line = [view.levels[level].node, ...steps.flatMap(({ node }) => node ?? [])]
  if (level === 0 || !standsAlone || isOwnKind(level, context) || line.length !== parts.length) return null
  const owner = ownerIn(line)
  if (owner === null) return null
  const fallbacks = [parts.slice(owner).join('_'), parts.join('_')]
  return { parts: [parts[owner], parts[parts.length - 1]], least: 2, fallbacks }
}

/** The pieces that a field's automatic name is made of. */
export function nameField({ steps, field: { level } }: ResolvedField, context: TableContext): FieldName {
  const parts: string[] = []
  const prefixed: string[] = []
  let list: { part: number; key: string | null } | null = null
  const keepsAll = steps.every((step) => isUnwrapped(step, context))

  for (const [index, resolved] of steps.entries()) {
    const { node, parent, shown, step } = resolved
    const position = shown.position > 0 && !(step.key && shown.position === 1) ? String(shown.position) : ''
    const suffix = [step.key?.value, position].filter(Boolean).join('_')
    if (picksInstances(resolved)) list ??= { part: parts.length, key: step.key?.value ? suffix : null }
    const parentKey = steps[index - 1]?.step.key
    if (node && parent && parentKey && suffix === '' && isSoleValue(node, parent, parentKey.name)) continue
    if (!keepsAll && isUnwrapped(resolved, context)) continue
    const words = wordsOfName(node?.name ?? shown.label.replace(/^(@?)[^:]+:/, '$1'))
    parts.push(suffix ? `${words}_${suffix}` : words)
    prefixed.push(node?.prefix ? `${node.prefix}_${parts.at(-1)}` : (parts.at(-1) as string))
  }

  // A parent's columns can take its name; the record's own name is a last resort.
  const owner = ownerOf(level, steps.length > 0, context)
  const outer = level > 0 || steps.length === 0 ? [owner] : []
  const isAttribute = steps.at(-1)?.shown.label.startsWith('@') ?? false
  const least = Math.max(
    isAttribute && parts.length === steps.length ? 2 : 1,
    list ? parts.length - list.part : 1,
    isOwnKind(level, context) ? parts.length + 1 : 1,
  )
  const fallbacks = [[...outer, ...prefixed].join('_')].filter((name) => name !== [...outer, ...parts].join('_'))
  if (isAttribute && level === 0)
    fallbacks.push(parts.length === 1 ? `${owner}_${parts[0]}` : `${parts.join('_')}_attribute`)
  const all = [...outer, ...parts]
  const owned = list || all.length !== steps.length + 1 ? null : ownedName(all, steps, level, context)
  return {
    naming: owned ?? { parts: all, least, fallbacks },
    keyAlone: list?.key ? [list.key, ...parts.slice(list.part + 1)] : null,
  }
}
