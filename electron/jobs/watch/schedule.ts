import { setTimeout as sleep } from 'node:timers/promises'
import { Cron } from 'croner'
import { usageError } from '../../../shared/errors'

/** A timer stands still while the computer sleeps, so a long wait goes by the clock. */
const LONGEST_NAP_MS = 10_000

/** The next time that a cron expression names, in the computer's time zone. */
export function nextRunAt(expression: string): number {
  const refuse = (reason: string) =>
    usageError(
      `"${expression}" is not a schedule: ${reason}. Give minute, hour, day, month and weekday, as in "30 6 * * 1-5".`,
    )
  // Croner would take text with a colon for a single date.
  if (expression.includes(':')) throw refuse('it has a colon')
  let next: Date | null
  try {
    next = new Cron(expression.trim()).nextRun()
  } catch (error) {
    throw refuse((error as Error).message.replace(/^Cron\w*: |\.$/g, ''))
  }
  if (!next) throw refuse('that time never comes')
  return next.getTime()
}

export async function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  while (Date.now() < time) await sleep(Math.min(time - Date.now(), LONGEST_NAP_MS), undefined, { signal })
}
