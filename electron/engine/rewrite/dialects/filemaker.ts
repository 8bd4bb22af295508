// FileMaker's FMPXMLRESULT. Field names stand once at the top and rows are lists of `COL`, so each `COL/DATA` becomes
// an element named after its field. All else is copied.
import { escapeName, type Name } from '../../tape/names'
import type { TapeBuilder } from '../../tape/tape-builder'
import { ATTRIBUTE, HAS_CHILDREN } from '../../tape/tape-layout'
import type { Dialect } from './dialect'

const FM = '{http://www.filemaker.com/fmpxmlresult}'
const FILEMAKER_ROOT = `${FM}FMPXMLRESULT`
const FILEMAKER_ROW = `${FM}ROW`

function fieldNames(builder: TapeBuilder, metadata: number): Name[] {
  return builder.childrenNamed(metadata, `${FM}FIELD`).map((field) => {
    const [name] = builder.childrenNamed(field, '@NAME')
    return name === undefined ? '' : escapeName(builder.source.text(name))
  })
}

function writeRow(builder: TapeBuilder, row: number, fields: Name[]): void {
  builder.start(FILEMAKER_ROW, row)
  builder.copyAttributes(row)
  let column = 0
  for (const child of builder.source.children(row)) {
    if (builder.has(child, ATTRIBUTE)) continue
    const field = builder.nameOf(child) === `${FM}COL` ? fields[column++] : ''
    const values = builder.has(child, HAS_CHILDREN) ? builder.source.children(child) : [child]
    // A repeating field has several `DATA`.
    if (field && values.every((value) => !builder.has(value, ATTRIBUTE))) {
      for (const value of values) builder.copy(value, FM + field)
    } else builder.copy(child)
  }
  builder.end()
}

function writeRows(builder: TapeBuilder, resultSet: number, fields: Name[]): void {
  builder.start(builder.nameOf(resultSet), resultSet)
  builder.copyAttributes(resultSet)
  for (const child of builder.source.children(resultSet)) {
    if (builder.nameOf(child) === FILEMAKER_ROW) writeRow(builder, child, fields)
    else if (!builder.has(child, ATTRIBUTE)) builder.copy(child)
  }
  builder.end()
}

export const filemaker: Dialect<Name[]> = {
  root: FILEMAKER_ROOT,
  rows: { root: FILEMAKER_ROOT, name: FILEMAKER_ROW },
  bindsNext: (_, parent) => ![FILEMAKER_ROOT, `${FM}RESULTSET`, `${FM}METADATA`, ''].includes(parent),
  rewrite(builder, root, state) {
    let fields = state ?? []
    builder.start(FILEMAKER_ROOT, root)
    builder.copyAttributes(root)
    for (const child of builder.source.children(root)) {
      const name = builder.nameOf(child)
      if (name === `${FM}METADATA`) fields = [...fields, ...fieldNames(builder, child)]
      if (name === `${FM}RESULTSET`) writeRows(builder, child, fields)
      else if (!builder.has(child, ATTRIBUTE)) builder.copy(child)
    }
    builder.end()
    return fields
  },
}
