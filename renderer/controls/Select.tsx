import { ChevronDown } from 'lucide-react'
import type { ComponentProps } from 'react'

interface Props<T extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: T
  options: readonly (readonly [value: T, label: string])[]
  onChange(value: T): void
}

/** A value that is none of the options, as a preset may hold, is listed as it is. */
export function Select<T extends string>({ value, options, onChange, className = '', ...props }: Props<T>) {
  const listed = options.some(([option]) => option === value) ? options : [...options, [value, value] as const]
  return (
    <span className={`select ${className}`}>
      <select {...props} value={value} onChange={(event) => onChange(listed[event.target.selectedIndex][0])}>
        {listed.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </span>
  )
}
