import { Ban, CircleAlert, CircleCheck, CircleDashed, LoaderCircle, RotateCw, TriangleAlert } from 'lucide-react'
import type { Job, JobFile } from '../../shared/jobs'

const STATES = {
  waiting: [CircleDashed, 'muted', 'Waiting'],
  running: [LoaderCircle, 'muted spin', 'Running'],
  retrying: [RotateCw, 'warning', 'Trying again'],
  done: [CircleCheck, 'success', 'Done'],
  partial: [TriangleAlert, 'warning', 'Partly done'],
  failed: [CircleAlert, 'danger', 'Failed'],
  cancelled: [Ban, 'muted', 'Cancelled'],
  interrupted: [TriangleAlert, 'warning', 'Interrupted'],
} as const

type State = Job['state'] | JobFile['state']

export function stateLabel(state: State): string {
  return STATES[state][2]
}

export function StateIcon({ state }: { state: State }) {
  const [Icon, className, label] = STATES[state]
  return <Icon className={className} role="img" aria-label={label} />
}
