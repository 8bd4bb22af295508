import type { PathNode } from '../survey/path-node'

/** Elements that could be the records of one table: one path, or several kinds side by side. */
export interface CandidateTable {
  nodes: PathNode[]
  count: number
  weight: number
  /** It looks like the fields of something else: bare values, or names with values. */
  isFields: boolean
  /** The weight, less for what looks like fields or like a narrow table of codes. */
  score: number
}
