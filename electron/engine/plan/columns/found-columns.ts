import {
  DEPTH_PATH,
  isComputedPath,
  KIND_PATH,
  parseLookUp,
  SOURCE_FILE_PATH,
} from '../../../../shared/computed-columns'
import { identifierOf } from '../../guess/identifier'
import type { PathNode } from '../../survey/path-node'
import type { RelativePath } from '../relative-path'
import { ask, type TableContext } from '../table-context'
import { type ColumnSource, fieldSource, fieldsSource, lookUpSource, rowOf, sourceOf } from './column-source'
import { isOwnKind, isUnwrapped } from './field-name'
import { inOrder } from './order-columns'

/** The fields that are the same but for wrappers that the mapping sees through share a column. */
function combined(sources: ColumnSource[], context: TableContext): ColumnSource[] {
  if (context.mapping.unwrap.length === 0) return sources
  const groups = new Map<string, ColumnSource[]>()
  for (const source of sources) {
    const [field] = source.fields
    const kept = field.steps.filter((step) => !isUnwrapped(step, context)).map(({ step }) => step)
    const key = kept.length === 0 ? source.identity : JSON.stringify([rowOf(field), kept])
    groups.set(key, [...(groups.get(key) ?? []), source])
  }
  return [...groups.values()].map((group) =>
    fieldsSource(
      group.flatMap(({ fields }) => fields),
      context,
    ),
  )
}

/** Puts each look-up after every column of its id, whichever instance that picks. */
function withLookUps(sources: ColumnSource[], context: TableContext): ColumnSource[] {
  const elementOf = ({ steps }: ColumnSource['fields'][number]) => steps.at(-1)?.element
  const lookUps = context.mapping.show.flatMap((path) => {
    const lookUp = parseLookUp(path)
    return lookUp ? [{ lookUp, ids: sourceOf(lookUp.id, context).fields.map(elementOf) }] : []
  })
  return sources.flatMap((source) => {
    const own = lookUps.filter(({ ids }) => source.fields.some((field) => ids.includes(elementOf(field))))
    return [source, ...own.map(({ lookUp }) => lookUpSource(source, lookUp))]
  })
}

/** The columns that a file offers under a mapping, in order, before the mapping's own list is laid over them. */
export function foundColumns(paths: RelativePath[], context: TableContext): ColumnSource[] {
  const { view, merged, mapping } = context
  const names = new Set(view.nodes.map((node) => node.name))
  const hasKinds = mapping.everyNode ? names.size > 1 : view.nodes.length > 1 && /[*|]/.test(view.path)
  const nests = view.levels.some((_, level) => isOwnKind(level, context))
  const shown = mapping.show.filter((path) => isComputedPath(path) && !parseLookUp(path))
  const before = new Set([...(merged ? [SOURCE_FILE_PATH] : []), ...(hasKinds ? [KIND_PATH] : [])])
  const after = new Set([...(nests ? [DEPTH_PATH] : []), ...shown].filter((path) => !before.has(path)))
  const fields = combined(
    paths.map((path) => fieldSource(path, context)),
    context,
  )
  const computed = (each: Set<string>) => [...each].map((path) => sourceOf(path, context))
  const ordered = inOrder(withLookUps(fields, context), context, (source) => isWanted(source, context))
  return [...computed(before), ...ordered, ...computed(after)]
}

const identifierName = (record: PathNode) => identifierOf(record)?.name

/** Whether a column is included where the mapping does not list it. */
export function isWanted({ fields, lookUp }: ColumnSource, context: TableContext): boolean {
  const { mapping, view, overrides } = context
  if (fields.length === 0) return true
  const isIn = (set: typeof overrides.shown) =>
    fields.every(({ steps }) => steps.some(({ element }) => set.has(element)))
  const [{ field, repeat, steps }] = fields
  if (isIn(overrides.hidden) && !lookUp) return false
  // Choosing a mode for a parent's list is asking for it.
  const isChosen = repeat?.automatic === false && mapping.otherColumns === 'add'
  if (field.level === 0 || isChosen || lookUp || isIn(overrides.shown) || mapping.parents === 'all') return true
  const { node } = view.levels[field.level]
  if (mapping.parents === 'none') return false
  if (!isOwnKind(field.level, context)) return node.count > 1
  return steps.length === 1 && steps[0].node?.name === ask(context, view, identifierName, view.levels[0].node)
}
