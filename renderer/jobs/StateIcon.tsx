import { Ban, CircleAlert, CircleCheck, CircleDashed, LoaderCircle, RotateCw, TriangleAlert } from 'lucide-react'
import type { ShownState } from './shown-state'

const STATES = {
  waiting: [CircleDashed, 'muted', 'Waiting'],
  running: [LoaderCircle, 'muted spin', 'Running'],
  retrying: [RotateCw, 'warning', 'Trying again'],
  done: [CircleCheck, 'success', 'Done'],
  'no-rows': [TriangleAlert, 'warning', 'Adds no rows'],
  'some-without-rows': [TriangleAlert, 'warning', 'Done, but not every file adds rows'],
  partial: [TriangleAlert, 'warning', 'Partly done'],
  failed: [CircleAlert, 'danger', 'Failed'],
  cancelled: [Ban, 'muted', 'Cancelled'],
  interrupted: [TriangleAlert, 'warning', 'Interrupted'],
} as const

export function stateLabel(state: ShownState): string {
  return STATES[state][2]
}

export function StateIcon({ state }: { state: ShownState }) {
  const [Icon, className, label] = STATES[state]
  return <Icon className={className} role="img" aria-label={label} />
}
