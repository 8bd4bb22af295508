import { useDeferredValue } from 'react'
import { useGrid } from '../grid/grid-store'
import { useSession } from '../session/session-store'

/** False until a moment after the grid's first cells, for the parts of the window that would hold those up. */
export function useAfterFirstRows(): boolean {
  const expectsCells = useSession(
    ({ view, rowCounts, columns, problem }) =>
      view?.phase === 'reading' && rowCounts[0] > 0 && !problem && columns.some(({ included }) => included),
  )
  const hasCells = useGrid((grid) => grid.hasCells)
  return useDeferredValue(hasCells || !expectsCells, false)
}
