import { ChevronRight, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Menu, MenuItem, MenuTrigger, Popover, type PopoverProps, SubmenuTrigger } from 'react-aria-components'

interface MenuButtonProps {
  /** The button that opens it, and whose name it takes. */
  trigger: ReactNode
  placement?: PopoverProps['placement']
  children: ReactNode
}

export function MenuButton({ trigger, placement = 'bottom end', children }: MenuButtonProps) {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="popover" placement={placement} offset={6}>
        <Menu className="menu">{children}</Menu>
      </Popover>
    </MenuTrigger>
  )
}

interface ItemProps {
  label: string
  note?: string
  icon?: LucideIcon
  isDisabled?: boolean
  onAction(): void
}

export function Item({ label, note, icon: Icon, ...props }: ItemProps) {
  return (
    <MenuItem {...props} className="menu-item" textValue={label}>
      {Icon ? <Icon aria-hidden /> : <span className="lucide" />}
      <span className="grow clip">{label}</span>
      {note && <span className="muted small">{note}</span>}
    </MenuItem>
  )
}

interface SubmenuProps extends Pick<ItemProps, 'label' | 'icon'> {
  /** For a menu that no button opened, and that must be told to close. */
  onClose?(): void
  children: ReactNode
}

export function Submenu({ label, icon: Icon, onClose, children }: SubmenuProps) {
  return (
    <SubmenuTrigger>
      <MenuItem className="menu-item" textValue={label}>
        {Icon ? <Icon aria-hidden /> : <span className="lucide" />}
        <span className="grow clip">{label}</span>
        <ChevronRight aria-hidden />
      </MenuItem>
      <Popover className="popover" offset={2} crossOffset={-6}>
        <Menu className="menu" onAction={onClose}>
          {children}
        </Menu>
      </Popover>
    </SubmenuTrigger>
  )
}
