// The forms that a value can have, as bits. This file is also compiled as AssemblyScript.

export const TEXT_FORM = 1
/** `-12.50`: no sign but minus, no leading zero, no grouping, and at most 15 digits, which is all that Excel keeps. */
export const NUMBER_FORM = 2
/** A real date such as `2024-12-31`, perhaps with `T` and a time. */
export const DATE_FORM = 4
/** It starts as a date does, but only the full reader of dates can tell whether it is one. */
export const UNCHECKED_DATE_FORM = 8
/** White space alone, which says nothing of a column's type. */
export const BLANK_FORM = 16
