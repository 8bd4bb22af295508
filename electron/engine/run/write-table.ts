import { databaseTableNames } from '../../../shared/database'
import { RowanError } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import type { Summary } from '../../../shared/summary'
import type { Writer } from '../formats/format'
import { checkExportable } from '../plan/describe-table'
import { isSorted } from '../plan/plan'
import { type ExportTarget, isDatabase, WrongTypeGuess } from '../targets/export-target'
import { beginExport } from '../targets/targets'
import { accountOf } from './account'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import { makeRows } from './make-rows'
import type { Control } from './options'
import { mendsOf, repairNotices, saveRepairs } from './repairs'
import { filterNotices, lookUpNotices, noRowsNotices, sortNotices, withoutRecords } from './row-notices'
import type { Tally } from './tally'

export function noticesOf(dataset: Dataset, layout: Layout, tally: Tally | null): Notice[] {
  return [
    ...dataset.notices,
    ...repairNotices(dataset, layout),
    ...noRowsNotices(dataset, layout),
    ...layout.notices,
    ...(tally ? [...filterNotices(layout, tally), ...sortNotices(layout, tally), ...lookUpNotices(layout, tally)] : []),
  ]
}

export function openWriterFor(
  dataset: Dataset,
  layout: Layout,
  target: ExportTarget,
  signal?: AbortSignal,
): Promise<Writer> {
  if (layout.table.records === 0 && layout.tables[0].context.view.levels[0].node.count > 0) {
    const message = `The file ends inside its first record (${layout.table.record}), so there is no whole one to keep.`
    throw layout.survey.blocks[0].document.error({ kind: 'malformed', message })
  }
  checkExportable(layout.table)
  const { tables, output } = layout.plan
  if (isDatabase(target) && dataset.failures.length > 0) {
    const message = `Nothing was loaded into ${target.location}, because a load takes all its files or none.`
    throw new RowanError({ kind: 'unreadable-input', message })
  }
  const names = isDatabase(target) ? databaseTableNames(layout.table.outputs) : []
  const specs = tables.map(({ spec }, index) => ({ ...spec, name: names[index] ?? spec.name }))
  return beginExport(target, { tables: specs, options: output, inputs: dataset.inputs, signal })
}

/** Writes a layout's rows, unless they come `written`, and puts the output in place. */
export async function writeTable(
  dataset: Dataset,
  layout: Layout,
  target: ExportTarget,
  control: Control & { began: number },
  written: { writer: Writer; tally: Tally } | null = null,
): Promise<Summary> {
  if (!written) await dataset.checkUnchanged()
  const writer = written?.writer ?? (await openWriterFor(dataset, layout, target, control.signal))
  try {
    const write = isSorted(layout.plan) ? (await import('./sort-rows')).writeSorted : makeRows
    const tally = written?.tally ?? (await write(dataset, layout, writer, control))
    await dataset.checkUnchanged()
    const saved = await saveRepairs(dataset, layout, writer)
    control.signal?.throwIfAborted()
    const finished = await writer.finish()
    return {
      ...accountOf(layout, tally),
      ...mendsOf(dataset),
      ...saved,
      mapping: layout.table.pinned,
      suggestions: layout.table.suggestions,
      columns: layout.table.outputs[0].header.length,
      files: finished.files,
      ...(finished.loaded && { loaded: finished.loaded }),
      linkedTables: layout.table.outputs.map(({ name }, table) => ({ name, rows: tally.rows[table] })).slice(1),
      guarded: tally.guarded + finished.guarded,
      notices: [...noticesOf(dataset, layout, tally), ...finished.notices],
      failures: dataset.failures,
      inputsWithoutRecords: withoutRecords(dataset, layout).length,
      seconds: (performance.now() - control.began) / 1000,
    }
  } catch (error) {
    await writer.abort()
    if (error instanceof WrongTypeGuess) return writeTable(dataset, layout, { ...target, typesLast: true }, control)
    throw error
  }
}
