import { CircleAlert, Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

const ICONS = { info: Info, warning: TriangleAlert, danger: CircleAlert }

interface Props {
  tone: keyof typeof ICONS
  actions?: ReactNode
  children: ReactNode
}

export function Banner({ tone, actions, children }: Props) {
  const Icon = ICONS[tone]
  return (
    <div className={`banner tone-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <p className="grow selectable">{children}</p>
      <div className="row wrap">{actions}</div>
    </div>
  )
}
