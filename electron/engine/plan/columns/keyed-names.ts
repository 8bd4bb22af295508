// A key says what a value is, so the names of keyed columns can do without much of their path.
import { VALUE, wordsOf } from '../../guess/name-words'
import type { PathNode } from '../../survey/path-node'
import { isAttribute, type Name, wordsOfName } from '../../tape/names'
import type { Field } from '../plan'
import type { TableContext } from '../table-context'
import { type ColumnSource, namesKey } from './column-source'
import { type FieldName, isUnwrapped } from './field-name'

/** A column at or below a keyed element. */
interface Keyed extends FieldName {
  source: ColumnSource
  field: Field
  /** The index of the innermost step that has a key. */
  at: number
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

const listOf = ({ field }: Keyed, at: number) => namesKey(field.level, field.steps.slice(0, at + 1))
const tailOf = ({ field, at }: Keyed) => field.steps.slice(at + 1)
const isText = ({ field }: Keyed) => !isAttribute(field.steps[field.steps.length - 1].name)
const haveOneTail = (columns: Keyed[]) => new Set(columns.map((column) => namesKey(0, tailOf(column)))).size === 1

/** Whether all that an element holds, apart from its key and attributes, is one child that is called its value. */
function holdsValue(node: PathNode | undefined, key: Name | undefined): boolean {
  const children = node?.elements.filter((child) => child.name !== key) ?? []
  return node?.filled === 0 && children.length === 1 && VALUE.test(wordsOf(children[0]).at(-1) as string)
}

/** `field_Size_values_value_2` becomes `field_Size_2`, but for the last `kept` parts. */
function dropTail(column: Keyed, kept: number): void {
  const { field, at, naming, keyAlone } = column
  // A parent's column has the parent's name as its first part.
  const tail = naming.parts.slice(at + 1 + Math.sign(field.level), naming.parts.length - kept)
  if (tail.length === 0 || tailOf(column).some((step) => step.key)) return
  const positions = tail.map((part, i) => part.slice(wordsOfName(field.steps[at + 1 + i].name).length)).join('')
  const cut = (parts: string[]) => {
    const keyPart = parts.length - kept - tail.length - 1
    return [...parts.slice(0, keyPart), parts[keyPart] + positions, ...parts.slice(parts.length - kept)]
  }
  column.keyAlone = keyAlone && cut(keyAlone)
  column.naming = {
    parts: cut(naming.parts),
    least: naming.least - tail.length,
    fallbacks: [naming.parts.join('_'), ...naming.fallbacks],
  }
}

function nameValuesByKey(list: Keyed[]): void {
  const [first] = list
  if (
    !haveOneTail(list) &&
    !holdsValue(first.source.fields[0].steps[first.at].node, first.field.steps[first.at].key?.name)
  )
    return
  for (const columns of groupBy(list.filter(isText), ({ field, at }) => field.steps[at].key?.value ?? '')) {
    if (haveOneTail(columns)) for (const column of columns) dropTail(column, 0)
  }
  // An attribute of the value keeps its element's name, to differ from the keyed element's own.
  for (const column of list) if (!isText(column)) dropTail(column, 2)
}

/** The pieces for the names of those columns that lie in a keyed element. */
export function keyedNames(found: ColumnSource[], context: TableContext): Map<ColumnSource, FieldName> {
  const columns = found.flatMap((source): Keyed[] => {
    const { fields, naming, keyAlone, lookUp } = source
    // The parts of such a name no longer stand one for each step.
    if (fields.length === 0 || lookUp || fields[0].steps.some((step) => isUnwrapped(step, context))) return []
    const [{ field }] = fields
    const at = field.steps.findLastIndex((step) => step.key?.value)
    return at < 0 ? [] : [{ source, field, at, naming, keyAlone }]
  })
  for (const list of groupBy(columns, (column) => listOf(column, column.at))) nameValuesByKey(list)
  return new Map(columns.map((column) => [column.source, column]))
}
