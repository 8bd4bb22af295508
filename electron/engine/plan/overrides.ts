import { isComputedPath } from '../../../shared/computed-columns'
import type { Mapping } from '../../../shared/mapping'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { childPath, levelPath, type Overrides } from './choose-shape'
import type { RecordView } from './find-records'
import { relativePath } from './relative-path'

/** The paths of the elements that a path leads through, as far as the file has them, and whether it has them all. */
function trace(path: string, view: RecordView, labels: Labels): { through: string[]; whole: boolean } {
  const { level, steps } = relativePath(path, view, labels)
  const through: string[] = []
  let node: PathNode | undefined = view.levels[level]
  for (const step of steps) {
    const child: PathNode | undefined = node && labels.find(node, step.label)
    if (node && child) through.push(childPath(through.at(-1) ?? levelPath(level), labels.of(node, child)))
    node = child
  }
  return { through, whole: node !== undefined && steps.length > 0 }
}

/** A bare name may stand for the only repeated element of that name, at any depth. */
function findRepeated(label: string, node: PathNode, path: string, labels: Labels): string[] {
  const named = labels.matches(node, label)
  return node.elements.flatMap((child) => {
    const below = childPath(path, labels.of(node, child))
    return named.includes(child) && child.maxOccurs > 1 ? [below] : findRepeated(label, child, below, labels)
  })
}

/** Puts the mapping's paths in the form that the shape uses. `unknown` are repeat choices for no element of the file. */
export function overridesOf(mapping: Mapping, view: RecordView, labels: Labels): Overrides & { unknown: string[] } {
  const overrides = { choices: new Map(), named: new Set<string>(), unknown: [] as string[] }
  for (const [path, choice] of Object.entries(mapping.repeatChoices)) {
    const { through, whole } = trace(path, view, labels)
    const found = whole
      ? through.slice(-1)
      : mapping.otherColumns === 'add'
        ? findRepeated(path, view.levels[0], '', labels)
        : []
    if (found.length === 1) overrides.choices.set(found[0], choice)
    else overrides.unknown.push(path)
  }
  for (const { path, included } of mapping.columns) {
    if (!included || isComputedPath(path) || !/^\s*(\.\.|\/)/.test(path)) continue
    for (const element of trace(path, view, labels).through) overrides.named.add(element)
  }
  return overrides
}
