// Every number that the guesses depend on. `npm run guess` shows what a change does to the labelled files.

/** What each feature in `features/` adds to a candidate's score. `npm run guess -- --fit` writes these. */
export const WEIGHTS = {
  outshone: -0.7,
  afterNarrower: 0.86,
  envelope: -1.47,
  inGroupName: 1.51,
  loneSmall: -0.35,
  inHeaderName: -2.65,
  mostOfFile: 0.96,
  largestList: 2.06,
  manyEntries: 0.64,
  fields: 1.45,
  manyFields: 1.5,
  ownFields: 0.77,
  flat: 0.29,
  id: 0.32,
  amount: 0.79,
  money: 1.03,
  quantity: 0.81,
  blob: -1.25,
  translations: -0.51,
  totalStated: 1.58,
  innerPairs: -0.99,
  fewKinds: -0.44,
  narrowMost: 0.78,
  entryName: 1.59,
  factName: 1.52,
  detailName: -0.8,
  cellName: -1.53,
  inAsideName: -0.77,
  lookedUp: -1.12,
  lookingUp: 1.7,
  inRichParent: -0.28,
  loneEarly: -1.3,
  amongLists: -1.26,
  documentFields: 1.19,
  documentValues: 0.47,
  documentId: 0.35,
  documentLists: 1.07,
  documentDate: 0.79,
  documentMoney: 0.34,
  holdsEntriesName: -0.42,
  holdsTable: -1.01,
  loneOnly: 0.64,
  loneInListName: 0.7,
  loneLast: 0.62,
  loneDate: 0.97,
  loneAmongParts: -1.26,
  loneLeavesOut: -0.99,
  loneFactName: 0.96,
  loneThingName: 0.63,
  loneGroupName: -1.25,
  mergedDocument: 0.96,
  mergedEntries: 1.83,
  step: -1.87,
  stepFewValues: -1.66,
  stepContent: 1.4,
  stepInEach: -0.67,
  stepLoneFactName: 0.17,
  outerInListName: -0.22,
  outerListName: 0.91,
  stepOutshone: -1.8,
  outerElements: -1.15,
  outerLists: -1.07,
  outerMoney: -1.13,
  outerFew: 0.54,
  outerFactName: -1.46,
  outerThingName: -1.01,
  outerGroupName: 1.51,
  stepPerOuter: 0.68,
  stepManyPerOuter: 1.5,
  stepFields: 1.07,
  stepManyFields: 0.47,
  stepLoneLine: 0.79,
  stepParts: 0.29,
  stepId: 0.82,
  stepOnlyAmount: 0.79,
  stepPostings: 2.67,
  stepReadings: 2.33,
  stepKinds: -0.84,
  stepTranslations: -0.86,
  stepCellName: -1.64,
  stepAmount: 1.24,
  stepSeries: 1.23,
  stepNumbers: -1.07,
  stepCounted: 1.1,
  stepNamesake: 1.99,
  stepEntryName: 0.74,
  stepFactName: 1.4,
  stepDetailName: -1.04,
  stepHolderName: -0.63,
  stepOnly: 1.07,
}

/** The bounds between which a measure counts for a feature, and other limits of the features. */
export const SCALES = {
  /** The content of the file or of the outer entry, as a multiple of the candidate's. */
  outerTimes: [1, 100],
  fileTimes: [2, 20],
  fewFields: [1, 6],
  manyFields: [6, 30],
  ownValues: [1, 12],
  documentFields: [1, 150],
  /** The own fields of what lies around a candidate, as a multiple of the candidate's. */
  richerAround: [1, 10],
  fieldsLeftOut: [20, 100],
  /** By how many times the totals of merged files may differ. */
  totalsDiffer: 2,
  /** In single values. */
  smallFile: 50,
  manyEntries: [6, 300],
  longTable: [8, 100],
  perOuter: [1, 8],
  manyPerOuter: [8, 120],
  manyValues: [50, 1000],
  fewParts: [1, 6],
  /** Up to this many fields, an entry is narrow, and an entry around a list is bare. */
  narrow: 3.5,
  bareOuter: 2.5,
  widestReading: 10,
  /** With this many fields, a `property` or a `contact` is no detail. */
  widestDetail: 20,
  /** The share of an id's values that must differ. */
  leastDistinct: 0.9,
  /** In each file. */
  fewRows: 3,
  shortList: 10,
  fewPairs: 8,
  /** The share of a file or an entry that makes a list inside it its core. */
  core: 0.6,
  nearlyAll: 0.92,
  /** In fields, and as a multiple of the fields of the lists before it. */
  rich: 6,
  richer: 1.5,
  /** The share of an envelope that its content is. */
  wrapped: 0.7,
  /** This many merged files, each with this many values directly in its root, make a table by themselves. */
  manyFiles: 4,
  documentValues: 3,
} as const

/** These bound the work on a very wide file. */
export const SEARCH = {
  /** Of the lists, and again of the elements that occur once. */
  mostCandidates: 60,
  mostListsCompared: 12,
}

export const WEIGHING = {
  /** What an empty element counts for, where a value counts for 1. */
  emptyElement: 0.25,
  /** A value counts once more for each so many bytes, up to the longest. */
  bytesPerValue: 50,
  longestValue: 200,
}

/** How much a value of each form tells a reader. */
export const WORTH = { phrases: 1.3, dates: 1, words: 0.8, decimals: 0.7, integers: 0.4, opaque: 0.25, flags: 0.2 }

/** Which lists are the fields of something else. Widths are numbers of fields. */
export const FORMS = {
  /** Fewer numbers than this, each under a number, may be the boxes of a form. */
  leastSeries: 12,
  widestPair: 6,
  widestBareCell: 2,
  /** Of a cell that has one value, and attributes. */
  widestCell: 5,
  mostCells: 300,
  /** Of cells that have two attributes and no text, and so may as well be entries. */
  mostBareCells: 40,
  /** A row with more pairs or cells than this is no richer for them. */
  mostCellsCounted: 20,
  /** How many of an element's fields are looked at for dates, amounts and ids. */
  mostLeaves: 48,
  /** The share of the instances that must have a date or an amount. */
  usualField: 0.3,
}

export const NAMES = {
  /** In letters: a word inside a name, and a known word at the end of a name that has no word breaks. */
  shortestPart: 3,
  shortestEnding: 4,
  /** The attributes and the one element in a parent that is called a list or a set. */
  mostBesideItem: 12,
}

/** When two elements are alike. Shares are of an element's fields. */
export const LIKENESS = {
  leastNames: 2,
  leastShare: 0.4,
  leastMeanShare: 0.6,
  /** What an element shares with the one of its name around it, if it is of the same kind. */
  leastOwnKindShare: 0.55,
  leastOfOuter: 0.15,
  /** What an element shares with one that has all its fields, near enough. */
  leastCover: 0.75,
  /** The share of an element's weight that makes a child its wrapper. */
  wrapperShare: 0.5,
  mostBesideWrapper: 2,
  mostWrappers: 3,
  /** The share of the instances that have a list, if they are made of it. */
  nearlyAll: 0.9,
  mostFields: 128,
}

/** When elements are kinds of one thing, and so one list. */
export const KINDS = {
  /** The share of its values that a kind has in common with another, in a parent named `…list` or in the plural. */
  leastShareInList: 0.07,
  leastShareInPlural: 0.4,
  /** A parent with more values than this is no mere list, whatever its name. */
  mostBesideList: 3,
  leastFields: 3,
  /** From this many kinds on, a row with few of their fields is one more. */
  manyKinds: 8,
  /** So is one with this share of the fields that all of them have. */
  leastShareOfCommon: 0.4,
  /** With this many other lists beside them, two like lists are tables of a database. */
  tablesOfDatabase: 2,
  /** Kinds that each occur once: how many are many, and the share of their parent that many or few must be. */
  manySingles: 4,
  leastShareOfMany: 0.6,
  leastShareOfFew: 0.9,
  leastShareOfFile: 0.4,
  /** Fewer such kinds than this are fields if each has text, and they are groups if lists are this much of them. */
  mostSingleValues: 20,
  mostShareInLists: 0.6,
  /** A value that its parents have fewer of than this, on average, is a field and not a list. */
  mostPerField: 1.5,
  /** How many siblings and namesakes an element is compared with, which bounds the work. */
  mostSeeds: 4,
  mostNamesakes: 4,
  mostCousins: 16,
  /** Of kinds that each have a wrapper of their own. */
  leastCousinFields: 4,
}

/** When one list looks things up in another. */
export const LINKS = {
  /** In bytes. Shorter ids match by chance. */
  shortestTellingId: 4,
  /** Entries with more fields than this are of interest in themselves. */
  widestLookedUp: 25,
  /** The fields of the entries that refer, as a share of the fields of those that they refer to. */
  leastRichness: 0.75,
  leastEntries: 3,
  widestBareReference: 1.5,
  mostIds: 4,
  mostFields: 64,
}

/**
 * Which field, if any, names the columns of a repeated element. These decide the command's columns, which scripts
 * rely on, so they are not fitted. A group is the values of one set of siblings, and density is how full the columns
 * would be.
 */
export const KEYS = {
  mostFieldsRated: 32,
  /** In bytes. Longer values, such as URLs, would start the name of every column of an element with several fields. */
  longestUsual: 40,
  /** The shares of the elements that must have the field, of its values that must be short, and of those that differ. */
  leastPresence: 0.5,
  leastFit: 0.9,
  leastUniqueness: 0.5,
  /** The shares of the elements that have text, and of the values that have letters, if that is usual. */
  usualText: 0.5,
  usualLetters: 0.5,
  /** Values recur when there are this many for each that differs. */
  recurrence: 2,
  /** Densities. */
  nearlyEmpty: 0.05,
  fairlyFull: 0.4,
  full: 0.5,
  veryFull: 0.6,
  /** The other fields of a name with a value, where the columns are fairly full and where they are not. */
  mostBesideFullPair: 8,
  mostBesidePair: 3,
  /** The other fields of a flat element with a label, and of a small one whose sort is an attribute or a child. */
  mostBesideLabel: 8,
  mostBesideSortAttribute: 2,
  mostBesideSortChild: 1,
  /** When values keep changing: with many groups, by the share that differ, and with few, when all of so many do. */
  changing: { manyGroups: 6, mostDistinct: 8, share: 0.7, pairShare: 0.85, fewGroups: 2, size: 10, pairSize: 24 },
  /** An attribute that only its values speak for. */
  steady: { uniqueness: 0.95, groups: 3 },
  /** A child that holds a short code, such as the role of a party. Lengths are in bytes. */
  qualifier: {
    uniqueness: 0.9,
    shortestNumber: 2,
    longestCode: 4,
    longestWord: 12,
    groupsIfFirst: 2,
    groupsOfCodes: 6,
    groupsOfWords: 12,
    fewGroups: 4,
    densityOfFew: 0.7,
    /** The share of the values that must change their place among their siblings. */
    moves: 0.125,
  },
  /** A field that restates the element's text. */
  slug: { groups: 3, mostDensity: 0.7, agreement: 0.9 },
  /** The weights that rank several possible keys. */
  rank: { sureness: 10, uniqueness: 2, long: 1 },
}

/** Which other records are offered after the guess. */
export const OFFERS = {
  /** Its kinds, its neighbours and its namesakes. */
  mostRelated: 60,
  mostLists: 12,
  leastOtherLists: 3,
  /** Elements that occur once: how many, their least number of children, and their least share of the file. */
  mostSingles: 3,
  leastSingleFields: 4,
  leastSingleShare: 0.15,
}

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
  mostKeyedColumns: 200,
  /** A keyed element with more fields than this is a record that happens to have a type. */
  mostKeyedFields: 7,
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
  /** The length that every list of numbers or times must have, as a share of the longest, to be paired all the same. */
  leastOfLongest: 0.9,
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

/** When one field says which of its kind an element is, and when digits are an id whatever their name. */
export const IDENTIFIERS = {
  leastFilled: 0.9,
  /** The share of different values in a field with a naming word. Any other needs them all different. */
  leastDistinct: 0.5,
  /** Whole numbers that all have one length of at least this many digits. */
  leastDigits: 10,
}

/** What each feature in `suggestions/telling-fields.ts` adds to the score of a value around the rows. */
export const TELLING = {
  roles: {
    number: 3,
    date: 3.2,
    name: 3,
    account: 3.6,
    taxNumber: 2.2,
    unit: 2.6,
    period: 2.8,
    description: 1.8,
    serial: 2,
  },
  features: {
    ofParty: 1.4,
    ofDocument: 1.2,
    looksLikeNumber: 0.6,
    calledNumber: 1,
    innerKey: -1,
    noDigit: -1,
    plainName: 0.5,
    leads: 0.5,
    namesGroup: 1,
    identifiesLevel: 1,
    ofOwner: 1.5,
    wordOfLevel: 0.6,
    randomId: -2.5,
    ofEntry: 1.8,
    amongFew: 1.5,
    varies: 1,
    otherDate: -1.2,
    shortCode: -1.6,
    unitOfOther: -2,
    qualifiesValue: -2,
    likeRecord: -3,
    amongLists: -1.5,
    technical: -5,
    aside: -3,
    inList: -0.8,
    inOtherList: -2.5,
    /** For each element with several fields between it and the one around the rows, and for each that it lies further out. */
    depth: -0.25,
    distance: -0.1,
  },
  /** What each field already taken costs another of its role, and again if both lie in the same part of the file. */
  sameRole: 0.25,
  samePart: 0.5,
  leastScore: 2,
  /** While fewer than `fewFields` are taken, a lower score will do. */
  fewFields: 7,
  leastScoreOfFew: 1.2,
  mostFields: 12,
  /** All the values of the element that holds the rows are taken if it has no more than this. */
  fewValues: 4,
  /** So are all those around the rows, unless something speaks against one, if there are no more than this. */
  fewAround: 6,
  /** In bytes: a longer value is prose or a blob, and a shorter number is a code. */
  longestValue: 100,
  longestShortCode: 2,
  /** The first so many values of an element lead it. */
  leading: 3,
  leadingNames: 6,
  longestList: 3,
  /** A part with this share of the record's field names, and at least so many, is one more record. */
  leastLikeShare: 0.4,
  leastLikeNames: 3,
  /** Beside this many other lists, a single element is likelier a list of one. */
  manyLists: 4,
  /** An element with no more fields than this, one of them a number, is a quantity with its unit. */
  widestQuantity: 4,
  /** These bound the work on a very wide file. */
  mostRated: 2000,
  mostCompared: 100,
}

/** When each of the other suggestions is made. */
export const SUGGESTIONS = {
  /** More columns than this from parents that repeat are a flood. The best are kept, down to this score. */
  parents: { mostColumns: 16, mostKept: 14, leastScore: 0.8, mostKeptWhole: 6 },
  /** On how many fields an attribute or a wrapper must be, and with how many values an attribute is still formatting. */
  plumbing: {
    leastFields: 3,
    leastUnnamedFields: 5,
    mostLooks: 8,
    leastWrappedShare: 0.5,
    leastRecords: 3,
    leastFlagColumns: 20,
  },
  join: {
    /** How full the columns after a list's first entry may be, and how many of them a long or a short list needs. */
    mostFill: 0.3,
    longList: 4,
    leastColumnsOfLong: 3,
    leastColumnsOfShort: 8,
    /** The same for columns that are named by a key, which are worth more. The record needs other fields too. */
    mostKeyedFill: 0.08,
    leastKeyedColumns: 60,
    leastOtherFields: 3,
    /** Nor is a list joined that has this share of the record's values, under keys of their own. */
    bodyShare: 0.8,
    /** This many keyed columns are a flood however full they are, unless this share of the keys differ in a record. */
    leastUniqueKeys: 0.8,
    floodOfColumns: 100,
    /** In a table wider than this, a numbered list is joined however full it is, if that saves so many columns. */
    mostColumns: 40,
    leastSaved: 8,
    /** So is a keyed list in a flood, if each of its entries has more fields than this. */
    widestKeyed: 2,
    /** The share of a lone record's columns that makes a list its cells. */
    cellsShare: 0.7,
    widestCell: 3,
  },
  /** Entries that name their own column: in how many records, how full the columns, how many other fields. */
  headings: { leastRecords: 2, leastFill: 0.6, leastLetters: 0.9, mostValues: 2, mostPerHeading: 1.5 },
  /** The share of a wrapper's fields that other kinds must have, how many wrappers deep fields are looked for, and
   * the share of a record that the kinds in it must be to take its place. */
  likeFields: { leastShare: 0.4, deepest: 3, leastWrapped: 0.6 },
  /** The shares of its own and of the outer record's fields that the two have in common, and of namesakes that are so.
   * From a depth of `deepTree` on, one field in common is enough. `leastChains` records that never branch are no tree. */
  everyNode: { leastCommon: 0.5, leastOfOuter: 0.3, leastAlike: 0.9, deepTree: 4, leastChains: 6 },
  lookUp: {
    /** The share of different ids that must be found, with the support of the names and without it. */
    leastFoundNamed: 0.6,
    leastFound: 0.9,
    /** Ids that support a look-up by themselves: their length in bytes, their share with letters, how many must match. */
    shortestTellingId: 6,
    leastLetters: 0.9,
    leastMatches: 2,
    /** In letters: the part that two names must share. */
    shortestStem: 3,
    /** The share of a list's ids that must be short enough to be sampled. */
    leastSampled: 0.3,
    /** The share of a list's ids that must differ. One that occurs twice gets a notice. */
    leastDistinct: 0.8,
    mostFields: 3,
    mostNames: 2,
    mostLookUps: 6,
    /** The share of the limit in bytes that the ids and fields may take, which leaves room for the index. */
    mostOfLimit: 0.5,
    /** These bound the work on a very wide file. */
    mostLists: 100,
    mostKeys: 3,
    mostIds: 300,
    mostEntryFields: 200,
  },
  order: {
    /** So many columns are in sight at once, and a part of the record with more than `largePart` stands after the rest. */
    inSight: 12,
    largePart: 6,
    /** A few columns of parents may stay ahead of the record's own. */
    mostAhead: 2,
    /** The share of records that have a field, if it is to come first, and how deep it may lie. */
    leastFilled: 0.5,
    deepest: 3,
    /** In choosing it, these count as lying deeper: a name of several words, a description or a due date, and a date that never changes. */
    compoundRank: 1.5,
    secondBestRank: 2,
    sameRank: 1.75,
  },
}
