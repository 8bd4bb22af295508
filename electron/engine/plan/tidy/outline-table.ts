import type { Field, TableOutline } from '../../guess/suggestions/outline'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { chooseRules } from '../choose-rules'
import type { ForestTable } from '../forest'
import { childPath } from '../relative-path'
import type { Rule } from '../shape'

/** A table's fields as its own mapping lays them out, which is what suggestions are made from. */
export function outlineOf(table: ForestTable, document: PathNode, labels: Labels, isOneOfMany: boolean): TableOutline {
  const { view, mapping, overrides } = table
  const { rules, repeats } = chooseRules(view, mapping, labels, overrides, new Map())

  function fieldOf(node: PathNode, rule: Rule, path: string, parent: Field | null): Field {
    const repeat = repeats.get(rule) ?? null
    const asked = parent?.asked || overrides.shown.has(path) || (repeat?.inParent === true && !repeat.automatic)
    const field: Field = { node, path, parent, children: [], repeat, asked }
    for (const [name, inner] of rule.children) {
      const child = node.children.get(name) as PathNode
      const below = childPath(path, labels.of(node, child))
      if (!overrides.hidden.has(below)) field.children.push(fieldOf(child, inner, below, field))
    }
    return field
  }

  const own = new Set<PathNode | undefined>(view.nodes)
  const [record, ...surroundings] = view.levels.flatMap(({ node, path, offered, elements }, level) => {
    if (level > 0 && (!offered || elements.some((element) => own.has(element)))) return []
    const included = mapping.parents === 'all' || (mapping.parents === 'repeating' && node.count > 1)
    return [
      {
        root: fieldOf(node, rules[level], path, null),
        included,
        isRoot: elements.some((element) => element?.parent === document),
      },
    ]
  })
  return { document, labels, mapping, records: view.nodes, record: record.root, surroundings, isOneOfMany }
}
