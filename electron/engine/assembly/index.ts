// What the WebAssembly module exports. `../kernel.ts` gives the types.
export { csvEnd, guardedCells, useDialect, writeCsv } from '../output/assembly/write-csv'
export { countCharacters, countLineEnds } from '../xml/assembly/count-lines'
export { appendEscaped } from '../rows/assembly/append-escaped'
export { fillCells, fillRows, runEnd, useEvents, useSlots } from '../rows/assembly/walk-slots'
export { countEntries } from '../survey/assembly/count-entries'
export { beginGroups, groupRecords, groupsEnd, recordsGrouped } from '../survey/assembly/group-records'
export { addWord, bindToNext, chainDefault, publishWord, resetLexicon, stampWord } from '../xml/assembly/lexicon'
export { scan } from '../xml/assembly/scan'
export { useInput } from '../xml/assembly/scan-value'
export {
  addText,
  beginTape,
  closeElement,
  depth,
  entryAt,
  inkFlag,
  markStop,
  openElement,
  setValuesTop,
  setWordAt,
  stopAt,
  stopDepth,
  stopTapeLength,
  tapeLength,
  textEnd,
  textStart,
  useTape,
  useValues,
  valuesEnd,
  valuesTop,
  wordAt,
  writeAttribute,
} from '../xml/assembly/tape-writer'

export function staticEnd(): usize {
  return (__heap_base + 63) & ~63
}
