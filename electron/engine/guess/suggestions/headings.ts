import { count, someOf } from '../../../../shared/wording'
import { spreadOf } from '../../survey/value-sample'
import { fillOf } from '../key-values'
import { mentions } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { type Advice, type Field, fieldsIn, labelOf, lineOf, namesOf, type TableOutline, valuesIn } from './outline'

const { leastRecords, leastFill, leastLetters, mostValues, mostPerHeading } = SUGGESTIONS.headings

/** In `<cell columnRef="price">`, the field that says which column each entry of a list belongs in. */
export function headingOf(list: Field): Field | undefined {
  const { repeat, node, children } = list
  if (!repeat?.automatic || repeat.inParent || !/columns|join/.test(repeat.choice.mode)) return undefined
  const heading = children.find((child) => child.node.filled === node.count && mentions(child.node, 'heading'))
  if (!heading || heading.repeat || lineOf(list).some((step) => step !== list && step.repeat)) return undefined
  const values = valuesIn(list).length - 1 + Math.sign(node.filled)
  const spread = spreadOf(heading.node.samples)
  const recurs = spread.groups >= leastRecords && fillOf(spread) >= leastFill && spread.siblingUniqueness === 1
  const fits = values > 0 && values <= mostValues && node.maxOccurs <= mostPerHeading * spread.distinct
  return recurs && fits && spread.letterShare >= leastLetters ? heading : undefined
}

/** Gives each entry of a list the column that it names. */
export function suggestHeadings({ mapping, record }: TableOutline): Advice[] {
  const headings = mapping.repeats === 'auto' ? fieldsIn(record).flatMap((list) => headingOf(list) ?? []) : []
  if (headings.length === 0) return []
  const lists = headings.map(({ parent }) => parent as Field)
  const choices = headings.map((heading, at) => [lists[at].path, { mode: 'keyed', key: labelOf(heading) }])
  return [
    {
      id: 'headings',
      kind: 'like-fields',
      summary: `${count(lists.length, 'list')} in named columns`,
      detail: `Each ${someOf(namesOf(lists))} goes in the column that its ${someOf(namesOf(headings))} names.`,
      paths: lists.map(({ path }) => path),
      changes: { repeatChoices: Object.fromEntries(choices) },
    },
  ]
}
