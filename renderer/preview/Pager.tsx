import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { IconButton } from '../controls/Button'
import { goTo } from '../grid/grid-store'

interface Props {
  what: 'row' | 'rows'
  from: number
  step: number
  rowCount: number
  children: ReactNode
}

export function Pager({ what, from, step, rowCount, children }: Props) {
  return (
    <div className="pager">
      <span className="grow clip muted">{children}</span>
      <IconButton
        icon={ChevronLeft}
        label={`Previous ${what}`}
        isDisabled={from === 0}
        onPress={() => goTo({ row: from - step })}
      />
      <IconButton
        icon={ChevronRight}
        label={`Next ${what}`}
        isDisabled={from + step >= rowCount}
        onPress={() => goTo({ row: from + step })}
      />
    </div>
  )
}
