// What "Pair with…" offers for a list, and the rewrites that its choices give. `elements` are in the order of the file.
import { areSiblings, FOLLOWING, type Rewrite } from '../../shared/rewrites'
import { type Element, pathOf, stepsOf } from './rewrite-edits'

/** A place in a list's entries that has values, which could name those of another list. */
export interface NameField {
  steps: string[]
  sample: string
}

const MOST_PARTNERS = 200
const SAYS_NAME = /name|label|title|caption|head/i

function sharedDepth(a: string[], b: string[]): number {
  const depth = a.findIndex((step, at) => step !== b[at])
  return depth < 0 ? a.length : depth
}

const holds = (outer: string[], inner: string[]) => sharedDepth(outer, inner) === outer.length
const areApart = (a: Element, b: Element) => !holds(a.steps, b.steps) && !holds(b.steps, a.steps)

/** The innermost list that a place lies in, or is. */
export function listAround(place: string[], elements: Element[]): Element | undefined {
  return elements.findLast(({ steps, isList }) => isList && steps.length > 1 && holds(steps, place))
}

/** The other lists that a list could be paired with, the nearest first, and of those the most like it in length. */
export function partnersOf(list: Element, elements: Element[]): Element[] {
  const depth = ({ steps }: Element) => sharedDepth(steps, list.steps)
  const gap = ({ count }: Element) => Math.abs(count - list.count)
  return elements
    .filter((other) => other.isList && depth(other) > 0 && areApart(other, list))
    .sort((a, b) => depth(b) - depth(a) || gap(a) - gap(b))
    .slice(0, MOST_PARTNERS)
}

/** The lists that could stand side by side with these two: the outermost of the others in the element around both. */
export function furtherLists(list: Element, other: Element, elements: Element[]): Element[] {
  const parent = list.steps.slice(0, sharedDepth(list.steps, other.steps))
  const inside = partnersOf(list, elements).filter((each) => holds(parent, each.steps) && areApart(each, other))
  return inside.filter((each) => !inside.some((outer) => outer !== each && holds(outer.steps, each.steps)))
}

/** The likeliest first. */
export function nameFieldsOf(list: Element, elements: Element[]): NameField[] {
  const saysName = ({ steps }: NameField) => steps.length === list.steps.length || SAYS_NAME.test(steps.at(-1) ?? '')
  return elements
    .filter(({ steps }) => holds(list.steps, steps) && listAround(steps, elements) === list)
    .flatMap(({ steps, values }) => values.map(({ step, sample }) => ({ steps: [...steps, ...stepsOf(step)], sample })))
    .sort((a, b) => Number(saysName(b)) - Number(saysName(a)))
}

/** Whether a list has other elements beside it that could be its values, as a property list's keys have. */
export function canNameWhatFollows(list: Element, elements: Element[]): boolean {
  const isBeside = ({ steps }: Element) => steps.length === list.steps.length && holds(list.steps.slice(0, -1), steps)
  return list.values.some(({ step }) => step === '.') && elements.slice(elements.indexOf(list) + 1).some(isBeside)
}

export function sideBySide(lists: Element[], elements: Element[]): Rewrite {
  const [{ steps: first }] = lists
  const depth = Math.min(...lists.map(({ steps }) => sharedDepth(first, steps)))
  const inOrder = elements.filter((element) => lists.includes(element))
  const paths = inOrder.map(({ steps }) => steps.slice(depth).join('/'))
  return { kind: 'pair', parent: pathOf(first.slice(0, depth)), lists: paths }
}

/** `names` is a place in the list `headings`. */
export function namedBy(headings: Element, names: string[], values: Element, elements: Element[]): Rewrite {
  const takeTurns = areSiblings({ fromRoot: true, steps: names }, { fromRoot: true, steps: values.steps })
  const follow = !takeTurns && elements.indexOf(headings) > elements.indexOf(values)
  return { kind: 'pair-names', names: (follow ? FOLLOWING : '') + pathOf(names), values: pathOf(values.steps) }
}

export function namingWhatFollows({ steps }: Element): Rewrite {
  return { kind: 'pair-names', names: pathOf(steps), values: pathOf([...steps.slice(0, -1), '*']) }
}
