import { useState } from 'react'
import { lookUpPath } from '../../shared/computed-columns'
import { defaultTableMapping, type Mapping, withTables } from '../../shared/mapping'
import { closeDialog } from '../app/dialog-store'
import { revealInList, useColumns } from '../columns/columns-store'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { Select } from '../controls/Select'
import { showColumn } from '../grid/grid-actions'
import { insertAfter } from '../mapping/column-edits'
import { currentMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { useDescribed } from '../session/use-described'
import { likelyKey, likelyList, listsOf } from './likely-choices'
import './look-up.css'

/** The list's own fields, each in one column. */
function fieldsMapping(record: string): Mapping {
  const table = { ...defaultTableMapping(), record, parents: 'none' as const }
  return { ...withTables(currentMapping(), [table]), allTables: false, tidy: false }
}

function LookUpForm({ column }: { column: ShownColumn }) {
  const view = useSession((session) => session.view)
  const lists = view ? listsOf(view) : []
  const [list, setList] = useState(() => likelyList(column, lists, view?.table?.record))
  const [chosenKey, setKey] = useState<string | null>(null)
  const [brought, setBrought] = useState<string[]>([])
  const described = useDescribed(list === undefined ? null : fieldsMapping(list), true)
  const fields = described?.ok ? described.value.columns.filter(({ origin }) => origin === 'record') : []
  const key = chosenKey ?? likelyKey(column, fields)

  function chooseList(record: string) {
    setList(record)
    setKey(null)
    setBrought([])
  }

  function add() {
    if (list === undefined || key === undefined || brought.length === 0) return
    const chosen = fields.filter(({ path }) => brought.includes(path))
    const paths = chosen.map(({ path }) => lookUpPath({ id: column.path, list, key, field: path }))
    closeDialog()
    editColumns(insertAfter(column.id, paths))
    revealInList(paths[0])
    showColumn(paths[0])
  }

  return (
    <Modal
      title={<span className="clip">Look up {column.name}</span>}
      onClose={closeDialog}
      onSubmit={add}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={brought.length === 0}>
            {brought.length > 1 ? 'Add columns' : 'Add column'}
          </Button>
        </>
      }
    >
      <p className="muted">
        As VLOOKUP does, this finds each value{column.sample && `, such as “${column.sample}”,`} in a table of the file,
        and brings fields of the row that has it.
      </p>
      <div className="field-pair">
        <Field label="In the table">
          {(control) => (
            <Select
              {...control}
              autoFocus
              value={list ?? ''}
              options={lists.map(({ record, name }) => [record, name])}
              onChange={chooseList}
            />
          )}
        </Field>
        <Field label="Match it with">
          {(control) => (
            <Select
              {...control}
              value={key ?? ''}
              options={fields.map(({ path, name, sample }) => [path, sample ? `${name} (${sample})` : name])}
              onChange={(path) => {
                setKey(path)
                setBrought(brought.filter((other) => other !== path))
              }}
            />
          )}
        </Field>
      </div>
      <fieldset className="field" aria-busy={described === null}>
        <legend>Fields to bring</legend>
        <div className="boxed scroll-box stack settings look-up-fields">
          {described === null && <p className="muted">Reading the table…</p>}
          {described?.ok === false && <p className="danger">{described.problem.message}</p>}
          {fields.map(
            ({ path, name, sample }) =>
              path !== key && (
                <Checkbox
                  key={path}
                  label={name}
                  hint={sample}
                  checked={brought.includes(path)}
                  onChange={(on) => setBrought(on ? [...brought, path] : brought.filter((other) => other !== path))}
                />
              ),
          )}
        </div>
      </fieldset>
    </Modal>
  )
}

/** For the column that is active in the list. */
export function LookUpDialog() {
  const id = useColumns((columns) => columns.active)
  const column = useSession((session) => session.columns.find((each) => each.id === id))
  return column && <LookUpForm column={column} />
}
