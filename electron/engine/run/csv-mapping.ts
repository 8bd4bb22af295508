import { CSV_RECORD, CSV_ROOT, CSV_ROW } from '../../../shared/csv-input'
import { usageError } from '../../../shared/errors'
import type { Mapping, ValueType } from '../../../shared/mapping'
import type { Survey } from '../survey/survey'
import { escapeName } from '../tape/names'
import type { Document } from './document'

/** A query's columns have the types that the database gives them, wherever the mapping does not choose. */
function withTypes(mapping: Mapping, names: string[], types: ValueType[]): Mapping {
  const own = names.map((name, at) => ({ path: escapeName(name), name, type: types[at] }))
  const ownOf = ({ path }: { path: string }) => own.find((column) => column.path === path)
  const listed = mapping.columns.map((column) =>
    column.transforms.length > 0 ? column : { ...column, type: column.type ?? ownOf(column)?.type },
  )
  const taken = new Set(mapping.columns.map(ownOf))
  const others = own
    .filter((column) => mapping.otherColumns === 'add' && !taken.has(column))
    .map((column) => ({ ...column, included: !mapping.hide.includes(column.path), transforms: [] }))
  return { ...mapping, columns: [...listed, ...others] }
}

/** The mapping as it applies to CSV files: the record is the row, and white space in a cell is part of its value. */
export function mappingForCsv(mapping: Mapping, survey: Survey<Document>): Mapping {
  const root = survey.structure.document.children.get(CSV_ROOT)
  if (!root) return mapping
  const { record, output } = mapping
  if (record !== null && ![CSV_RECORD, CSV_ROW].includes(record)) {
    const message = `This is a CSV file, whose records are its rows and not ${record}. A preset that was made from XML serves only to turn it back into XML.`
    throw usageError(message, { action: 'choose-record', suggestion: CSV_RECORD })
  }
  // A CSV file has no namespaces, so those of the mapping can only be meant for the names that it is written with.
  const xmlNamespaces = { ...mapping.namespaces, ...output.xmlNamespaces }
  const names = new Set(survey.blocks.flatMap(({ document }) => document.csv?.names ?? []))
  const paths = new Set([...names].map(escapeName))
  // A heading serves as its column's path, so that nobody has to type `Unit_x0020_price`.
  const columns = mapping.columns.map((column) =>
    names.has(column.path) && !paths.has(column.path) ? { ...column, path: escapeName(column.path) } : column,
  )
  const ofRows = {
    ...mapping,
    columns,
    record: record ?? CSV_RECORD,
    trim: false,
    output: { ...output, xmlNamespaces },
  }
  const form = survey.blocks[0]?.document.csv
  if (form?.types) {
    const typed = withTypes(ofRows, form.names, form.types)
    return root.children.size > 0 ? typed : { ...typed, otherColumns: 'leave-out' }
  }
  if (root.children.size > 0 || mapping.otherColumns === 'leave-out') return ofRows

  // With no rows there are no columns to find, but the header still says which the table has.
  const others = [...names]
    .map((name) => ({ path: escapeName(name), name, included: true, transforms: [] }))
    .filter(({ path }) => !columns.some((column) => column.path === path))
  return { ...ofRows, columns: [...columns, ...others], otherColumns: 'leave-out' }
}
