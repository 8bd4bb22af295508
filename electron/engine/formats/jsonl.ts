import type { ColumnSpec, TableSpec } from '../plan/table-spec'
import { ByteBuilder } from './byte-builder'
import type { Encoder } from './format'
import type { TextFormat } from './text-format'

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/

/** One object to a line. The format itself fixes UTF-8, LF and no byte-order mark, so no option applies. */
export const jsonlFormat: TextFormat = {
  encoder: createJsonlEncoder,
  start: () => ({ bytes: new Uint8Array(), guarded: 0 }),
}

function createJsonlEncoder({ columns }: TableSpec): Encoder {
  // Put together as text: an object would reorder keys such as "2", and pass numbers through a float.
  const keys = columns.map((column, index) => `${index > 0 ? ',' : ''}${JSON.stringify(column.name)}:`)
  const lines = new ByteBuilder()
  return (rows) => {
    lines.length = 0
    for (let row = 0; row < rows.count; row++) {
      let line = '{'
      for (let column = 0; column < rows.width; column++) {
        const text = rows.text(row, column)
        const { type } = columns[column]
        const isText = type === 'text' || rows.isMisfit(row, column)
        line += keys[column] + (isText ? JSON.stringify(text) : typedValue(text, type))
      }
      lines.addText(`${line}}\n`)
    }
    return { bytes: lines.take(), rows: rows.count, guarded: 0 }
  }
}

function typedValue(text: string, type: ColumnSpec['type']): string {
  if (text === '') return 'null'
  return type !== 'date' && JSON_NUMBER.test(text) ? text : JSON.stringify(text)
}
