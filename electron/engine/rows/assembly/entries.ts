// Reading the tape's entries, for the search for columns and for making rows. An entry is known here by its address.
import { valuesEnd, valuesTop } from '../../readers/xml/assembly/tape-writer'
import { ENTRY, HAS_TEXT, NEXT, PATH_MASK, TAKEN, TEXT_END, TEXT_START } from '../../tape/tape-layout'

/** Moves `valuesTop` to a larger space. The memory may grow, but nothing in it moves. */
@external('host', 'growValues')
declare function growValues(size: usize): void

export const ENTRY_BYTES: usize = ENTRY * 4

export let tape: usize = 0
let fieldNames: usize = 0
let takenCounts: usize = 0

/** The result of the functions that find or make a value. */
export let valueStart: usize = 0
export let valueEnd: usize = 0

/** `names` has each path's name number, or 0 for a path that is no field. `taken` has a count for each path. */
@inline
export function useEntries(tapeStart: usize, names: usize, taken: usize): void {
  tape = tapeStart
  fieldNames = names
  takenCounts = taken
}

@inline
export function word(record: usize, index: i32): i32 {
  return load<i32>(record + index * 4)
}

@inline
export function setWord(record: usize, index: i32, value: i32): void {
  store<i32>(record + index * 4, value)
}

@inline
export function nameOf(entry: usize): i32 {
  return word(fieldNames, load<i32>(entry) & PATH_MASK)
}

/** The first entry that is not inside this one. */
@inline
export function after(entry: usize): usize {
  return tape + word(entry, NEXT) * 4
}

/** Marks an entry's value as accounted for. Returns 1 if it has one that was not yet, and otherwise 0. */
@inline
export function markTaken(entry: usize, head: i32): i32 {
  store<i32>(entry, head | TAKEN)
  return <i32>((head & (HAS_TEXT | TAKEN)) == HAS_TEXT)
}

/** Counts so many values of a head's path as accounted for. */
@inline
export function addTaken(head: i32, amount: i32): void {
  const count = takenCounts + (head & PATH_MASK) * 4
  store<i32>(count, load<i32>(count) + amount)
}

/** Counts an entry's value as accounted for, once. */
@inline
export function take(entry: usize, head: i32): void {
  addTaken(head, markTaken(entry, head))
}

@inline
export function setValue(start: usize, end: usize, trims: bool): void {
  // An empty value may have the address 0, before which nothing can be read.
  if (trims) if (min<u32>(load<u8>(start), load<u8>(end - <usize>(start != end))) <= 0x20) {
    while (start < end && load<u8>(start) <= 0x20) start++
    while (end > start && load<u8>(end - 1) <= 0x20) end--
  }
  valueStart = start
  valueEnd = end
}

/** Points the cell at an address at the value. */
@inline
export function storeValue(cell: usize): void {
  store<usize>(cell, valueStart)
  store<usize>(cell, valueEnd, 4)
}

/** Returns where a value of at most `size` bytes can be written. */
@inline
export function roomForValue(size: usize): usize {
  if (valuesTop + size + 64 > valuesEnd) growValues(size)
  return valuesTop
}

/** Sets the value to the trimmed text of an element's first field with a name. Returns that field, or 0 if there is none. */
@inline
export function findKey(element: usize, name: i32): usize {
  const end = after(element)
  let key = element + ENTRY_BYTES
  for (; key < end; key = after(key)) if (nameOf(key) == name) break
  if (key < end) setValue(word(key, TEXT_START), word(key, TEXT_END), true)
  else setValue((key = 0), 0, false)
  return key
}
