import { Notification, powerSaveBlocker } from 'electron'
import { currentWindow, ICON, showWindow } from '../window/window'

/** Work that writes files. */
export type Activity = 'export' | 'jobs'

/** From 0 to 1, for each that is under way. */
const fractions = new Map<Activity, number>()
let blocker: number | null = null
// A notification that is collected as garbage no longer reports a click.
let notification: Notification | undefined

export function isUnderWay(activity: Activity): boolean {
  return fractions.has(activity)
}

/** Shows progress on the taskbar, and keeps the computer awake. Null ends it. */
export function setProgress(activity: Activity, fraction: number | null): void {
  if (fraction === null) fractions.delete(activity)
  else fractions.set(activity, fraction)
  currentWindow()?.setProgressBar(fractions.size > 0 ? Math.min(...fractions.values()) : -1)
  if (fractions.size > 0) blocker ??= powerSaveBlocker.start('prevent-app-suspension')
  else if (blocker !== null) {
    powerSaveBlocker.stop(blocker)
    blocker = null
  }
}

export function notify(title: string, body: string): void {
  if (!Notification.isSupported()) return
  notification = new Notification({ title, body, icon: ICON })
  notification.on('click', showWindow)
  notification.show()
}
