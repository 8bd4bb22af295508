interface Props {
  label: string
  hint?: string
  checked: boolean
  onChange(checked: boolean): void
}

export function Checkbox({ label, hint, checked, onChange }: Props) {
  return (
    <label className="choice">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label}
        {hint && <span className="hint">{hint}</span>}
      </span>
    </label>
  )
}
