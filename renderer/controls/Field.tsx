import { type ReactNode, useId } from 'react'

interface Props {
  label: string
  hint?: ReactNode
  fault?: string | null
  /** Takes the attributes that tie a control to the label and the note under it. */
  children(control: { id: string; 'aria-describedby'?: string; 'aria-invalid': boolean }): ReactNode
}

export function Field({ label, hint, fault, children }: Props) {
  const id = useId()
  const note = fault || hint
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': note ? `${id}-note` : undefined, 'aria-invalid': Boolean(fault) })}
      {note && (
        <span id={`${id}-note`} className={fault ? 'hint danger' : 'hint'} role={fault ? 'alert' : undefined}>
          {note}
        </span>
      )}
    </div>
  )
}
