import { Pencil } from 'lucide-react'
import { type KeyboardEvent, useMemo, useRef, useState } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { openDialog } from '../app/dialog-store'
import { Button, IconButton } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { useChosenInView } from '../controls/use-chosen-in-view'
import { useMapping } from '../mapping/mapping-store'
import { foundTables, useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { lookAtTable, renameShownTable, tickAllTables, tickShownTableOnly, tickTable } from './table-actions'
import { isLeftOut, type TableLine, tableLines } from './table-lines'
import './tables.css'

const INDENT = 12
const DEEPEST_INDENT = 5

function Line({ line, hasTick }: { line: TableLine; hasTick: boolean }) {
  const { key, record, name, depth, shown, ticked } = line
  const [renaming, setRenaming] = useState(false)
  const radio = useRef<HTMLInputElement>(null)
  const rows = useSession(({ table, view }) =>
    table?.record === record && (line.rows === null || view?.phase === 'ready') ? table.records : line.rows,
  )
  const reading = useSession(({ view }) => view?.phase === 'reading' || view?.phase === 'stopped')

  function endRenaming() {
    if (document.activeElement?.closest('.table-line')) radio.current?.focus()
    setRenaming(false)
  }

  return (
    <div className="table-line" style={{ paddingLeft: 8 + Math.min(depth, DEEPEST_INDENT) * INDENT }}>
      <input
        ref={radio}
        type="radio"
        name="table"
        aria-label={rows === null ? name : `${name} ${number(rows)}`}
        title={`${name}\n${record}`}
        checked={shown}
        onChange={() => lookAtTable(key)}
        onDoubleClick={() => setRenaming(true)}
        onKeyDown={(event) => event.key === 'F2' && setRenaming(true)}
      />
      {renaming && shown ? (
        <DraftInput
          aria-label="Table name"
          autoFocus
          value={name}
          onFocus={(event) => event.target.select()}
          onCommit={renameShownTable}
          onDone={endRenaming}
        />
      ) : (
        <>
          <span className="clip table-name">{name}</span>
          {shown && <IconButton icon={Pencil} label="Rename table" onPress={() => setRenaming(true)} />}
          <span className="grow" />
        </>
      )}
      <span className="muted figure">{rows !== null && `${number(rows)}${reading ? '+' : ''}`}</span>
      {hasTick && (
        <label className="table-tick">
          <input
            type="checkbox"
            aria-label={`Export table ${name}`}
            tabIndex={shown ? 0 : -1}
            checked={ticked}
            onChange={(event) => tickTable(key, event.target.checked)}
          />
        </label>
      )}
    </div>
  )
}

/** The ticks are one stop for the Tab key, as the tables are. */
function goAlongTicks(event: KeyboardEvent<HTMLElement>) {
  const ticks = [...event.currentTarget.querySelectorAll<HTMLElement>('[type="checkbox"]')]
  const at = ticks.indexOf(event.target as HTMLElement)
  if (at < 0 || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return
  event.preventDefault()
  ticks[at + (event.key === 'ArrowUp' ? -1 : 1)]?.focus()
}

export function TableList() {
  const setup = useMapping((history) => history.present)
  const found = useSession(useShallow(foundTables))
  const lines = useMemo(() => tableLines(setup, found), [setup, found])
  const list = useChosenInView(lines.findIndex((line) => line.shown))
  const hasTicks = lines.length > 1 || lines.some((line) => !line.ticked)
  const all = !lines.some((line) => isLeftOut(line, lines))

  return (
    <section className="table-list" aria-labelledby="tables-title">
      <div className="row">
        <h2 id="tables-title" className="section-title">
          Tables
        </h2>
        <Button look="link" className="small" onPress={() => openDialog('elements')}>
          Other rows…
        </Button>
        <span className="grow" />
        {found.tables.length > 1 && (
          <label className="row muted small export-all">
            Export all
            <input type="checkbox" checked={all} onChange={all ? tickShownTableOnly : tickAllTables} />
          </label>
        )}
      </div>
      <div ref={list} role="radiogroup" aria-labelledby="tables-title" className="table-lines" onKeyDown={goAlongTicks}>
        {lines.map((line) => (
          <Line key={line.key} line={line} hasTick={hasTicks} />
        ))}
      </div>
    </section>
  )
}
