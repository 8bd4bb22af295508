// What the WebAssembly module exports. `../kernel.ts` gives the types.
import * as slots from '../../rows/assembly/walk-slots'
import * as places from '../../rows/assembly/find-columns'
import * as rows from '../../readers/csv/assembly/scan-rows'
import * as tape from '../../readers/xml/assembly/tape-writer'

export { useDialect, writeCsv } from '../../formats/assembly/write-csv'
export { hasCellsLeft, listCells, useCellList } from '../../formats/assembly/cell-list'
export { useEscapes } from '../../formats/assembly/markup'
export { useJsonTemplate, writeJsonLines } from '../../formats/assembly/write-json'
export { useSheetStyles, widthOf, writeSheetRows } from '../../formats/assembly/write-sheet'
export { deflate } from '../../formats/assembly/deflate'
export { fillLeaf, takePayload } from '../../formats/assembly/sqlite-leaves'
export { hasMisfit, measureDates, measureNumbers, putPlainValues } from '../../formats/assembly/parquet-values'
export { columnBytes, compressBytes, compressColumn, gatherColumn } from '../../formats/assembly/parquet-pages'
export { useJoining } from '../../rows/assembly/join-values'
export { fillCells, fillRows, useSlots } from '../../rows/assembly/walk-slots'
export { fillInIds, writeIds } from '../../rows/assembly/row-ids'
export { countEntries } from '../../survey/assembly/count-entries'
export { addPlace, beginPlaces, findInElement, findInRecords, mixedSample } from '../../rows/assembly/find-columns'
export { countCharacters, countLineEnds } from '../../readers/xml/assembly/count-lines'
export { addWord, bindToNext, chainDefault, hashOf, keyEnd, keyStart, publishWord, resetLexicon, stampWord } from '../../readers/xml/assembly/lexicon'
export { scanRows, useColumns, useHeading } from '../../readers/csv/assembly/scan-rows'
export { scan } from '../../readers/xml/assembly/scan'
export { useInput } from '../../readers/xml/assembly/scan-value'
export { addText, beginTape, closeElement, inkFlag, openElement, writeAttribute } from '../../readers/xml/assembly/tape-writer'
export { entryAt, setValuesTop, setWordAt, useTape, useValues, wordAt } from '../../readers/xml/assembly/tape-writer'
export { formsOfColumn } from '../../formats/assembly/column-forms'
export { orderRows } from '../../sorting/assembly/order-rows'
export { packedRowsEnd, packRows, unpackRows } from '../../sorting/assembly/pack-rows'
export { useKeyParts } from '../../sorting/assembly/sort-key'
export { beginTournament, enterRow, mergedEnd, mergeRows, nextRowSize, starvedCursor } from '../../sorting/assembly/tournament'

export function staticEnd(): usize {
  return (__heap_base + 63) & ~63
}

// Variables are read through functions, which JavaScript calls many times faster than it reads an exported global.
export function depth(): i32 { return <i32>tape.depth }
export function tapeLength(): i32 { return <i32>tape.tapeLength }
export function textStart(): i32 { return <i32>tape.textStart }
export function textEnd(): i32 { return <i32>tape.textEnd }
export function valuesTop(): i32 { return <i32>tape.valuesTop }
export function valuesEnd(): i32 { return <i32>tape.valuesEnd }
export function stopEntry(): i32 { return <i32>tape.stopEntry }
export function rowsTapeLength(): i32 { return <i32>rows.rowsTapeLength }
export function runEnd(): i32 { return <i32>slots.runEnd }
export function placesTop(): i32 { return <i32>places.placesTop }
export function recordsFound(): i32 { return places.recordsFound }
export function rowsFound(): i32 { return places.rowsFound }
