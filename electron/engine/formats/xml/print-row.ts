import { needsGuard } from '../../../../shared/formula-guard'
import { CellError, type Rows } from '../format'
import type { Element, ElementTree, Level, Value } from './element-tree'
import { escapeAttribute, escapeText, forbiddenIn } from './escape-xml'
import { asName, EVERY } from './xml-names'

/** What is written of a parent before its rows, and after them. Rows that agree on both share the parent. */
export type Parent = [opening: string, closing: string]

const INDENT = '  '
/** Stands in a cell for an element that is there but has no text. No cell can hold it otherwise. */
const PRESENT = '\0'

/** Also in each place of a joined cell. Excel saves these words in capitals. Any other text stays the element's text. */
function readMarker(cell: string): string {
  const read = cell.replace(/(?<=^|[|;])(?:(true)|false)(?=$|[|;])/gi, (_, isTrue) => (isTrue ? PRESENT : ''))
  return /^[|;]*$/.test(read) ? '' : read
}

/** A joined cell as lists of lists: `|` parts the outer and, where there are two, `;` the inner. */
function splitCell(cell: string, nested: boolean): string[][] {
  const lists = [['']]
  for (const [piece, escaped] of cell.matchAll(/[^\\|;]+|\\([\\|;])|./gs)) {
    const list = lists[lists.length - 1]
    if (piece === '|') lists.push([''])
    else if (piece === ';' && nested) list.push('')
    else list[list.length - 1] += escaped ?? piece
  }
  return lists
}

/** Writes one row at a time as the elements of a tree. An empty cell gives no element and no attribute. */
export class RowPrinter {
  private readonly cells: string[] = []
  private readonly split: string[][][] = []
  /** For each `[*]` step that is being written, the instance at hand. */
  private readonly turns: number[] = []
  private readonly joined: { column: number; lists: number }[]
  private row = 0

  constructor(
    private readonly tree: ElementTree,
    private readonly unguard: boolean,
  ) {
    this.joined = tree.levels.flatMap(({ values }) => values.filter(({ lists }) => lists > 0))
  }

  load(rows: Rows, row: number): void {
    this.row = row
    for (let column = 0; column < rows.width; column++) {
      const text = rows.text(row, column)
      const forbidden = forbiddenIn(text)
      if (forbidden) throw new CellError(`The cell has ${forbidden}.`, row, column)
      this.cells[column] = this.unguard && text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text
    }
    for (const column of this.tree.markers) this.cells[column] = readMarker(this.cells[column])
    for (const { column, lists } of this.joined) {
      this.split[column] = this.cells[column] === '' ? [] : splitCell(this.cells[column], lists > 1)
    }
  }

  parents(): Parent[] {
    return this.tree.levels.slice(0, -1).map((level, depth) => {
      const label = this.labelOf(level, depth)
      const indent = INDENT.repeat(depth)
      const fields = (children: Element[]) => this.children(children, indent + INDENT)
      const start = `${indent}<${label}${level.declarations}${this.attributes(level)}>${escapeText(this.textOf(level.text))}\n`
      return [
        start + fields(level.children.slice(0, level.before)),
        `${fields(level.children.slice(level.before))}${indent}</${label}>\n`,
      ]
    })
  }

  /** A row that has only the fields of its parent stands for a parent with no records. */
  record(): string {
    const { levels } = this.tree
    const depth = levels.length - 1
    const record = levels[depth]
    if (depth > 1 && !this.isFilled(record) && this.isFilled(levels[depth - 1]) && !this.tree.named) return ''
    return this.element(record, INDENT.repeat(depth), this.labelOf(record, depth))
  }

  private labelOf({ label }: Level, depth: number): string {
    const { named } = this.tree
    if (named?.level !== depth) return label
    const name = this.cells[named.column]
    if (name === '') throw new CellError('The cell is empty, and must name the element.', this.row, named.column)
    return label.slice(0, -1) + asName(name)
  }

  private textOf(value: Value | null): string {
    const cell = this.cellOf(value)
    return this.tree.markers.size > 0 ? cell.replaceAll(PRESENT, '') : cell
  }

  private cellOf(value: Value | null): string {
    if (value === null) return ''
    if ('fixed' in value) return value.fixed
    if (value.lists === 0) return this.cells[value.column]
    return this.split[value.column][this.turns[0]]?.[this.turns[1] ?? 0] ?? ''
  }

  private isFilled({ values }: Element): boolean {
    return values.some((value) => this.cellOf(value) !== '' || this.hasMore(value))
  }

  /** Whether a joined cell has anything in the lists that are yet to be gone through. */
  private hasMore({ column, lists }: Element['values'][number]): boolean {
    if (this.turns.length >= Math.min(lists, 2)) return false
    return this.turns.length === 0
      ? this.split[column].length > 0
      : (this.split[column][this.turns[0]]?.length ?? 0) > 1
  }

  private attributes({ attributes }: Element): string {
    let written = ''
    for (const { name, value } of attributes) {
      if (this.cellOf(value) !== '') written += ` ${name}="${escapeAttribute(this.textOf(value))}"`
    }
    return written
  }

  /** Without an indent no white space is added, since beside text it would become part of the value. */
  private element(element: Element, indent: string | null, label = element.label): string {
    const text = escapeText(this.textOf(element.text))
    const inner = indent === null || text !== '' ? null : indent + INDENT
    const children = this.children(element.children, inner)
    const content = children === '' || inner === null ? text + children : `\n${children}${indent}`
    const start = `<${label}${element.declarations}${this.attributes(element)}`
    const whole = content === '' ? `${start}/>` : `${start}>${content}</${label}>`
    return indent === null ? whole : `${indent}${whole}\n`
  }

  private children(children: Element[], indent: string | null): string {
    let written = ''
    let last: Element | null = null
    for (const child of children) {
      if (child.position === EVERY && this.turns.length < 2) written += this.list(child, indent)
      // A child with no columns is a key.
      else if (child.values.length === 0 || this.isFilled(child)) {
        // Empty elements hold the places before it, so that the second line is still the second.
        const isKin = last?.label === child.label && last.key?.value === child.key?.value
        const skipped = child.position === EVERY ? 0 : child.position - 1 - (isKin && last ? last.position : 0)
        if (skipped > 0) written += this.element(placeholderFor(child), indent).repeat(skipped)
        written += this.element(child, indent)
        last = child
      }
    }
    return written
  }

  private list(element: Element, indent: string | null): string {
    const { turns } = this
    const lengths = element.values.map(({ column }) => {
      const list = turns.length === 0 ? this.split[column] : (this.split[column][turns[0]] ?? [])
      return list.length === 1 && list[0] === '' ? 0 : list.length
    })
    let written = ''
    for (let turn = 0; turn < Math.max(...lengths); turn++) {
      turns.push(turn)
      written += this.element(element, indent)
      turns.pop()
    }
    return written
  }
}

/** An element with its key and nothing else. */
function placeholderFor(element: Element): Element {
  return {
    ...element,
    text: null,
    attributes: element.attributes.filter(({ value }) => 'fixed' in value),
    children: element.children.filter(({ values }) => values.length === 0),
  }
}
