import type { Column, FileTable, Table } from '../../../shared/table'
import { count } from '../../../shared/wording'
import type { Inspection } from '../../engine'
import {
  describeLeftOut,
  describeMends,
  describeMisfits,
  describeNotices,
  describeRowsLeftOut,
} from './describe-outcome'
import { aligned, glimpse, grouped } from './wording'

/** The shape of `rowan inspect --json`. Fields may be added, and none may be changed or taken away. */
export function inspectionAsJson({ table, tables, candidates, account, encoding, notices, mends }: Inspection) {
  const columnsOf = (output: number) =>
    includedIn(table, output).map(({ name, path, filled }) => ({ name, path, filled }))
  return {
    record: table.record,
    records: account.records,
    filteredOut: account.filteredOut,
    beyondLimit: account.beyondLimit,
    rows: account.rows,
    encoding,
    tables: tables.map(({ mapping: { name, record, everyNode }, rows, parent }) => ({
      name,
      record,
      rows,
      everyNode,
      parent: parent === null ? null : tables[parent].mapping.name,
    })),
    missingRows: account.missingRows,
    candidates: candidates.map(({ path, count }) => ({ path, count })),
    columns: columnsOf(0),
    linkedTables: table.outputs.slice(1).map(({ name, header, table: from }, at) => ({
      name,
      columns: from === 0 ? columnsOf(at + 1) : header.map((column) => ({ name: column })),
    })),
    repeats: table.repeats.map(({ path, most, choice }) => ({
      path,
      most,
      mode: choice.mode,
      key: choice.key ?? null,
    })),
    ...(table.suggestions.length > 0 && { suggestions: table.suggestions }),
    leftOut: account.leftOut.map(({ path, count }) => ({ path, count })),
    misfits: account.misfits.map(({ column, isFormula, count, examples }) => ({ column, isFormula, count, examples })),
    notices: notices.map(({ code, message, file }) => ({ code, message, file: file ?? null })),
    mends: mends.map(({ line, column, message, file }) => ({ line, column, message, file: file ?? null })),
  }
}

export function describeInspection({
  table,
  tables,
  candidates,
  account,
  encoding,
  notices,
  mends,
}: Inspection): string[] {
  const filtered =
    (account.filteredOut > 0 ? `, ${grouped(account.filteredOut)} filtered out` : '') +
    (account.beyondLimit > 0 ? `, ${grouped(account.beyondLimit)} beyond the limit` : '')
  const others = candidates.filter(({ path }) => path !== table.record).map(({ path, count }) => [grouped(count), path])
  const repeats = table.repeats.map(({ path, most, choice }) => [
    path,
    `up to ${grouped(most)}`,
    choice.key ? `${choice.mode} by ${choice.key}` : choice.mode,
  ])
  const tidied = table.suggestions.flatMap(({ id, detail, applied }) => [
    `  ${id}${applied ? '' : ' (not applied)'}`,
    `    ${detail}`,
  ])
  const sections = [
    [
      `One row for each ${table.record}`,
      `${count(account.records, 'record')}${filtered}, ${count(account.rows, 'row')}, read as ${encoding}`,
    ],
    account.missingRows ? describeRowsLeftOut({ ...account, otherTables: [] }) : [],
    ...table.outputs.flatMap((each, output) => (each.table === 0 ? [describeColumns(table, output)] : [])),
    tables.length > 1 ? ['Tables in this file (--all-tables):', ...describeTables(tables)] : [],
    repeats.length > 0 ? ['Repeated elements (--repeat PATH=MODE):', ...aligned(repeats)] : [],
    tidied.length > 0 ? ['Suggestions (--decline ID):', ...tidied] : [],
    others.length > 0 ? ['Other records (--record PATH):', ...aligned(others, [0])] : [],
    describeLeftOut(account.leftOut),
    [...describeMisfits(account.misfits), ...describeMends(mends), ...describeNotices(notices)],
  ]
  return sections.filter((lines) => lines.length > 0).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines))
}

/** Each is indented under the one that it lies in. */
function describeTables(tables: FileTable[]): string[] {
  const depthOf = ({ parent }: FileTable): number => (parent === null ? 0 : 1 + depthOf(tables[parent]))
  const rows = tables.map((table) => {
    const { name, record, everyNode } = table.mapping
    return [grouped(table.rows), '  '.repeat(depthOf(table)) + name, everyNode ? `${record} (--every-node)` : record]
  })
  return aligned(rows, [0])
}

function includedIn(table: Table, output: number): Column[] {
  return table.columns.filter((column) => column.included && column.output === output)
}

function describeColumns(table: Table, output: number): string[] {
  const { name, unfilteredRows } = table.outputs[output]
  const columns = includedIn(table, output)
  const rows = columns.map((column) => [
    column.name,
    column.path,
    column.missing ? 'missing' : share(column.filled, unfilteredRows),
    glimpse(column.sample),
  ])
  return [
    `${count(columns.length, 'column')}${output > 0 ? ` in the linked table ${name}` : ''}:`,
    ...aligned([['NAME', 'PATH', 'FILLED', 'SAMPLE'], ...rows], [2]),
  ]
}

/** 0% and 100% are kept for none and all. */
function share(filled: number | null, rows: number): string {
  if (filled === null || rows === 0) return ''
  if (filled === 0 || filled >= rows) return filled === 0 ? '0%' : '100%'
  return `${Math.min(99, Math.max(1, Math.round((filled / rows) * 100)))}%`
}
