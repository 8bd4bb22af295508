// The tape lists a block's elements and attributes in document order, an entry of eight 32-bit words for each.
// Both lanes write it, and everything downstream reads it. This file is also compiled as AssemblyScript.

export const ENTRY = 8

/** The path's number, and the flags below. */
export const HEAD = 0
/** The index of the first entry that is not inside this one. */
export const NEXT = 1
/** Heap addresses of an attribute's value, or of the text just before an element's end tag. */
export const TEXT_START = 2
export const TEXT_END = 3
/** Heap addresses of the parent's text just before an element's start tag. */
export const LEAD_START = 4
export const LEAD_END = 5
/** Heap addresses of an element's source. */
export const SOURCE_START = 6
export const SOURCE_END = 7

export const PATH_MASK = 0xfffff
export const ATTRIBUTE = 0x100000
/** It has text of its own that is not just white space. */
export const HAS_TEXT = 0x200000
export const HAS_CHILDREN = 0x400000
export const TEXT_AFTER_CHILD = 0x800000
/** It began before this block. */
export const CONTINUED = 0x1000000
/** It ends after this block. */
export const UNCLOSED = 0x2000000
/** Set by the row builder: the value is accounted for. */
export const TAKEN = 0x4000000
/** The four bits from here say which of its path's prefixes it was written with. */
export const PREFIX_SHIFT = 27
/** It is none of those that the path table has room for, and must be read from the source. */
export const UNKNOWN_PREFIX = 15 << PREFIX_SHIFT
