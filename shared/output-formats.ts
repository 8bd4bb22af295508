import type { OutputFormat } from './mapping'

interface FormatInfo {
  label: string
  /** Without the dot. The first is the one that Rowan gives to files it names. */
  extensions: [string, ...string[]]
  /** It is lines of text, which can be shown and sent to a terminal. */
  isText: boolean
}

export const OUTPUT_FORMATS: Record<OutputFormat, FormatInfo> = {
  csv: { label: 'CSV', extensions: ['csv'], isText: true },
  tsv: { label: 'TSV', extensions: ['tsv', 'tab'], isText: true },
  xlsx: { label: 'Excel', extensions: ['xlsx'], isText: false },
  sqlite: { label: 'SQLite', extensions: ['sqlite', 'sqlite3', 'db'], isText: false },
  jsonl: { label: 'JSON Lines', extensions: ['jsonl', 'ndjson'], isText: true },
  parquet: { label: 'Parquet', extensions: ['parquet'], isText: false },
  xml: { label: 'XML', extensions: ['xml'], isText: true },
  // Tables in a server or in a SQLite file. It comes last, so that the extension stands for the plain file.
  database: { label: 'Database', extensions: ['sqlite'], isText: false },
}

/** Those that write a file of their own. */
export const FILE_FORMATS = Object.values(OUTPUT_FORMATS).filter((format) => format !== OUTPUT_FORMATS.database)

/** The format that a file name's extension stands for, in any letter case. */
export function formatOfPath(path: string): OutputFormat | null {
  const extension = /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? ''
  const formats = Object.keys(OUTPUT_FORMATS) as OutputFormat[]
  return formats.find((format) => OUTPUT_FORMATS[format].extensions.includes(extension)) ?? null
}
