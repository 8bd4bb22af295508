import { X } from 'lucide-react'
import type { FormEvent, ReactNode } from 'react'
import { Modal as AriaModal, Dialog, Heading, ModalOverlay } from 'react-aria-components'
import { Button } from './Button'

interface Props {
  title: ReactNode
  /** Without it the dialog stays until one of its own buttons ends it. */
  onClose?(): void
  /** Makes the dialog a form, which Enter or a button of type `submit` sends. */
  onSubmit?(): void
  wide?: boolean
  alert?: boolean
  actions?: ReactNode
  children: ReactNode
}

export function Modal({ title, onClose, onSubmit, wide, alert, actions, children }: Props) {
  function submit(event: FormEvent) {
    event.preventDefault()
    onSubmit?.()
  }

  return (
    <ModalOverlay className="backdrop" isOpen isDismissable={Boolean(onClose)} onOpenChange={() => onClose?.()}>
      <AriaModal className={wide ? 'modal wide' : 'modal'}>
        <Dialog role={alert ? 'alertdialog' : 'dialog'}>
          <form onSubmit={submit}>
            <div className="modal-head">
              <Heading slot="title" className="row grow">
                {title}
              </Heading>
              {onClose && <Button look="quiet" className="icon" icon={X} aria-label="Close" onPress={onClose} />}
            </div>
            <div className="modal-body stack">{children}</div>
            {actions && <div className="modal-actions">{actions}</div>}
          </form>
        </Dialog>
      </AriaModal>
    </ModalOverlay>
  )
}
