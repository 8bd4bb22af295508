// The numbers that the survey keeps for each path of a block. This file is also compiled as AssemblyScript.

/** The first eight count a path's instances by the bits HAS_TEXT (1), HAS_CHILDREN (2) and TEXT_AFTER_CHILD (4). */
export const KIND_SHIFT = 21
export const COUNT = 8
export const BYTES = 9
// A run is the instances inside one instance of the parent, which is known by its ordinal; 0 is one that began earlier.
export const RUNS = 10
export const LONGEST_RUN = 11
export const FIRST_RUN = 12
export const FIRST_ORDINAL = 13
export const LAST_RUN = 14
export const LAST_ORDINAL = 15
/** Given: the parent's path, and how many values to sample. */
export const PARENT = 16
export const SAMPLES_WANTED = 17
export const STRIDE = 18
