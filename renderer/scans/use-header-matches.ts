import { useMemo } from 'react'
import { findPattern } from '../../shared/scans'
import { gridColumns } from '../grid/grid-columns'
import { goTo, useGrid } from '../grid/grid-store'
import { HEADER_ROW } from '../grid/selection'
import { useSession } from '../session/session-store'

/** The places in the grid of the columns whose names hold the text. */
export function useHeaderMatches(output: number, text: string): number[] {
  const described = useSession((session) => session.table?.outputs[output])
  const columns = useSession((session) => session.columns)
  return useMemo(() => {
    if (!described || text === '') return []
    const pattern = findPattern(text)
    return gridColumns(described, output, columns).flatMap(({ name }, at) => (pattern.test(name) ? at : []))
  }, [described, output, columns, text])
}

/** Selects the next of these headers, and after the last the first. */
export function goToHeader(matches: number[], backward = false): void {
  const { row, column } = useGrid.getState().selection.focus
  const inTurn = backward ? matches.toReversed() : matches
  const next = row === HEADER_ROW ? inTurn.find((at) => (backward ? at < column : at > column)) : undefined
  goTo({ row: HEADER_ROW, column: next ?? inTurn[0] })
}
