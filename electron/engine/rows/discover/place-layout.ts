// The search for columns builds a tree of places such as `line[2]/tax[@type='CA']`, as an array of records of 32-bit
// words in which an owner comes before what it owns. This file is also compiled as AssemblyScript.

/** The kind, and the flags below. */
export const FLAGS = 0
/** The offset in bytes of its owner. */
export const OWNER = 1
/** What its owner knows it by: a name's number, or the hash of a key. The kernel reads it and OWNER as one. */
export const HASH = 2
export const SAME_BUCKET = 3

// The instances that it stands for, in the visit to their parent: the position of the last, and its place, or 0 for none.
export const VISIT = 4
export const POSITION = 5
export const CURSOR = 6
/** The most instances in one parent. */
export const MOST = 7

/** The last row that was counted, so that a joined cell counts once. */
export const PRESENT_IN = 8
export const FILLED_IN = 9
// As in `ColumnStatistics`. FIRST and SAMPLE are numbers of entries.
export const PRESENT = 10
export const FILLED = 11
export const FORMS = 12
export const FIRST = 13
export const SAMPLE = 14
export const NEXT_POSITION = 15

// From its rule, which the host knows by the number RULE.
export const RULE = 16
export const KEY_NAME = 17
export const MOST_KEYS = 18
export const MOST_POSITIONS = 19

export const KEY_COUNT = 20
export const KEY_START = 21
export const KEY_END = 22
// Filled in when the search is over.
export const SAMPLE_START = 23
export const SAMPLE_END = 24
export const NAME = 25
export const PLACE_WORDS = 26

/** A record or a parent itself. */
export const ROOT = 0
/** The children of one name. It is also the place of the first of them, unless they are keyed. */
export const BY_NAME = 1
/** Those of them with one key, and the place of the first. */
export const BY_KEY = 2
/** The place of the instance after its owner's. */
export const BY_POSITION = 3
export const KIND_MASK = 3

export const IS_KEYED = 4
export const IS_NUMBERED = 8
/** Instances past the first are dropped, which is no overflow. */
export const KEEPS_FIRST = 16
/** Each instance is a row, or several. */
export const GIVES_ROWS = 32
/** A list inside it gives more rows of the same table. */
export const EXPANDS = 64
export const IS_PROSE = 128
export const IS_PASSED_OVER = 256
/** Records lie in each other, so the first one that is seen to have a field may not have it first in the file. */
export const NESTS = 512
export const TOO_MANY_KEYS = 1024
export const TOO_MANY_POSITIONS = 2048
