import { useVirtualizer } from '@tanstack/react-virtual'
import { Check, ChevronDown, ChevronRight } from 'lucide-react'
import { type KeyboardEvent, useEffect, useMemo, useRef, useState } from 'react'
import type { ElementNode } from '../../shared/table'
import { showTable } from '../tables/table-actions'
import { number } from '../wording/quantities'
import { ancestorsOf, openAtFirst, treeLines } from './tree-lines'

const LINE_HEIGHT = 26
const INDENT = 14
const DEEPEST_INDENT = 12

/** A file may have 100,000 paths, so only the lines in view are drawn. */
export function ElementTree({ roots, record }: { roots: ElementNode[]; record: string }) {
  const scroller = useRef<HTMLDivElement>(null)
  const [open, setOpen] = useState(() => openAtFirst(roots, record))
  const [activePath, setActivePath] = useState(record)
  const [shownRecord, setShownRecord] = useState(record)
  // A typed path or an undo chooses a record that may be folded away, or far from the lines in view.
  if (record !== shownRecord) {
    setShownRecord(record)
    setActivePath(record)
    setOpen(new Set([...open, ...ancestorsOf(record)]))
  }
  const lines = useMemo(() => treeLines(roots, open), [roots, open])
  const active = Math.max(
    0,
    lines.findIndex(({ node }) => node.path === activePath),
  )
  const list = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 6,
  })
  const items = list.getVirtualItems()

  useEffect(() => scroller.current?.focus(), [])
  useEffect(() => list.scrollToIndex(active), [list, active])

  function toggle(path: string) {
    const next = new Set(open)
    if (!next.delete(path)) next.add(path)
    setOpen(next)
  }

  function onKeyDown(event: KeyboardEvent) {
    const { node, open, parent } = lines[active]
    const branches = node.children.length > 0
    const goTo = (index: number) => setActivePath(lines[Math.max(0, Math.min(lines.length - 1, index))].node.path)
    const actions: Record<string, (() => void) | undefined> = {
      ArrowUp: () => goTo(active - 1),
      ArrowDown: () => goTo(active + 1),
      ArrowLeft: () => (branches && open ? toggle(node.path) : goTo(parent)),
      ArrowRight: () => branches && (open ? goTo(active + 1) : toggle(node.path)),
      Home: () => goTo(0),
      End: () => goTo(lines.length),
      Enter: () => showTable(node.path),
      ' ': () => showTable(node.path),
    }
    if (!actions[event.key]) return
    event.preventDefault()
    actions[event.key]?.()
  }

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="All elements"
      aria-activedescendant={items.some(({ index }) => index === active) ? 'active-element' : undefined}
      tabIndex={0}
      className="element-tree"
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const { node, level, open } = lines[index]
          const branches = node.children.length > 0
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree holds the focus and takes the keys
            <div
              key={node.path}
              role="treeitem"
              id={index === active ? 'active-element' : undefined}
              aria-level={level}
              aria-expanded={branches ? open : undefined}
              aria-selected={node.path === record}
              title={node.path}
              style={{ top: start, height: LINE_HEIGHT, paddingLeft: Math.min(level - 1, DEEPEST_INDENT) * INDENT + 6 }}
              onClick={(event) => {
                setActivePath(node.path)
                if (branches && (event.target as Element).closest('.twisty')) toggle(node.path)
                else showTable(node.path)
              }}
            >
              <span className="twisty">{branches && (open ? <ChevronDown /> : <ChevronRight />)}</span>
              <span className="clip">{node.label}</span>
              <span className="grow row">{node.path === record && <Check />}</span>
              <span className="muted figure">{number(node.count)}</span>
            </div>
          )
        })}
      </div>
    </div>
  )
}
