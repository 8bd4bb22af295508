import { RowanError } from '../../../../shared/errors'
import type { OutputOptions } from '../../../../shared/mapping'
import type { Notice } from '../../../../shared/notices'
import { someOf } from '../../../../shared/wording'
import type { TableSpec } from '../../plan/table-spec'
import { CellError, type Encoder } from '../format'
import type { Joiner, TextFormat } from '../text-format'
import { type ElementTree, elementTree } from './element-tree'
import { LongValues } from './long-values'
import { type Parent, RowPrinter } from './print-row'
import { asName } from './xml-names'

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
const LF = 0x0a

/**
 * The tags that lead from the parents of one row to those of the next. Null when that would take a second root.
 * `from` is null before the first row.
 */
function between(from: Parent[] | null, to: Parent[]): string | null {
  if (from === null) return to.map(([opening]) => opening).join('')
  const differing = from.findIndex(([opening, closing], at) => opening !== to[at][0] || closing !== to[at][1])
  if (differing === 0 || from.length === 0) return null
  return differing < 0 ? '' : closingOf(from.slice(differing)) + between(null, to.slice(differing))
}

const closingOf = (parents: Parent[]) => parents.reduceRight((text, [, closing]) => text + closing, '')

function secondRoot({ levels }: ElementTree): string {
  const [{ label }] = levels
  const cause =
    levels.length === 1
      ? `Each row is a whole <${label}>`
      : `The fields of <${label}> differ from those in the row before`
  return `${cause}, and an XML file has only one root element. Name another XML root to go around it.`
}

/**
 * A batch does not know the rows around it. So it ends with a line of JSON that has the parents of its first and last
 * rows, and leaves it to the joiner to open the one and close the other.
 */
function createEncoder(tree: ElementTree, options: OutputOptions): Encoder {
  const printer = new RowPrinter(tree, options.xmlUnguard)
  const hasParentFields = tree.named !== null || tree.levels.slice(0, -1).some(({ values }) => values.length > 0)
  const mayBeMarked = LongValues.columnsOf(tree)
  return (rows, body) => {
    const longValues = new LongValues(rows, mayBeMarked)
    let first: Parent[] | null = null
    let last: Parent[] | null = null
    for (let row = 0; row < rows.count; row++) {
      printer.load(longValues.marked, row)
      const parents: Parent[] = last && !hasParentFields ? last : printer.parents()
      const tags = last ? between(last, parents) : ''
      if (tags === null) {
        const differs = ({ column }: { column: number }) => rows.text(row, column) !== rows.text(row - 1, column)
        throw new CellError(secondRoot(tree), row, tree.levels[0].values.find(differs)?.column ?? 0)
      }
      longValues.write(tags + printer.record(), row, body)
      first ??= parents
      last = parents
    }
    body.addText(`\n${JSON.stringify([first, last])}`)
  }
}

function escapedNotices({ escaped }: ElementTree): Notice[] {
  if (escaped.length === 0) return []
  const hint = escaped.some((name) => /^[^\s:]+:[^\s:]+$/.test(name)) ? ' A prefix needs a namespace.' : ''
  const changes = someOf(escaped.map((name) => `"${name}" as <${asName(name)}>`))
  return [
    {
      code: 'names-escaped',
      message: `Some column names have characters that XML does not allow in a name, and are written with codes: ${changes}.${hint}`,
    },
  ]
}

function createJoiner(tree: ElementTree): Joiner {
  let open: Parent[] | null = null
  let written = 0
  return {
    next({ bytes, rows }) {
      if (rows === 0) return []
      const bodyEnd = bytes.lastIndexOf(LF)
      const [first, last] = JSON.parse(Buffer.from(bytes.subarray(bodyEnd)).toString()) as Parent[][]
      const tags = between(open, first)
      if (tags === null) throw new RowanError({ kind: 'output', message: `Row ${written + 1}: ${secondRoot(tree)}` })
      open = last
      written += rows
      return [Buffer.from(tags), bytes.subarray(0, bodyEnd)]
    },
    end() {
      const [{ label, declarations }] = tree.levels
      const text = open ? closingOf(open) : `<${label.replace('*', 'rows')}${declarations}/>\n`
      return { bytes: Buffer.from(text), notices: escapedNotices(tree) }
    },
  }
}

/** Column names are paths from the record. The format fixes UTF-8 and LF. */
export function xmlFormat(options: OutputOptions): TextFormat {
  const treeOf = (table: TableSpec) => elementTree(table, options)
  return {
    encoder: (table) => createEncoder(treeOf(table), options),
    start: () => ({ bytes: Buffer.from(DECLARATION), guarded: 0 }),
    joiner: (table) => createJoiner(treeOf(table)),
  }
}
