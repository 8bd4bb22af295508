import type { ElementNode } from '../../shared/table'

interface TreeLine {
  node: ElementNode
  /** From 1. */
  level: number
  /** The index of its parent's line; -1 for a root. */
  parent: number
  open: boolean
}

/** Enough to show the outline of most files, without burying it under a large one's details. */
const LINES_AT_FIRST = 60

/** Opens the way to `record`, and level after level while the tree stays short. */
export function openAtFirst(roots: ElementNode[], record: string): Set<string> {
  const open = new Set<string>()
  let lines = roots.length
  for (let level = roots; level.length > 0; ) {
    const below = level.flatMap((node) => node.children)
    lines += below.length
    for (const { path } of level) if (lines <= LINES_AT_FIRST || record.startsWith(`${path}/`)) open.add(path)
    level = level.filter(({ path }) => open.has(path)).flatMap((node) => node.children)
  }
  return open
}

/** `/a/b/c` gives `/a` and `/a/b`. */
export function ancestorsOf(path: string): string[] {
  return [...path.matchAll(/(?<!^)\//g)].map(({ index }) => path.slice(0, index))
}

export function treeLines(roots: ElementNode[], open: Set<string>): TreeLine[] {
  const lines: TreeLine[] = []
  function add(nodes: ElementNode[], level: number, parent: number) {
    for (const node of nodes) {
      const index = lines.push({ node, level, parent, open: open.has(node.path) }) - 1
      if (open.has(node.path)) add(node.children, level + 1, index)
    }
  }
  add(roots, 1, -1)
  return lines
}
