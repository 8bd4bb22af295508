import type { Heap } from '../kernel/heap'
import type { TablePlan } from '../plan/plan'
import { findScanner } from './find'
import { histogramScanner, profileScanner } from './profile'
import { sumScanner } from './sum'
import type { Visitor } from './visit-rows'

const SCANNERS = { find: findScanner, profile: profileScanner, histogram: histogramScanner, sum: sumScanner }

type Scanners = typeof SCANNERS
export type Question = { [Kind in keyof Scanners]: { kind: Kind } & Parameters<Scanners[Kind]>[2] }[keyof Scanners]
/** What one part of a table contributes. It is plain data, since it comes from another thread. */
export type PartAnswer<Kind extends Question['kind']> = ReturnType<ReturnType<Scanners[Kind]>['finish']>

/** A question about some rows of one table, which count from the start of the block. */
export interface Scan {
  table: number
  from: number
  to: number
  question: Question
}

export function scanVisitor(heap: Heap, plan: TablePlan, { table, from, to, question }: Scan) {
  const scanner = SCANNERS[question.kind](heap, plan, question as never)
  let row = 0
  const visitor = {
    full: false,
    finish: scanner.finish,
    visit(own: number, cells: number) {
      if (own !== table) return
      if (row >= from && row < to) scanner.take(cells, row)
      visitor.full = ++row >= to
    },
  }
  return visitor satisfies Visitor
}
