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
/** With `NUMBER_FORM`: it has a decimal point. */
export const POINT_FORM = 32
/** `-12,50` or `1.234,50`, with at most 15 digits. Not `1,234`, whose comma may part the thousands. */
export const COMMA_FORM = 64
/** `12,5`, which may as well be a list of two numbers. */
export const SHORT_COMMA_FORM = 128
/** With `NUMBER_FORM`: it must be rewritten to be plain, as `+12.50`, `-0012.50`, `.5` and `1.5E3` must. */
export const LOOSE_FORM = 256
