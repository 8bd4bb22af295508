import type { ReactNode } from 'react'
import { Dialog, DialogTrigger, Popover } from 'react-aria-components'

const TOOLBAR_CLEARANCE = 54

interface Props {
  label: string
  /** The button that opens it. */
  trigger: ReactNode
  wide?: boolean
  /** Opens it beside the button, where it has the whole height under the toolbar. */
  beside?: boolean
  /** Lines it up with the button's left edge, and not its right. */
  atStart?: boolean
  children: ReactNode
}

/** A few settings in a panel under their button, with the preview in sight behind. */
export function Flyout({ label, trigger, wide, beside, atStart, children }: Props) {
  return (
    <DialogTrigger>
      {trigger}
      <Popover
        className="popover"
        placement={beside ? 'end top' : atStart ? 'bottom start' : 'bottom end'}
        containerPadding={beside ? TOOLBAR_CLEARANCE : undefined}
        offset={6}
      >
        <Dialog aria-label={label} className={wide ? 'flyout stack wide' : 'flyout stack'}>
          {children}
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}
