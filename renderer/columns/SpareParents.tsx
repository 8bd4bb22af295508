import { ChevronDown, ChevronRight } from 'lucide-react'
import { useMemo, useRef } from 'react'
import { count } from '../../shared/wording'
import type { ShownColumn } from '../mapping/shown-columns'
import { useColumns } from './columns-store'

/** Fewer than this take little more room than the line that would fold them. */
const LEAST_FOLDED = 3

/**
 * The ids of the parent fields that are off. A file's header may have dozens, and they come first, so they are folded
 * away to let the list open on the table's own columns. One that the user unticks stays in sight.
 */
export function useSpareParents(columns: ShownColumn[]): Set<string> {
  const seenTicked = useRef(new Set<string>())
  return useMemo(() => {
    const parents = columns.filter((column) => column.origin === 'parent')
    for (const { id, included } of parents) if (included) seenTicked.current.add(id)
    const spare = parents.map((column) => column.id).filter((id) => !seenTicked.current.has(id))
    return new Set(spare.length >= LEAST_FOLDED ? spare : [])
  }, [columns])
}

export function SpareParentsToggle({ fields, shown }: { fields: number; shown: boolean }) {
  return (
    <button
      type="button"
      className="spare-parents row muted small"
      aria-expanded={shown}
      onClick={() => useColumns.setState({ showsSpareParents: !shown, active: null })}
    >
      {shown ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
      {count(fields, 'more field')} from around the rows
    </button>
  )
}
