import { create } from 'zustand'
import type { Match } from '../../shared/scans'
import { ask } from '../app/ask'
import { focusGrid } from '../grid/grid-actions'
import { goTo, showTab, useGrid } from '../grid/grid-store'

export const FIND_BOX_ID = 'find-box'

interface FindState {
  isOpen: boolean
  text: string
  /** The match that was last gone to. */
  match: Match | null
  /** Set until a match has been gone to: the first in the column with this id, or else the next from the selection. */
  awaited: { column: string | null } | null
}

const FRESH: FindState = { isOpen: false, text: '', match: null, awaited: null }

export const useFind = create<FindState>(() => FRESH)

export function resetFind(): void {
  useFind.setState(FRESH)
}

export function openFind(): void {
  if (!useFind.getState().isOpen) useFind.setState({ isOpen: true, awaited: { column: null } })
  showTab('table')
  const box = document.getElementById(FIND_BOX_ID) as HTMLInputElement | null
  box?.focus()
  box?.select()
}

export function closeFind(): void {
  useFind.setState({ isOpen: false, match: null })
  focusGrid()
}

export function followMatches(column: string | null): void {
  useFind.setState({ match: null, awaited: { column } })
}

export function setFindText(text: string): void {
  useFind.setState({ text, match: null, awaited: { column: null } })
}

let stepping = Promise.resolve()

/** Each step starts from where the last one led, however fast they are asked for. `here` may stay on the selected cell. */
export function goToMatch(which: 'next' | 'previous' | 'here' | { column: number }): void {
  const { isOpen, text } = useFind.getState()
  if (!isOpen || text === '') {
    openFind()
    return
  }
  stepping = stepping.then(async () => {
    const { row, column } = useGrid.getState().selection.focus
    const from = { row, column: which === 'here' ? column - 1 : column }
    const inColumn = typeof which === 'object' ? await ask('session:first-match', which) : null
    const match = inColumn?.value ?? (await ask('session:next-match', { from, backward: which === 'previous' }))?.value
    if (!match || useFind.getState().text !== text) return
    useFind.setState({ match })
    goTo({ row: match.row, column: match.column })
  })
}
