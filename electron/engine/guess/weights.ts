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

/** When a file is read in another way: as a log, with the XML in its values opened, or with lists paired by position. */
export const REWRITES = {
  /** Of a log's records, the share that must have a prefix, and the share that may have text after them. */
  leastPrefixed: 0.8,
  mostFollowed: 0.2,
  /** The prefix of a lone record must be this long to be more than stray bytes. */
  shortestLonePrefix: 8,
  /** The share of a field's examples that must start with a tag, and the share of its values that may be damaged. */
  leastMarkup: 0.5,
  mostDamaged: 0.5,
  /** With this share of HTML's tag names, or of elements in running text, markup is prose. */
  proseNames: 0.5,
  proseMixed: 0.1,
  /** Documents in the records of a list that add more fields than this would flood its table. */
  mostOpenedFields: 200,
  /** The share of parents, rows or names that may be without their match. */
  mostUneven: 0.25,
  /** The share of a list's members that must have a value. */
  leastFilled: 0.8,
  /** Shorter lists are equally long by chance, unless they take turns or their length varies from parent to parent. */
  shortestList: 4,
  shortestAlternating: 3,
  leastVaryingParents: 5,
  /** The share of the members of all a parent's lists that must be in those that are paired. */
  leastPairedShare: 0.6,
  /** The share of parents in which lists must take turns, for that to count. */
  leastAlternating: 0.8,
  /** How far below the element that holds the lists a further list may lie. */
  deepestList: 4,
  /** Of values that serve as names, the share with a letter, and how many different ones there may be. */
  leastWordy: 0.9,
  mostNames: 200,
  /** Names that are not called so must each occur this often, on average. */
  leastRecurrence: 3,
  /** Headings that are not called so must be this many, over this many rows of what are called cells. */
  leastUncalledHeadings: 3,
  leastUncalledRows: 3,
}
