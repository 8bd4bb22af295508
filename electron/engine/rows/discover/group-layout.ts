// What the kernel is told of each path when it groups records. This file is also compiled as AssemblyScript.

/** Its values name columns. */
export const IS_KEY = 1
/** It is no field: see `Role.isSkipped`. */
export const IS_SKIPPED = 2
/** It is skipped, and may be or hold a record of the table that it lies in. */
export const IS_NESTED = 4
