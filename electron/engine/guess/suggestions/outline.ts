// What suggestions are made from, and what they give.
import type { TableMapping } from '../../../../shared/mapping'
import type { Repeat, Suggestion } from '../../../../shared/table'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { wordsOfName } from '../../tape/names'

/** An element or attribute that a table can have columns for, or the element that those lie in. */
export interface Field {
  node: PathNode
  /** From the record, without predicates, as a mapping names it. */
  path: string
  /** Null for the record, and for an element around it. */
  parent: Field | null
  children: Field[]
  /** How it is laid out, if it repeats. */
  repeat: Repeat | null
  /** The user has asked for it, or for something that it lies in. */
  asked: boolean
}

/** An element around the record. */
export interface Surrounding {
  root: Field
  /** It repeats, and so its fields are columns unasked. */
  included: boolean
  isRoot: boolean
}

/** One table as the survey shows it, before any suggestion. */
export interface TableOutline {
  document: PathNode
  labels: Labels
  mapping: TableMapping
  /** Every path that is a record, and all of them as one tree. */
  records: PathNode[]
  record: Field
  /** Nearest first. Those that are rows of a linked table are not among them. */
  surroundings: Surrounding[]
  /** It is one of several tables, which together leave nothing out. */
  isOneOfMany: boolean
}

export type Changes = Partial<
  Pick<TableMapping, 'everyNode' | 'show' | 'hide' | 'unwrap' | 'markers' | 'repeatChoices' | 'order' | 'detectTypes'>
> & { record?: string }

/** A suggestion with the mapping choices that carry it out. */
export interface Advice extends Omit<Suggestion, 'applied'> {
  changes: Changes
}

/** All that lies in a field, parents first. */
export function fieldsIn(field: Field, into: Field[] = []): Field[] {
  for (const child of field.children) {
    into.push(child)
    fieldsIn(child, into)
  }
  return into
}

export const valuesIn = (field: Field) => fieldsIn(field).filter(({ node }) => node.filled > 0)

/** From the record, or the element around it, down to the field itself. */
export function lineOf(field: Field): Field[] {
  const line: Field[] = []
  for (let step: Field | null = field; step; step = step.parent) line.push(step)
  return line.reverse()
}

/** Whether its values name the columns of the list that it lies in. */
export function isKey({ parent, path }: Field): boolean {
  return parent?.repeat?.choice.mode === 'keyed' && path === `${parent.path}/${parent.repeat.choice.key}`
}

/** About how many columns one instance of a field gives. */
export function widthOf(field: Field): number {
  const copies = ({ repeat }: Field) => (repeat && /columns|keyed/.test(repeat.choice.mode) ? repeat.most : 1)
  const inner = field.children.reduce((sum, child) => sum + (isKey(child) ? 0 : copies(child) * widthOf(child)), 0)
  return inner + (field.node.filled > 0 || field.children.length === 0 ? 1 : 0)
}

export const labelOf = ({ path }: Field) => path.slice(path.lastIndexOf('/') + 1)

/** The different names of some fields, as people read them. */
export function namesOf(fields: Field[]): string[] {
  return [...new Set(fields.map(({ node }) => wordsOfName(node.name)))]
}
