// The kinds of value, in the order that a sort puts them in whichever its direction. This file is also compiled as AssemblyScript.

export const NUMBER = 0
export const DATE = 1
export const TEXT = 2
export const EMPTY = 3
