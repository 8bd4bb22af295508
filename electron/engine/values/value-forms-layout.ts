// The forms that a value can have, as bits. This file is also compiled as AssemblyScript.

export const TEXT_FORM = 1
/** `-12.50`: no sign but minus, no leading zero, no grouping, and at most 15 digits, which is all that Excel keeps. */
export const NUMBER_FORM = 2
/** `2024-12-31`, perhaps with `T` and a time. */
export const DATE_FORM = 4
