import type { Labels } from '../survey/labels'
import type { ColumnStatistics } from './column-statistics'
import type { ShapedTable } from './forest-shape'

/** A call of a pure function, whose arguments are plain data and the survey's nodes. */
export interface Question {
  call: (...args: never[]) => unknown
  args: unknown[]
  answer: unknown
}

/** A table of the forest, with what the search for its columns found. */
export interface SearchedTable extends ShapedTable {
  /** As in `view.levels`. */
  statistics: ColumnStatistics[]
  records: number
  /** Before filters. */
  rows: number
  /** Set while a plan is made that other files may share: see `ask`. */
  asked?: Map<object, Question>
}

/** All that is known of one table of a file, from which its columns are worked out. */
export interface TableContext extends SearchedTable {
  labels: Labels
  /** Several files go into the one table. */
  merged: boolean
  /** It is one of several tables that are exported together. */
  isOneOfMany: boolean
  /** The names of its link columns, which no other column may take. */
  linkNames: string[]
}

/**
 * A choice of a plan that reads values or exact counts must be made through this, since `planKey` has neither. Another
 * file then shares the plan only if it gives the same answer. There is one question about each `subject`.
 */
export function ask<Args extends unknown[], Answer>(
  { asked }: SearchedTable,
  subject: object,
  call: (...args: Args) => Answer,
  ...args: Args
): Answer {
  const answer = call(...args)
  asked?.set(subject, { call: call as unknown as Question['call'], args, answer })
  return answer
}
