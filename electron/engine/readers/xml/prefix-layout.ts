// How a model spells a renamed prefix. This file is also compiled as AssemblyScript.

/** A byte that no name has. The prefix's number follows it, counted from MODEL_FIRST. */
export const MODEL_MARK = 1
export const MODEL_FIRST = 0x41
export const MOST_RENAMED = 58
