// A plan's slots as the kernel reads them: records of 32-bit words, linked by byte offsets from the image's start,
// where 0 is none. This file is also compiled as AssemblyScript.

export const SCOPE_ROOT = 0
/** Words with a bit for each collector that has items, and directly after them the array of collectors. */
export const SCOPE_IN_USE = 1
export const SCOPE_COLLECTORS = 2

/** The cell that points straight at the slot's value, or -1. */
export const SLOT_CELL = 0
export const SLOT_FLAGS = 1
/** The first of a chain of collectors. */
export const SLOT_COLLECTOR = 2
/** A hash table of its branches: the offset, and the number of places less one. */
export const SLOT_TABLE = 3
export const SLOT_MASK = 4
/** For a slot that takes every instance: the joined list that they are, or the id of the scope that each starts, or else -1. */
export const SLOT_LIST = 5
export const SLOT_SCOPE = 6
export const SLOT_WORDS = 7

// The flags of slots and collectors.
export const WHOLE_TEXT = 1
export const EXPORTED = 2
export const TRANSFORMS = 4
/** Other slots have the same cell, and the first value stays in it. */
export const SHARES_CELL = 8

/** The address of its first item, and the offset of the word that takes the address of the next. */
export const COLLECTOR_FIRST = 0
export const COLLECTOR_LAST = 1
export const COLLECTOR_CELL = 2
export const COLLECTOR_FLAGS = 3
/** The outermost list that its values are joined from, and the innermost if that is another. */
export const COLLECTOR_OUTER = 4
export const COLLECTOR_INNER = 5
export const COLLECTOR_NEXT = 6
export const COLLECTOR_ID = 7
/** The word of SCOPE_IN_USE that has its bit, and that bit. */
export const COLLECTOR_IN_USE = 8
export const COLLECTOR_BIT = 9
export const COLLECTOR_WORDS = 10

/** The list that this one lies in, in each of whose instances it counts from 0. */
export const LIST_OUTERMOST = 0
/** How many instances there have been during the visit LIST_COUNTS_IN, and the visit to the last of them. */
export const LIST_COUNT = 1
export const LIST_COUNTS_IN = 2
export const LIST_VISIT = 3
export const LIST_WORDS = 4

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
