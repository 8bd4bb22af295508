import { type FormEvent, useState } from 'react'
import { count } from '../../shared/wording'
import { focusGrid } from '../grid/grid-actions'
import { goTo, useGrid } from '../grid/grid-store'
import { showToast } from '../messages/message-store'
import { useSession } from '../session/session-store'

export function focusGoToRow(): void {
  document.getElementById('go-to-row')?.focus()
}

export function GoToRow({ rowCount }: { rowCount: number }) {
  const [typed, setTyped] = useState('')

  function go(event: FormEvent) {
    event.preventDefault()
    const row = Number(typed.replace(/\D/g, ''))
    if (row < 1 || rowCount === 0) return
    if (row > rowCount) {
      const rows = count(rowCount, 'row')
      showToast(useSession.getState().view?.phase === 'ready' ? `The table has ${rows}` : `${rows} read so far`)
    }
    goTo({ row: Math.min(row, rowCount) - 1 })
    setTyped('')
    if (useGrid.getState().tab === 'table') focusGrid()
  }

  return (
    <form className="go-to-row" onSubmit={go}>
      <input
        id="go-to-row"
        className="input"
        inputMode="numeric"
        autoComplete="off"
        aria-label="Go to row"
        placeholder="Go to row"
        value={typed}
        onChange={(event) => setTyped(event.target.value.replace(/[^\d,. ]/g, ''))}
      />
    </form>
  )
}
