import { useEffect, useState } from 'react'
import type { Problem } from '../../shared/errors'
import type { Answer, Payload, Result } from '../../shared/ipc'
import type { ScanKind } from '../../shared/scans'
import { useSession } from '../session/session-store'

/** Typing and dragging change the question many times a second. */
const PAUSE_MS = 150

export interface Scan<Kind extends ScanKind> {
  /** `waiting` is for the file to be read, or for a question. */
  state: 'waiting' | 'running' | 'done' | 'cancelled' | 'failed'
  answer: Answer<`session:${Kind}`> | null
  fraction: number
  found: number
  problem: Problem | null
}

const BLANK = { answer: null, fraction: 0, found: 0, problem: null }
let tickets = 0

export function cancelScan(kind: ScanKind): void {
  void window.rowan.invoke('session:cancel-scan', { kind })
}

/** Asks about the whole table once it is ready, and again when it or the question changes. A new `attempt` asks anew. */
export function useScan<Kind extends ScanKind>(
  kind: Kind,
  request: Omit<Payload<`session:${Kind}`>[0], 'ticket'> | null,
  attempt = 0,
): Scan<Kind> {
  const version = useSession(({ view, settled, problem }) =>
    view?.phase === 'ready' && settled && !problem ? view.version : null,
  )
  const question = request && version !== null ? JSON.stringify([version, request, attempt]) : null
  const [latest, setLatest] = useState<{ question: string; scan: Scan<Kind> } | null>(null)

  // `question` stands for `request`, which is new in every render.
  useEffect(() => {
    if (question === null) return
    const ticket = ++tickets
    let wanted = true
    let scan: Scan<Kind> = { ...BLANK, state: 'running' }
    function update(change: Partial<Scan<Kind>>): void {
      scan = { ...scan, ...change }
      if (wanted && question) setLatest({ question, scan })
    }
    const stopListening = window.rowan.on('session:scan', ({ progress: { fraction, found, ...of } }) => {
      if (of.ticket === ticket) update({ fraction, found })
    })
    const timer = setTimeout(async () => {
      const payload = [{ ...request, ticket }] as Payload<`session:${Kind}`>
      const result: Result<Scan<Kind>['answer']> = await window.rowan.invoke(`session:${kind}`, ...payload)
      if (result.ok) update({ state: 'done', answer: result.value })
      else update({ state: result.problem.kind === 'cancelled' ? 'cancelled' : 'failed', problem: result.problem })
    }, PAUSE_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
      stopListening()
      if (scan.state === 'running') cancelScan(kind)
      setLatest(null)
    }
  }, [kind, question])

  return latest?.question === question ? latest.scan : { ...BLANK, state: question ? 'running' : 'waiting' }
}
