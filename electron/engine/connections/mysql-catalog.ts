import mysql from 'mysql2'
import type { ColumnInfo, Connection, Holds, QueryColumn, TableInfo } from './connection'

const HOLDS: [RegExp, Holds][] = [
  [/^(var)?char|^\w*text/, 'text'],
  [/^decimal|^(tiny|small|medium|big)?int|^(float|double)\(\d+,/, 'decimal'],
  [/^float|^double/, 'float'],
  [/^datetime|^timestamp/, 'timestamp'],
  [/^date/, 'date'],
]

function columnOf([name, type]: string[]): ColumnInfo {
  const holds = HOLDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other'
  const digits = holds === 'decimal' ? /,(\d+)\)/ : holds === 'timestamp' ? /\((\d)\)/ : null
  return { name, type, holds, scale: digits && Number(digits.exec(type)?.[1] ?? 0) }
}

/** `literal` is the name as an SQL string. */
export async function describeTable(
  run: Connection['run'],
  name: string,
  literal: string,
  ignoresCase: boolean,
): Promise<TableInfo | null> {
  const ask = run as (sql: string) => Promise<string[][]>
  // The catalog's own comparisons may ignore letter case where the server does not.
  const isIt = (found: string) => (ignoresCase ? found.toLowerCase() === name.toLowerCase() : found === name)
  const tables = await ask(`SELECT table_name, table_type, t.engine, e.transactions FROM information_schema.tables t
    LEFT JOIN information_schema.engines e ON e.engine = t.engine WHERE table_schema = DATABASE() AND table_name = ${literal}`)
  const found = tables.find(([each]) => isIt(each))
  if (!found) return null
  const keys = await ask(`SELECT table_name, column_name, referenced_table_name FROM information_schema.key_column_usage
    WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL`)
  return {
    columns: (await ask(`SHOW COLUMNS FROM ${mysql.escapeId(name, true)}`)).map(columnOf),
    unfit: /VIEW/.test(found[1]) ? 'is a view' : null,
    rollsBack: found[3] === 'YES',
    references: keys.filter(([from]) => isIt(from)).map(([, column, table]) => ({ column, table })),
    referencedBy: [...new Set(keys.filter(([, , to]) => isIt(to)).map(([from]) => from))],
  }
}

const { Types } = mysql
const BINARY = 63
const NUMBERS = [
  Types.DECIMAL,
  Types.NEWDECIMAL,
  Types.TINY,
  Types.SHORT,
  Types.INT24,
  Types.LONG,
  Types.LONGLONG,
  Types.FLOAT,
  Types.DOUBLE,
]
const DATES = [Types.DATE, Types.NEWDATE, Types.DATETIME, Types.TIMESTAMP]
/** The server calls these binary too, though it sends them as text. */
const PRINTED = [Types.TIME, Types.YEAR, Types.JSON, Types.NULL]

/** `print` turns the server's bytes into the form that XML would give the value. */
export function queryColumnOf(field: mysql.FieldPacket): QueryColumn & { print(bytes: Buffer): string } {
  const { name, columnType = 0, characterSet } = field
  if (NUMBERS.includes(columnType)) return { name, type: 'number', print: String }
  if (DATES.includes(columnType)) return { name, type: 'date', print: (bytes) => String(bytes).replace(' ', 'T') }
  if (columnType === Types.BIT)
    return { name, type: 'number', print: (bytes) => String(BigInt(`0x0${bytes.toString('hex')}`)) }
  const isBytes = characterSet === BINARY && !PRINTED.includes(columnType)
  return { name, type: 'text', print: (bytes) => bytes.toString(isBytes ? 'hex' : 'utf8') }
}
