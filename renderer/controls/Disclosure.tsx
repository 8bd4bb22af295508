import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'

/** Something folded away behind a line that sums it up. */
export function Disclosure({ summary, open, children }: { summary: ReactNode; open?: boolean; children: ReactNode }) {
  return (
    <details className="disclosure" open={open}>
      <summary>
        <ChevronRight className="muted" aria-hidden />
        {summary}
      </summary>
      {children}
    </details>
  )
}
