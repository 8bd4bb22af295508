// What the writers and their parts in the kernel must agree on. This file is also compiled as AssemblyScript.

// A cell in a list starts with two words: its length, and its column above these flags. A length of 0 ends a row.
export const CELL_HEAD_BYTES = 8
export const IS_MISFIT = 1
export const IS_FAR = 2
export const COLUMN_SHIFT = 2
/** No heap reaches this far: see `CellListRoom`. */
export const FAR_ADDRESS = 0x80000000
/** A longer value is escaped, or brought near, in slices. */
export const VALUE_SLICE = 16_384

// The kinds of column.
export const TEXT_COLUMN = 0
export const NUMBER_COLUMN = 1
/** Dates in ISO 8601. To JSON Lines, any dates. */
export const DATE_COLUMN = 2
/** Dates in a pattern that only JavaScript reads. */
export const PATTERN_COLUMN = 3
/** The ids that SQLite orders a table's rows by. */
export const ROWID_COLUMN = 4

/** An entry in a table of escapes: up to seven bytes, and in the last byte their number. */
export const ESCAPE_BYTES = 8

// The words of a sheet that is being written.
/** The address of its next byte. */
export const SHEET_OUT = 0
/** How many rows have been begun. */
export const SHEET_ROW = 1
export const SHEET_ROW_IS_OPEN = 2
export const SHEET_WORDS = 3
export const MOST_SHEET_ROWS = 1_048_576
export const MOST_CELL_CHARACTERS = 32_767
export const WIDEST_COLUMN = 60
/** How many kinds of number and date the kernel keeps a style for. */
export const STYLE_KEYS = 6000

// The words for each of a sheet's columns.
export const COLUMN_KIND = 0
/** That of its widest cell so far. */
export const COLUMN_WIDTH = 1
export const COLUMN_WORDS = 2

// The fixed texts of a sheet, in order. After them comes `<c r="A` and so on for each column.
export const ROW_START = 0
export const ROW_START_END = 1
export const ROW_END = 2
export const TEXT_START = 3
export const SPACED_TEXT_START = 4
export const TEXT_END = 5
export const STYLE_START = 6
export const VALUE_START = 7
export const VALUE_END = 8
export const CELL_STARTS = 9

// The words of an SQLite table that is being written.
/** Two words: the last row's id, as a 64-bit integer. */
export const TABLE_ROWID = 0
export const TABLE_WIDTH = 2
/** The address of two words for each column: its kind, and its place among the indexed ones from 1, or 0. */
export const TABLE_COLUMNS = 3
/** The address of the leaf page at hand. */
export const TABLE_LEAF = 4
/** Where the next row's id and indexed values go, as 64-bit floats. */
export const TABLE_KEYS = 5
export const TABLE_KEY_COUNT = 6
/** Where the number of the first overflow page goes. */
export const TABLE_OVERFLOW = 7
export const TABLE_WORDS = 8
export const PAGE_BYTES = 16_384
/** Stands for NULL among indexed values, which are ids. It sorts first, as NULL does. */
export const NULL_KEY = -1

// Why `fillLeaf` returned.
export const LIST_DONE = 0
export const LEAF_FULL = 1
export const ROW_OVERFLOWS = 2
export const ID_OUT_OF_ORDER = 3

// SQLite's serial types.
export const INTEGER_TYPE = 6
export const REAL_TYPE = 7

// What the kernel finds in a batch of a typed Parquet column.
export const NOT_PLAIN = -1
export const HAS_TIME = 1
export const IS_ZONED = 2
export const IS_LOCAL = 4
/** Finer than a microsecond. */
export const IS_FINE = 8
export const IS_FAR_TIME = 16
/** Nanoseconds in 64 bits reach about 292 years each way from 1970. This is in seconds. */
export const NANOSECONDS_REACH = 9.2e9
