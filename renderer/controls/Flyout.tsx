import type { ReactNode } from 'react'
import { Dialog, DialogTrigger, Popover, type PopoverProps } from 'react-aria-components'

interface Props {
  label: string
  /** The button that opens it. */
  trigger: ReactNode
  placement?: PopoverProps['placement']
  children: ReactNode | ((flyout: { close(): void }) => ReactNode)
}

/** A few settings in a panel under their button, with the preview in sight behind. */
export function Flyout({ label, trigger, placement = 'bottom start', children }: Props) {
  return (
    <DialogTrigger>
      {trigger}
      <Popover className="popover" placement={placement} offset={6}>
        <Dialog aria-label={label} className="flyout stack">
          {children}
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}
