import type { ColumnSpec, TableSpec } from '../plan/table-spec'
import { encodeCellList } from './cell-list'
import { CellListRoom } from './cell-list-room'
import { Escapes } from './markup'
import { borrowHeap, giveBack } from './spare-heap'
import type { Joiner, TextFormat } from './text-format'
import { DATE_COLUMN, ESCAPE_BYTES, NUMBER_COLUMN, TEXT_COLUMN, VALUE_SLICE } from './writer-layout'

const PIECE_BYTES = 512 * 1024
const ESCAPES = new Escapes((character) => JSON.stringify(character).slice(1, -1))

/** One object to a line. The format itself fixes UTF-8, LF and no byte-order mark, so no option applies. */
export const jsonlFormat: TextFormat = {
  encoder: () => encodeCellList,
  start: () => ({ bytes: new Uint8Array(), guarded: 0 }),
  joiner: createJoiner,
}

function kindOf({ type }: ColumnSpec): number {
  return type === 'text' ? TEXT_COLUMN : type === 'date' ? DATE_COLUMN : NUMBER_COLUMN
}

/** The line of a row of empty cells, and where in it each column's value starts. */
function templateOf(columns: ColumnSpec[]): { line: Buffer; offsets: number[] } {
  // Put together as text: an object would reorder keys such as "2".
  const members = columns.map(({ name, type }) => [`${JSON.stringify(name)}:`, type === 'text' ? '""' : 'null'])
  let length = 0
  const offsets = members.map(([key, empty]) => {
    length += 1 + Buffer.byteLength(key) + empty.length
    return length - empty.length
  })
  return { line: Buffer.from(`{${members.map((member) => member.join('')).join(',')}}\n`), offsets }
}

function createJoiner({ columns }: TableSpec): Joiner {
  const { line, offsets } = templateOf(columns)
  const kinds = columns.map(kindOf)
  return {
    *next({ bytes }, bases) {
      const heap = borrowHeap()
      const template = heap.reserve(line.length)
      heap.bytes.set(line, template)
      const slots = heap.reserve(8 * columns.length)
      for (let column = 0; column < columns.length; column++) {
        heap.words[slots / 4 + 2 * column] = template + offsets[column]
        heap.words[slots / 4 + 2 * column + 1] = kinds[column]
      }
      heap.kernel.useJsonTemplate(template, template + line.length, slots)
      ESCAPES.useIn(heap)
      const out = heap.reserve(PIECE_BYTES + line.length + ESCAPE_BYTES * VALUE_SLICE)
      new CellListRoom(heap).load(bytes, bases)
      const writePiece = () => heap.kernel.writeJsonLines(out, out + PIECE_BYTES)
      for (let end = writePiece(); end > out; end = writePiece()) yield heap.bytes.subarray(out, end)
      giveBack(heap)
    },
    end: () => ({ bytes: new Uint8Array(), notices: [] }),
  }
}
