// The forms that the values of a typed column have, as bits. This file is also compiled as AssemblyScript.

export const PLAIN_NUMBERS = 1
/** ISO dates that every server reads: a day alone, with a time, and with an offset too. */
export const DAYS = 2
export const TIMES = 4
export const ZONED_TIMES = 8
export const OTHER_FORMS = 16
