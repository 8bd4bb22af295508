import { alikeAfter, recordBytes } from '../../tape/assembly/alike-records'
import { HAS_TEXT, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import { formOf } from '../../values/assembly/value-form'
import * as P from '../discover/place-layout'
import { ENTRY_BYTES, nameOf, setWord, tape, word } from './entries'
import { placeOfName } from './find-columns'

/** Without these, a place counts only whether its one element is there, and whether that has text. */
const NOT_PLAIN = P.IS_KEYED | P.GIVES_ROWS | P.EXPANDS | P.IS_PROSE

/** Notes the records like one that has just been noted, as far as its fields are plain. Returns how many. */
export function findInAlikeRecords(root: usize, record: usize, end: usize, notesForms: bool): i32 {
  const count = (word(root, P.FLAGS) & (P.EXPANDS | P.IS_PROSE)) != 0 ? 0 : alikeAfter(record, end)
  if (count == 0) return 0
  const size = recordBytes
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    if (nameOf(field) == 0) continue
    const place = placeOfName(root, nameOf(field))
    if (place == 0 || (word(place, P.FLAGS) & NOT_PLAIN) != 0 || word(place, P.POSITION) != 0) return 0
  }

  setWord(root, P.PRESENT, word(root, P.PRESENT) + count)
  const after = record + (count + 1) * size
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    const place = nameOf(field) == 0 ? 0 : placeOfName(root, nameOf(field))
    if (place == 0 || (word(place, P.FLAGS) & P.IS_PASSED_OVER) != 0) continue
    let filled = word(place, P.FILLED)
    let forms = word(place, P.FORMS)
    for (let entry = field + size; entry < after; entry += size) {
      const hasText = (load<i32>(entry) & HAS_TEXT) != 0
      if (filled == 0 && hasText) setWord(place, P.SAMPLE, <i32>((entry - tape) / ENTRY_BYTES))
      filled += <i32>hasText
      if (notesForms) forms |= formOf(word(entry, TEXT_START), word(entry, TEXT_END))
    }
    setWord(place, P.PRESENT, word(place, P.PRESENT) + count)
    setWord(place, P.FILLED, filled)
    setWord(place, P.FORMS, forms)
  }
  return count
}
