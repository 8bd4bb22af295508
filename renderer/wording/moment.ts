const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

/** In the system's locale, which knows the order of day and month and the clock that the user reads. */
export function moment(millisecondsSince1970: number): string {
  return DATE_AND_TIME.format(millisecondsSince1970)
}
