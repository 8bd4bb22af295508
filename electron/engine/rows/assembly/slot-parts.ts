// What the walk of one record and the filling of many rows at once both need.
import * as slots from '../slot-layout'
import { word } from './entries'

/** The offset of the branch that a slot with a table has for a name, or 0. */
@inline
export function branchOf(image: usize, slot: usize, name: i32): i32 {
  const table = image + word(slot, slots.SLOT_TABLE)
  const mask = word(slot, slots.SLOT_MASK)
  let place = name & mask
  let found = word(table, place)
  for (; found != 0; found = word(table, (place = (place + 1) & mask))) if (word(image + found, slots.BRANCH_HASH) == name) break
  return found
}

/** The offset of the slot for the instance at a position, counted from 0, or 0 if there is none. */
@inline
export function slotAt(image: usize, branch: usize, position: i32): i32 {
  return position < word(branch, slots.BRANCH_LENGTH) ? word(image + word(branch, slots.BRANCH_POSITIONS), position) : 0
}
