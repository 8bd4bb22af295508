import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { type KeyboardEvent, type MouseEvent, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { move } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { ColumnEntry } from './ColumnEntry'
import { clearSelection, selectColumn, useColumns, withSelected } from './columns-store'
import type { ListEntry } from './list-entries'
import { RepeatEntry } from './RepeatEntry'
import { shortNames } from './short-names'
import { useListDrag } from './use-list-drag'

const COLUMN_HEIGHT = 44
const REPEAT_HEIGHT = 36
/** In pixels: what an entry needs besides its name, and a character of the name on average. */
const AROUND_NAME = 138
const CHARACTER_WIDTH = 7
const STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }
const ENDS: typeof STEPS = { Home: -Infinity, End: Infinity }

/** One stop for the Tab key however long it is: the arrow keys lead from entry to entry. */
export function ColumnList({ entries }: { entries: ListEntry[] }) {
  const scroller = useRef<HTMLDivElement>(null)
  const { active, wantsFocus, selected } = useColumns()
  const outdated = useSession((session) => session.outdated)
  /** Which of the active entry's controls takes the focus. */
  const control = useRef('more')
  const [announcement, announce] = useState('')
  const activeIndex = useMemo(
    () =>
      Math.max(
        0,
        entries.findIndex((entry) => entry.key === active),
      ),
    [entries, active],
  )

  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => entries[index].key, [entries]),
    estimateSize: (index) => ('column' in entries[index] ? COLUMN_HEIGHT : REPEAT_HEIGHT),
    overscan: 4,
    // The active entry may hold the focus or a half-typed name, so it stays when scrolled away.
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
      [activeIndex],
    ),
  })
  const { drag, onGrab } = useListDrag(list, entries)
  const items = list.getVirtualItems()
  const columns = useMemo(() => entries.flatMap((entry) => ('column' in entry ? entry.column : [])), [entries])
  const ids = useMemo(() => columns.map(({ id }) => id), [columns])
  const room = Math.max(12, Math.floor(((list.scrollRect?.width ?? 0) - AROUND_NAME) / CHARACTER_WIDTH))
  const short = useMemo(
    () =>
      shortNames(
        columns.map(({ name }) => name),
        room,
      ),
    [columns, room],
  )

  useLayoutEffect(() => {
    const entry = wantsFocus === 'active' && scroller.current?.querySelector('[data-active]')
    if (!entry) return
    const find = (name: string) => entry.querySelector<HTMLElement>(`[data-control="${name}"]:enabled`)
    ;(find(control.current) ?? find('more'))?.focus({ preventScroll: true })
    entry.scrollIntoView({ block: 'nearest' })
    useColumns.setState({ wantsFocus: null })
  })

  function moveActive(step: number) {
    if (active === null || !ids.includes(active)) return
    const moving = new Set(withSelected(active))
    const rest = ids.filter((id) => !moving.has(id))
    const from = ids.findIndex((id) => moving.has(id))
    const to = Math.max(0, Math.min(rest.length, from + step))
    const edit = step < 0 ? move([...moving], 'before', rest[to]) : move([...moving], 'after', rest[to - 1])
    editColumns(edit, `move ${active}`)
    announce(`${columns[from].name} is at place ${to + 1} of ${ids.length}`)
  }

  function onKeyDown(event: KeyboardEvent) {
    const name = (event.target as HTMLElement).dataset.control
    if (event.key === 'Escape' && selected.size > 0) return clearSelection()
    // In a name, Home and End move the caret.
    const step = STEPS[event.key] ?? (name === 'name' ? undefined : ENDS[event.key])
    if (!name || step === undefined) return
    event.preventDefault()
    if (name === 'grip' || event.altKey) {
      control.current = name
      moveActive(step)
      useColumns.setState({ wantsFocus: 'active' })
      return
    }
    // A heading has no name to type, and passing one must not change which control the arrows go along.
    if ('column' in entries[activeIndex] || name === 'tick') control.current = name
    const to = Math.max(0, Math.min(entries.length - 1, activeIndex + step))
    if (!event.shiftKey) clearSelection()
    else if ('column' in entries[to]) selectColumn(entries[to].key, 'range', ids)
    useColumns.setState({ active: entries[to].key, wantsFocus: 'active' })
  }

  function onMouseDown(event: MouseEvent, id: string) {
    const how = event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'add' : 'only'
    const pressed = (event.target as HTMLElement).closest<HTMLElement>('[data-control]')
    const isName = pressed?.dataset.control === 'name'
    if (pressed && (how === 'only' || !isName || (how === 'range' && pressed === document.activeElement))) {
      // A plain press on a control is that control's, but Ctrl and Shift go on from there.
      if (isName || !selected.has(id)) useColumns.setState({ selected: new Set([id]), anchor: id })
      return
    }
    event.preventDefault()
    selectColumn(id, how, ids)
    control.current = 'tick'
    useColumns.setState({ active: id, wantsFocus: 'active' })
  }

  return (
    <div ref={scroller} className="column-list" aria-busy={outdated}>
      <ul aria-label="Columns" style={{ height: list.getTotalSize() }} onKeyDown={onKeyDown}>
        {items.map(({ index, key, start, size }) => {
          const entry = entries[index]
          const tabIndex = index === activeIndex ? 0 : -1
          return (
            <li
              key={key}
              aria-posinset={index + 1}
              aria-setsize={entries.length}
              data-active={index === activeIndex ? '' : undefined}
              data-in-repeat={'repeat' in entry || entry.inRepeat ? '' : undefined}
              data-dragged={drag?.id === key ? '' : undefined}
              data-selected={selected.size > 1 && selected.has(entry.key) ? '' : undefined}
              style={{ top: start, height: size }}
              onMouseDown={(event) => 'column' in entry && onMouseDown(event, entry.key)}
              onFocus={() => useColumns.setState({ active: entry.key })}
            >
              {'column' in entry ? (
                <ColumnEntry
                  column={entry.column}
                  shortName={short.get(entry.column.name)}
                  tabIndex={tabIndex}
                  onGrab={onGrab}
                />
              ) : (
                <RepeatEntry repeat={entry.repeat} members={entry.members} tabIndex={tabIndex} />
              )}
            </li>
          )
        })}
      </ul>
      {drag && <div className="column-landing" style={{ top: Math.max(0, drag.y - 1) }} />}
      <span className="for-screen-readers" aria-live="polite">
        {announcement}
      </span>
    </div>
  )
}
