import type { Transform, ValueType } from '../../../../shared/mapping'
import { isNamedAsId } from '../../guess/identifier'
import { columnType } from '../../values/transforms'
import { DATE_FORM, NUMBER_FORM } from '../../values/value-forms-layout'
import type { TableContext } from '../table-context'
import type { ColumnSource } from './column-source'

/** The type that every value of a column has in this file. */
export function typeOfValues({ found, fields, cell }: ColumnSource): ValueType {
  if (cell.kind === 'row' || (cell.kind === 'by-record' && cell.texts.every((text) => /^\d+$/.test(text))))
    return 'number'
  if (fields.some(({ joins }) => joins)) return 'text'
  return found?.forms === NUMBER_FORM ? 'number' : found?.forms === DATE_FORM ? 'date' : 'text'
}

/** A column's type: as its transforms make it, as the mapping chooses, or as detected. */
export function valueTypeOf(
  source: ColumnSource,
  { transforms, type }: { transforms: Transform[]; type?: ValueType },
  { mapping }: TableContext,
): ValueType {
  const made = columnType(transforms).type
  if (made === 'number' || made === 'date') return made
  if (type || !mapping.detectTypes || transforms.length > 0) return type ?? 'text'
  const detected = typeOfValues(source)
  const last = source.fields[0]?.steps.at(-1)?.node
  return detected === 'number' && last && isNamedAsId(last) ? 'text' : detected
}
