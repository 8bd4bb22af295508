import { ProgressBar as AriaProgressBar } from 'react-aria-components'

export function ProgressBar({ label, fraction }: { label: string; fraction: number }) {
  return (
    <AriaProgressBar className="progress" aria-label={label} value={fraction} maxValue={1}>
      <div style={{ width: `${100 * fraction}%` }} />
    </AriaProgressBar>
  )
}
