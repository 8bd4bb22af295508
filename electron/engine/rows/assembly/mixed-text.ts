// Mixed content in reading order. Where only a tag parts two pieces that are not one word, white space takes its place:
// `Flat 1<br/>12 High St` must not give `Flat 112`.
import { copyBytes, setValuesTop } from '../../readers/xml/assembly/tape-writer'
import { ATTRIBUTE, HAS_CHILDREN, LEAD_END, LEAD_START, PATH_MASK, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import { after, ENTRY_BYTES, roomForValue, setValue, take, word } from './entries'

@external('host', 'gapOf')
declare function gapOf(path: i32): i32

const SPACE = 0x20
const LINE_FEED = 10

let out: usize = 0
let last = 0
/** The byte that the tags since the last piece call for, or 0. */
let gap = 0

function addPiece(start: usize, end: usize): void {
  if (start == end) return
  const first = <i32>load<u8>(start)
  if (last > SPACE && first > SPACE) {
    const between = gap != 0 ? gap : <u32>(last - 0x30) <= 9 && <u32>(first - 0x30) <= 9 ? SPACE : 0
    if (between != 0) store<u8>(out++, between)
  }
  copyBytes(out, start, end - start)
  out += end - start
  last = load<u8>(end - 1)
  gap = 0
}

function addElement(element: usize, leastGap: i32): void {
  const end: usize = (load<i32>(element) & HAS_CHILDREN) == 0 ? 0 : after(element)
  for (let child = element + ENTRY_BYTES; child < end; child = after(child)) {
    const head = load<i32>(child)
    if ((head & ATTRIBUTE) != 0) continue
    let own = gapOf(head & PATH_MASK)
    if (own == 0) own = leastGap
    addPiece(word(child, LEAD_START), word(child, LEAD_END))
    if (own != 0 && gap != LINE_FEED) gap = own
    addElement(child, leastGap)
    if (own != 0 && gap != LINE_FEED) gap = own
  }
  addPiece(word(element, TEXT_START), word(element, TEXT_END))
}

/** Makes the value of an element with children. Unless it `isProse`, they are values rather than markup, and are kept apart. */
export function readMixedText(element: usize, isProse: bool, trims: bool, takes: bool): void {
  let size: usize = 0
  for (let entry = element, end = after(element); entry < end; entry += ENTRY_BYTES) {
    const head = load<i32>(entry)
    if ((head & ATTRIBUTE) != 0) continue
    size += word(entry, TEXT_END) - word(entry, TEXT_START) + word(entry, LEAD_END) - word(entry, LEAD_START) + 2
    if (takes) take(entry, head)
  }
  const start = (out = roomForValue(size))
  last = SPACE
  gap = 0
  addElement(element, isProse ? 0 : SPACE)
  setValuesTop(out)
  setValue(start, out, trims)
}
