import { type ReactNode, useState } from 'react'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { freeName } from '../mapping/column-edits'
import { useSession } from '../session/session-store'
import { FormulaPreview } from './FormulaPreview'
import type { NamedFormula } from './recipes'

interface Props {
  title: string
  /** With the names to suggest. */
  formulas: NamedFormula[]
  isComplete: boolean
  /** The id of the column that is being changed. */
  changing?: string
  wide?: boolean
  onDone(formulas: NamedFormula[]): void
  children: ReactNode
}

/** What all the formula dialogs share: the names of the new columns, and the buttons. */
export function FormulaForm({ title, formulas, isComplete, changing, wide, onDone, children }: Props) {
  const others = useSession((session) => session.columns).filter(({ id }) => id !== changing)
  const [typed, setTyped] = useState<Record<number, string>>({})
  const names = formulas.map(({ name }, at) => typed[at] ?? (changing ? name : freeName(name, others)))
  const faults = names.map((each, at) => {
    const name = each.trim()
    if (name === '') return 'A column needs a name.'
    const isKept = changing !== undefined && name === formulas[at].name
    const isTaken = others.some((other) => other.name === name) || names.indexOf(each) < at
    return isTaken && !isKept ? 'Another column has this name.' : null
  })
  const isReady = isComplete && faults.every((fault) => fault === null)
  const named = formulas.map(({ formula }, at) => ({ name: names[at].trim(), formula }))

  return (
    <Modal
      title={title}
      wide={wide}
      onClose={closeDialog}
      onSubmit={() => isReady && onDone(named)}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={!isReady}>
            {changing ? 'Save' : formulas.length > 1 ? 'Add columns' : 'Add column'}
          </Button>
        </>
      }
    >
      {children}
      <div className={names.length > 1 ? 'field-pair' : undefined}>
        {(names.length > 1 ? ['First part', 'Second part'] : ['Column name']).map((label, at) => (
          <Field key={label} label={label} fault={faults[at]}>
            {(control) => (
              <input
                {...control}
                className="input"
                value={names[at] ?? ''}
                onChange={({ target }) => setTyped({ ...typed, [at]: target.value })}
              />
            )}
          </Field>
        ))}
      </div>
      <FormulaPreview formulas={isReady ? named : []} columns={others} />
    </Modal>
  )
}
