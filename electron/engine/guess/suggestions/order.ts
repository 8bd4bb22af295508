import type { PathNode } from '../../survey/path-node'
import { endsIn, mentions } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { type Advice, type TableOutline, widthOf } from './outline'
import { roleOf } from './telling-fields'

const { inSight, mostAhead, leastFilled, deepest } = SUGGESTIONS.order

/** The record's number, name, date and amount: of each, the first among those that lie least deep. */
export function leadingFields(record: PathNode): Set<PathNode> {
  const found = new Map<string, PathNode>()
  let lines = [[record]]
  for (let depth = 0; depth < deepest; depth++) {
    lines = lines.flatMap((line) =>
      [...line[line.length - 1].children.values()]
        .filter((node) => node.parentCount >= leastFilled * record.count && !mentions(node, 'technical'))
        .map((node) => [...line, node]),
    )
    for (const line of lines) {
      const node = line[line.length - 1]
      if (node.filled < leastFilled * record.count) continue
      const isAmount = endsIn(node, 'amount') && /^-?[\d.,]+$/.test(node.examples[0] ?? '')
      const role = isAmount ? 'amount' : roleOf(node, line.slice(0, -1))
      if (role && /number|name|description|date|amount/.test(role) && !found.has(role)) found.set(role, node)
    }
    lines = lines.filter((line) => !mentions(line[line.length - 1], 'aside'))
  }
  return new Set(found.values())
}

/** Puts the record's own telling fields where they are seen first. `added` is how many header fields there are. */
export function suggestOrder({ mapping, record, surroundings }: TableOutline, added: number): Advice[] {
  const outer = surroundings.filter(({ included, root }) => included && root.children.length > 0)
  const ahead = outer.reduce((sum, { root }) => sum + widthOf(root), added)
  if (mapping.order !== 'file' || (ahead <= mostAhead && widthOf(record) <= inSight)) return []
  return [
    {
      id: 'order',
      kind: 'order',
      summary: 'main columns first',
      detail:
        'The columns that say most about each row come first. Long lists and the fields around the rows come last.',
      paths: [],
      changes: { order: 'record-first' },
    },
  ]
}
