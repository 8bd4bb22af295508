import type { LoadedTable } from '../../../shared/database'
import type { Outcome } from '../../../shared/jobs'
import type { Notice } from '../../../shared/notices'
import type { LeftOut, Misfits, Summary } from '../../../shared/summary'
import { count as counted } from '../../../shared/wording'

const MENDS_KEPT = 1000
const FILES_KEPT = 100

export function outcomeOf({
  mapping: _mapping,
  failures: _failures,
  suggestions: _suggestions,
  ...outcome
}: Summary): Outcome {
  return outcome
}

/** Adds up the outcomes of many outputs. */
export class BatchTotals {
  private readonly sums = { records: 0, filteredOut: 0, beyondLimit: 0, rows: 0, columns: 0, guarded: 0, mendCount: 0 }
  private readonly files: string[] = []
  private readonly mends: Outcome['mends'] = []
  private readonly leftOut = new Map<string, LeftOut>()
  private readonly misfits = new Map<string, Misfits>()
  private missingRows: Outcome['missingRows'] = null
  private readonly otherTables = new Map<string, Outcome['otherTables'][number]>()
  private readonly linkedRows = new Map<string, number>()
  /** What the first load that touched a table did to it. */
  private readonly loaded = new Map<string, LoadedTable>()
  private readonly notices = new Map<string, { first: Notice; others: number }>()

  add(outcome: Outcome, file: string): void {
    for (const key of ['records', 'filteredOut', 'beyondLimit', 'rows', 'guarded', 'mendCount'] as const)
      this.sums[key] += outcome[key]
    this.sums.columns = Math.max(this.sums.columns, outcome.columns)
    this.files.push(...outcome.files.slice(0, FILES_KEPT - this.files.length))
    this.mends.push(...outcome.mends.slice(0, MENDS_KEPT - this.mends.length).map((mend) => ({ file, ...mend })))
    for (const item of outcome.leftOut) {
      this.leftOut.set(item.path, { ...item, count: item.count + (this.leftOut.get(item.path)?.count ?? 0) })
    }
    // A row number means nothing without its file, so examples are left to each file's own outcome.
    for (const { column, count, ...rest } of outcome.misfits) {
      this.misfits.set(column, { ...rest, column, count: count + (this.misfits.get(column)?.count ?? 0), examples: [] })
    }
    if (outcome.missingRows) {
      const { rows = 0, kinds = [] } = this.missingRows ?? {}
      const { record, ...more } = outcome.missingRows
      this.missingRows = { record, rows: rows + more.rows, kinds: [...new Set([...kinds, ...more.kinds])] }
    }
    for (const table of outcome.otherTables) {
      this.otherTables.set(table.record, {
        ...table,
        rows: table.rows + (this.otherTables.get(table.record)?.rows ?? 0),
      })
    }
    for (const { name, rows } of outcome.linkedTables)
      this.linkedRows.set(name, rows + (this.linkedRows.get(name) ?? 0))
    for (const table of outcome.loaded ?? []) this.loaded.set(table.name, this.loaded.get(table.name) ?? table)
    for (const notice of outcome.notices) {
      const known = this.notices.get(notice.message)
      if (known) known.others++
      else this.notices.set(notice.message, { first: { file, ...notice }, others: 0 })
    }
  }

  total(seconds: number): Outcome {
    return {
      ...this.sums,
      files: this.files,
      mends: this.mends,
      missingRows: this.missingRows,
      otherTables: [...this.otherTables.values()],
      leftOut: [...this.leftOut.values()],
      misfits: [...this.misfits.values()],
      linkedTables: [...this.linkedRows].map(([name, rows]) => ({ name, rows })),
      notices: [...this.notices.values()].map(({ first, others }) => {
        if (others === 0) return first
        return {
          ...first,
          message: `${first.message} The same goes for ${counted(others, 'more file')}.`,
        }
      }),
      ...(this.loaded.size > 0 && { loaded: [...this.loaded.values()] }),
      // Each has an output of its own, if only a header.
      inputsWithoutRecords: 0,
      mendsFile: null,
      droppedFile: null,
      seconds,
    }
  }
}
