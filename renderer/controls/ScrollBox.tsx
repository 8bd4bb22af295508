import type { ReactNode } from 'react'

/** Text that may scroll, and so must be able to take the focus for the arrow keys to reach all of it. */
export function ScrollBox({ label, className, children }: { label: string; className: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
    <section aria-label={label} tabIndex={0} className={`scroll-box ${className}`}>
      {children}
    </section>
  )
}
