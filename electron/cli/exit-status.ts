import type { Problem } from '../../shared/errors'

export const EXIT = { done: 0, failed: 1, badUsage: 2 } as const

export function exitStatusOf({ kind }: Problem): number {
  return kind === 'usage' ? EXIT.badUsage : EXIT.failed
}
