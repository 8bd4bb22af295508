import type { Answer, Channel, Payload } from '../../shared/ipc'
import { showProblem } from '../messages/message-store'

/** Asks the main process. A failure is shown to the user, and gives null. */
export async function ask<C extends Channel>(channel: C, ...payload: Payload<C>): Promise<{ value: Answer<C> } | null> {
  const result = await window.rowan.invoke(channel, ...payload)
  if (result.ok) return result
  showProblem(result.problem)
  return null
}
