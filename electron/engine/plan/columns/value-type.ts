import type { Transform, ValueType } from '../../../../shared/mapping'
import { holdsIds } from '../../guess/identifier'
import { isWordFor, plainWords, wordsIn } from '../../guess/vocabulary'
import type { PathNode } from '../../survey/path-node'
import type { ColumnType } from '../../values/column-type'
import { columnType } from '../../values/transforms'
import {
  BLANK_FORM,
  COMMA_FORM,
  DATE_FORM,
  LOOSE_FORM,
  NUMBER_FORM,
  POINT_FORM,
  SHORT_COMMA_FORM,
  UNCHECKED_DATE_FORM,
} from '../../values/value-forms-layout'
import { ask, type TableContext } from '../table-context'
import type { ColumnSource } from './column-source'

/** Beside decimal commas, `1.234` may be a thousand or one, so a column with both marks stays text. */
const hasDecimalCommas = (forms: number) =>
  (forms & ~(NUMBER_FORM | SHORT_COMMA_FORM | LOOSE_FORM | BLANK_FORM)) === COMMA_FORM

/** The type that every value of a column has in this file. */
function typeOfValues({ found, fields, cell }: ColumnSource): ValueType {
  if (cell.kind === 'row' || (cell.kind === 'by-record' && cell.texts.every((text) => /^\d+$/.test(text))))
    return 'number'
  if (fields.some(({ joins }) => joins)) return 'text'
  const forms = (found?.forms ?? 0) & ~BLANK_FORM
  // Whole numbers with a plus sign may be telephone numbers, unless others in the column have decimals.
  const isLoose = forms === (NUMBER_FORM | POINT_FORM | LOOSE_FORM)
  if ((forms & ~POINT_FORM) === NUMBER_FORM || isLoose || hasDecimalCommas(forms)) return 'number'
  return forms !== 0 && (forms & ~(DATE_FORM | UNCHECKED_DATE_FORM)) === 0 ? 'date' : 'text'
}

/** Whether the search for columns has seen that every value is of the type, so that none need be checked again. */
export function isKnownToBe(type: ValueType, source: ColumnSource): boolean {
  const forms = source.found?.forms ?? 0
  return (
    typeOfValues(source) === type && (type === 'date' ? forms === DATE_FORM : (forms & (COMMA_FORM | LOOSE_FORM)) === 0)
  )
}

const holdsIdsAt = (words: string[], node: PathNode | undefined) => holdsIds(words, node?.examples ?? [])

/** Goes by the last name or key that says something: `zip` in `zip/value` and in `field[@name='zip']`. */
function isId(source: ColumnSource, context: TableContext): boolean {
  const steps = source.fields[0]?.steps ?? []
  const names = steps.map(({ node, step }) =>
    step.key?.value ? plainWords(step.key.value) : node ? wordsIn(node) : [],
  )
  const words = names.findLast((each) => each.some((word) => isWordFor('id', word) || !isWordFor('filler', word)))
  // The examples of a keyed element are those of all its keys.
  const sampled = steps.some(({ step }) => step.key) ? undefined : steps.at(-1)?.node
  return ask(context, source, holdsIdsAt, words ?? [], sampled)
}

type TypedColumn = { transforms: Transform[]; type?: ValueType; formula?: { type: ValueType } }

/** What a column's formula and transforms make of it. A chosen type comes before a formula's. */
export function madeType({ transforms, type, formula }: TypedColumn): ColumnType {
  return columnType(transforms, type === undefined || type === formula?.type ? formula?.type : undefined)
}

/** A column's type: as its transforms make it, as the mapping chooses, or as detected. */
export function valueTypeOf(source: ColumnSource, column: TypedColumn, context: TableContext): ValueType {
  const { transforms, type } = column
  const made = madeType(column).type
  if (made === 'number' || made === 'date') return made
  if (type || !context.mapping.detectTypes || transforms.length > 0) return type ?? 'text'
  const detected = typeOfValues(source)
  return detected === 'number' && isId(source, context) ? 'text' : detected
}
