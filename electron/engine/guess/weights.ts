// Every number that the guesses depend on. `npm run guess` shows what a change does to the labelled files.

/** Which lists are tables of their own, and which stay columns of the table around them. */
export const TABLES = {
  /** Entries with this many fields are a table, however few they are. */
  richFields: 4,
  /** So are this many entries with `plainFields` each. */
  plainCount: 3,
  plainFields: 3,
  /** Entries in an average parent that make a list long, and the same for bare values, which fit in one cell. */
  longList: 10,
  longBareList: 50,
  /** No cell or row has room for this many entries. */
  hugeList: 1000,
  /** More numbered columns than this are a flood, and likewise for columns that are named by a key. */
  mostNumberedColumns: 16,
  mostKeyedColumns: 120,
  /** A keyed element with more fields than this is a record that happens to have a type. */
  mostKeyedFields: 7,
  /** How many unlike lists of one name an element is compared with, which bounds the work. */
  mostNamesakes: 4,
}
