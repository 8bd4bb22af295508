import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button as AriaButton, type ButtonProps, Tooltip, TooltipTrigger } from 'react-aria-components'

interface Props extends Omit<ButtonProps, 'className' | 'children'> {
  look?: 'plain' | 'primary' | 'quiet' | 'link'
  icon?: LucideIcon
  className?: string
  children?: ReactNode
}

export function Button({ look = 'plain', icon: Icon, className = '', children, ...props }: Props) {
  return (
    <AriaButton {...props} className={`button ${look} ${className}`}>
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  )
}

/** Says more about the button inside it, on hover and on focus. */
export function Tip({ text, children }: { text: string; children: ReactNode }) {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      {children}
      <Tooltip className="tooltip" offset={6}>
        {text}
      </Tooltip>
    </TooltipTrigger>
  )
}

export function IconButton({ label, ...props }: Props & { icon: LucideIcon; label: string }) {
  return (
    <Tip text={label}>
      <Button look="quiet" className="icon" aria-label={label} {...props} />
    </Tip>
  )
}
