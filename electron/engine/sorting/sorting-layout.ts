// What the kernel and the code around it both know of sorting. This file is also compiled as AssemblyScript.
//
// A packed row is bytes that can be moved about and spilled to disk:
//
//   size, row, key     three 32-bit words: its bytes, its number before the sort, and where its key starts
//   misfits            their count, then for each the cell and a text
//   cells              a text for each, and then for those that only the sort reads
//   key                see `assembly/sort-key.ts`; a row that has found its place goes without
//
// A text is its length and its UTF-8. Counts and lengths take one byte, or `LONG` and a word.

export const ROW = 4
export const KEY = 8
export const HEAD = 12
export const LONG = 255
/** The most that a count or length takes. */
export const COUNT_BYTES = 5

/** A row with more bytes than this is set aside while its run is merged: see `long-rows.ts`. */
export const LONG_ROW = 32 << 10
/** Merged rows are handed on in chunks of about this size. */
export const CHUNK_BYTES = 1 << 20

/** A column that is sorted by is described by two words: its cell, and these flags. */
export const DESCENDING = 1
export const READS_NUMBERS = 2
export const READS_ISO = 4

/** The characters that have ranks: see `character-ranks.ts`. */
export const RANKED = 0x800
export const FIRST_HAN = 0x4e00
export const HAN_COUNT = 20902

/** The words of a run that is being merged: the addresses of its next row and of the end of what has been read. */
export const CURSOR_AT = 0
export const CURSOR_END = 1
/** What its rows' numbers count from. */
export const CURSOR_BASE = 2
/** The address of the next row's key, or 0 once the run has ended. */
export const CURSOR_KEY = 3
export const CURSOR = 4
