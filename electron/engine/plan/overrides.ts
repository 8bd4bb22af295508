import { fieldPathsOf, isComputedPath } from '../../../shared/computed-columns'
import { RowanError } from '../../../shared/errors'
import { formulaAt } from '../../../shared/formula/references'
import type { RepeatChoice, TableMapping } from '../../../shared/mapping'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import type { RecordView } from './record-view'
import { childPath, relativePath } from './relative-path'

/** Elements and attributes, by their paths without predicates or, after `//`, by their names alone. */
export class PathSet {
  private readonly paths: Set<string>

  constructor(paths: string[]) {
    this.paths = new Set(paths)
  }

  has(path: string): boolean {
    return this.paths.size > 0 && (this.paths.has(path) || this.paths.has(`//${path.slice(path.lastIndexOf('/') + 1)}`))
  }
}

/** What a mapping says of particular elements. Their paths are as `Labels` prints them, without predicates. */
export interface Overrides {
  choices: Map<string, RepeatChoice>
  /** Repeat choices for no element of the file. */
  unknown: string[]
  /** Elements of parents that a column's path leads through. */
  named: Set<string>
  /** Elements of which a column or condition picks some instances, and those whose whole text one may read. */
  picked: Set<string>
  readWhole: Set<string>
  shown: PathSet
  hidden: PathSet
  unwrapped: PathSet
  markers: PathSet
}

/** The paths of the elements that a path leads through, as far as the file has them, and whether it has them all. */
function trace(path: string, view: RecordView, labels: Labels) {
  const { level, steps } = relativePath(path, view, labels)
  const through: string[] = []
  let node: PathNode | undefined = view.levels[level].node
  for (const step of steps) {
    const child: PathNode | undefined = node && labels.find(node, step.label)
    if (node && child) through.push(childPath(through.at(-1) ?? view.levels[level].path, labels.of(node, child)))
    node = child
  }
  return { level, steps, through, whole: node !== undefined && steps.length > 0 }
}

/** A bare name may stand for the only repeated element of that name, at any depth. */
function findRepeated(label: string, node: PathNode, path: string, labels: Labels): string[] {
  const named = labels.matches(node, label)
  return node.elements.flatMap((child) => {
    const below = childPath(path, labels.of(node, child))
    return named.includes(child) && child.maxOccurs > 1 ? [below] : findRepeated(label, child, below, labels)
  })
}

/** Notes what the columns and conditions read. Tracing a path also adds its level to the view. */
function noteColumns(overrides: Overrides, mapping: TableMapping, view: RecordView, labels: Labels): void {
  const inFormulas = new Set(mapping.columns.flatMap(({ path }) => formulaAt(path)?.names ?? []))
  const read = [
    ...mapping.columns.map(({ path, name, included }) => ({
      path,
      included: included || inFormulas.has(name ?? path),
    })),
    ...[...inFormulas].map((path) => ({ path, included: true })),
    ...mapping.show.filter((path) => !path.startsWith('//')).map((path) => ({ path, included: true })),
    ...[...mapping.filter.conditions, ...mapping.sort].map(({ column }) => ({
      path: 'path' in column ? column.path : column.name,
      included: false,
    })),
  ]
  const hasTables =
    mapping.repeats === 'tables' || [...overrides.choices.values()].some(({ mode }) => mode === 'tables')
  for (const { path, included } of read) {
    for (const field of fieldPathsOf(path)) {
      if (!hasTables && !/^\s*(\.\.|\/|ancestor::)/.test(field)) continue
      try {
        const { level, steps, through, whole } = trace(field, view, labels)
        for (const [index, element] of through.entries()) {
          if (level > 0 && included) overrides.named.add(element)
          if (steps[index].key || steps[index].position > 0) overrides.picked.add(element)
        }
        if (level === 0 && (whole || steps.length === 0)) overrides.readWhole.add(through.at(-1) ?? '')
      } catch (error) {
        // It may be a column's name. If it is neither, listing the columns says so.
        if (!(error instanceof RowanError)) throw error
      }
    }
  }
}

/** Puts the mapping's paths in the form that the rules and the columns use. */
export function overridesOf(mapping: TableMapping, view: RecordView, labels: Labels): Overrides {
  function setOf(paths: string[], offersLevel = false): PathSet {
    const traced = paths.flatMap((path) => {
      if (path.startsWith('//')) return [path]
      if (isComputedPath(path)) return []
      const { level, through, whole } = trace(path, view, labels)
      view.levels[level].offered ||= offersLevel
      return whole ? through.slice(-1) : []
    })
    return new PathSet(traced)
  }
  const overrides: Overrides = {
    choices: new Map(),
    unknown: [],
    named: new Set(),
    picked: new Set(),
    readWhole: new Set(),
    shown: setOf(mapping.show, true),
    hidden: setOf(mapping.hide),
    unwrapped: setOf(mapping.unwrap),
    markers: setOf(mapping.markers),
  }
  for (const [path, choice] of Object.entries(mapping.repeatChoices)) {
    const { through, whole } = trace(path, view, labels)
    const mayBeBare = !whole && mapping.otherColumns === 'add'
    const found = whole ? through.slice(-1) : mayBeBare ? findRepeated(path, view.levels[0].node, '', labels) : []
    if (found.length === 1) overrides.choices.set(found[0], choice)
    else overrides.unknown.push(path)
  }
  noteColumns(overrides, mapping, view, labels)
  return overrides
}
