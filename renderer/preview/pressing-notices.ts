import type { Notice } from '../../shared/notices'
import { count } from '../../shared/wording'

/** These mean that rows the user expects may not be in the table, or not as the user expects them. */
const PRESSING = [
  'no-rows',
  'not-comparable',
  'delimiter-doubt',
  'title-rows',
  'no-header',
  'header-doubt',
  'long-rows',
  'not-restored',
]

/** A line for each kind of notice that is too important for the status bar alone. */
export function pressingNotices(notices: Notice[]): string[] {
  return PRESSING.flatMap((kind) => {
    const [first, ...others] = notices.filter(({ code }) => code === kind)
    if (!first) return []
    const { file, message } = first
    const named = kind === 'no-rows' && file && !message.includes(file) ? `${file}: ${message}` : message
    return others.length === 0
      ? named
      : `${named} There ${others.length === 1 ? 'is' : 'are'} ${count(others.length, 'more notice')} like this.`
  })
}
