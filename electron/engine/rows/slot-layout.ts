// A plan's slots as the kernel reads them: records of 32-bit words, linked by byte offsets from the image's start,
// where 0 is none. This file is also compiled as AssemblyScript.

/** The cell that points straight at the slot's value, or -1. */
export const SLOT_CELL = 0
export const SLOT_FLAGS = 1
/** Names the slot in events. */
export const SLOT_ID = 2
/** A hash table of its branches: the offset, and the number of places less one. */
export const SLOT_TABLE = 3
export const SLOT_MASK = 4
export const SLOT_WORDS = 5

export const WHOLE_TEXT = 1
export const EXPORTED = 2
export const COLLECTS = 4
export const JOINS = 8
export const STARTS_SCOPE = 16
/** Other slots have the same cell, and the first value stays in it. */
export const SHARES_CELL = 32

/** What its table knows it by: a name's number, or the hash of a key's bytes. */
export const BRANCH_HASH = 0
/** The visit to the parent in which BRANCH_COUNT children have taken it. */
export const BRANCH_VISIT = 1
export const BRANCH_COUNT = 2
/** An array of slots, and its length. */
export const BRANCH_POSITIONS = 3
export const BRANCH_LENGTH = 4
export const BRANCH_ALL = 5
/** The first of a chain of keyed choices. */
export const BRANCH_KEYED = 6
export const BRANCH_KEY = 7
export const BRANCH_KEY_LENGTH = 8
export const BRANCH_WORDS = 9

export const KEYED_NAME = 0
export const KEYED_TABLE = 1
export const KEYED_MASK = 2
export const KEYED_NEXT = 3
export const KEYED_WORDS = 4

// What the kernel leaves to `cell-filler.ts`. An event is two words: its kind plus four times a slot's id, and an entry.
export const COLLECT_EVENT = 0
export const JOIN_EVENT = 1
export const SCOPE_EVENT = 2
export const MIXED_EVENT = 3
