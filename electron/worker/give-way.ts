import { constants, getPriority, setPriority } from 'node:os'

const { PRIORITY_BELOW_NORMAL, PRIORITY_LOW } = constants.priority

let hasGivenWay = false

/**
 * With every core busy, the window must come first. Only on Linux can this lower just the calling thread, and those that
 * it starts; the other systems favour the window in front by themselves. It cannot be taken back.
 */
export function giveWayToWindow(): void {
  if (process.platform !== 'linux' || hasGivenWay) return
  hasGivenWay = true
  setPriority(Math.min(getPriority() + PRIORITY_BELOW_NORMAL, PRIORITY_LOW))
}
