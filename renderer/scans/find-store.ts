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
}

const FRESH: FindState = { isOpen: false, text: '', match: null }

export const useFind = create<FindState>(() => FRESH)

export function resetFind(): void {
  useFind.setState(FRESH)
}

export function openFind(): void {
  useFind.setState({ isOpen: true })
  showTab('table')
  const box = document.getElementById(FIND_BOX_ID) as HTMLInputElement | null
  box?.focus()
  box?.select()
}

export function closeFind(): void {
  useFind.setState({ isOpen: false, match: null })
  focusGrid()
}

let stepping = Promise.resolve()

/** Each step starts from where the last one led, however fast they are asked for. `here` may stay on the selected cell. */
export function goToMatch(which: 'next' | 'previous' | 'here'): void {
  const { isOpen, text } = useFind.getState()
  if (!isOpen || text === '') {
    openFind()
    return
  }
  stepping = stepping.then(async () => {
    const { row, column } = useGrid.getState().selection.focus
    const from = { row, column: which === 'here' ? column - 1 : column }
    const match = (await ask('session:next-match', { from, backward: which === 'previous' }))?.value
    if (!match || useFind.getState().text !== text) return
    useFind.setState({ match })
    goTo({ row: match.row, column: match.column })
  })
}
