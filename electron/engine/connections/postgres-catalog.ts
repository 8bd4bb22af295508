import type { FieldDef } from 'pg'
import type { ColumnInfo, Connection, Holds, QueryColumn, TableInfo } from './connection'

const BYTEA = 17
const BOOLEAN = 16
const NUMERIC = 1700
/** By the OID of a built-in type. */
const HOLDS: Record<number, Holds> = {
  20: 'decimal',
  21: 'decimal',
  23: 'decimal',
  [NUMERIC]: 'decimal',
  700: 'float',
  701: 'float',
  25: 'text',
  1042: 'text',
  1043: 'text',
  1082: 'date',
  1114: 'timestamp',
  1184: 'zoned',
}

function columnOf([name, type, oid, baseType]: string[]): ColumnInfo {
  const holds = HOLDS[Number(oid)] ?? 'other'
  const [first, second] = baseType.match(/-?\d+/g)?.map(Number) ?? []
  const numberScale = Number(oid) === NUMERIC && first === undefined ? null : (second ?? 0)
  const scale = holds === 'decimal' ? numberScale : holds === 'timestamp' || holds === 'zoned' ? (first ?? 6) : null
  return { name, type, holds, scale }
}

/** `name` is the table's qualified name as an SQL string. */
export async function describeTable(run: Connection['run'], name: string): Promise<TableInfo | null> {
  const ask = run as (sql: string) => Promise<string[][]>
  const [found] = await ask(`SELECT oid, relkind FROM pg_class WHERE oid = to_regclass(${name})`)
  if (!found) return null
  const [oid, kind] = found
  // A domain is judged by the type under it.
  const columns =
    await ask(`SELECT attname, format_type(atttypid, atttypmod), COALESCE(NULLIF(typbasetype, 0), atttypid),
      CASE typbasetype WHEN 0 THEN format_type(atttypid, atttypmod) ELSE format_type(typbasetype, typtypmod) END
    FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
    WHERE attrelid = ${oid} AND attnum > 0 AND NOT attisdropped ORDER BY attnum`)
  const references = await ask(`SELECT attname, relname FROM pg_constraint
    JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] JOIN pg_class ON pg_class.oid = confrelid
    WHERE contype = 'f' AND conrelid = ${oid}`)
  const referencedBy = await ask(`SELECT DISTINCT relname FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid
    WHERE contype = 'f' AND confrelid = ${oid}`)
  return {
    columns: columns.map(columnOf),
    unfit: 'rp'.includes(kind) ? null : 'vm'.includes(kind) ? 'is a view' : 'is not a plain table',
    rollsBack: true,
    references: references.map(([column, table]) => ({ column, table })),
    referencedBy: referencedBy.flat(),
  }
}

/** `print` turns the server's text into the form that XML would give the value. */
export function queryColumnOf({ name, dataTypeID }: FieldDef): QueryColumn & { print(text: string): string } {
  const holds = HOLDS[dataTypeID]
  if (holds === 'date' || holds === 'timestamp' || holds === 'zoned') {
    return { name, type: 'date', print: (text) => text.replace(/ (?=\d)/, 'T').replace(/(?<=:.*)[+-]\d\d$/, '$&:00') }
  }
  if (dataTypeID === BOOLEAN) return { name, type: 'text', print: (text) => String(text === 't') }
  if (dataTypeID === BYTEA) return { name, type: 'text', print: (text) => text.slice(2) }
  return { name, type: holds === 'decimal' || holds === 'float' ? 'number' : 'text', print: (text) => text }
}
