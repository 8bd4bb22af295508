import { KIND_PATH } from '../../../../shared/computed-columns'
import { usageError } from '../../../../shared/errors'
import type { OutputOptions } from '../../../../shared/mapping'
import type { ColumnPath, PathStep } from '../../../../shared/paths'
import type { TableSpec } from '../../plan/table-spec'
import { UNDECLARED, XML_URI } from '../../tape/names'
import { escapeAttribute, forbiddenIn } from './escape-xml'
import { asName, EVERY, isWritable, pathOfName, splitLabel } from './xml-names'

/** A column, or the fixed value of a key. `lists` counts the `[*]` steps of its path, which say how it is split. */
export type Value = { column: number; lists: number } | { fixed: string }

/** An element that a row may give. */
export interface Element {
  label: string
  /** Its namespace declarations, as written. */
  declarations: string
  key: PathStep['key']
  /** From 1, among the siblings with its label and key; or `EVERY`. */
  position: number
  attributes: { name: string; value: Value }[]
  text: Value | null
  children: Element[]
  /** The columns in it, at any depth. */
  values: { column: number; lists: number }[]
  /** The namespace of each prefix, inside it. */
  scope: Map<string, string>
  /** From the root, without predicates. */
  path: string
}

/** The root, the record, or an element between them. */
export interface Level extends Element {
  /** How many of its children stand before the next level. */
  before: number
}

export interface ElementTree {
  levels: Level[]
  /** The level that takes its name from a column. */
  named: { level: number; column: number } | null
  /** Column names that are no path, and were written as one escaped name. */
  escaped: string[]
  /** The columns that say only whether their element is there. */
  markers: Set<number>
}

const stepsOf = (path: string) => path.split('/').filter((step) => step !== '')

/** Without options, names that start at the root give the record: the deepest element that holds them all. */
function chainOf(table: TableSpec, paths: ColumnPath[], { xmlRoot, xmlRecord }: OutputOptions): string[] {
  const [first, ...others] = paths.filter(({ up }) => up === null).map(({ steps }) => steps)
  if (first && xmlRoot === null && xmlRecord === null) {
    const isShared = ({ label, key, position }: PathStep, at: number) =>
      !key && position === 0 && !label.startsWith('@') && others.every((steps) => steps[at]?.label === label)
    const end = first.findIndex((step, at) => !isShared(step, at))
    const chain = first.slice(0, end < 0 ? undefined : end).map(({ label }) => label)
    if (chain.length > 1) return chain
  }
  // The table of a CSV file is called "rows", which is no name for one of them.
  const record = stepsOf(xmlRecord ?? asName(table.name && table.name !== 'rows' ? table.name : 'row'))
  if (record.length === 0) throw usageError('The XML record needs a name.')
  return [...stepsOf(xmlRoot ?? 'rows'), ...record]
}

/** Works out, from a table's column names, the elements and attributes that each row is written as. */
export function elementTree(table: TableSpec, options: OutputOptions): ElementTree {
  const namespaces = new Map(Object.entries(options.xmlNamespaces))
  for (const uri of namespaces.values()) {
    if (forbiddenIn(uri)) throw usageError(`A namespace has ${forbiddenIn(uri)}.`)
  }
  const isDeclared = (prefix: string) => prefix === 'xml' || Boolean(namespaces.get(prefix))
  const escaped: string[] = []
  const plainPath = (name: string): ColumnPath => {
    if (name !== KIND_PATH) escaped.push(name)
    return { up: 0, steps: [{ label: asName(name), key: null, position: 0 }] }
  }
  const markers = new Set<number>()
  const paths = table.columns.map(({ name }, column) => {
    const inner = /^boolean\((.+)\)$/s.exec(name)?.[1]
    const marked = inner === undefined ? null : pathOfName(inner, isDeclared)
    if (marked) markers.add(column)
    return marked ?? pathOfName(name, isDeclared) ?? plainPath(name)
  })
  const chain = chainOf(table, paths, options)

  function declare(element: Element, prefix: string, uri: string): void {
    if (element.scope.get(prefix) === uri || prefix === 'xml' || (prefix !== '' && uri === '')) return
    element.scope.set(prefix, uri)
    element.declarations += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`
  }

  function create(parent: Element | null, { label, key, position }: PathStep): Element {
    const path = `${parent?.path ?? ''}/${label}`
    const scope = new Map(parent?.scope ?? [['', '']]).set('xml', XML_URI)
    const element: Element = {
      label,
      declarations: '',
      key,
      position,
      attributes: [],
      text: null,
      children: [],
      values: [],
      scope,
      path,
    }
    const { prefix } = splitLabel(label)
    declare(element, prefix, namespaces.get(path) ?? (parent ? scope : namespaces).get(prefix) ?? '')
    for (const [other, uri] of parent ? [] : namespaces) {
      if (other !== prefix && (other === '' || isWritable(`${other}:a`, isDeclared))) declare(element, other, uri)
    }
    if (key && key.value !== '') {
      if (forbiddenIn(key.value)) throw usageError(`The key of ${label} has ${forbiddenIn(key.value)}.`)
      place(element, [{ label: key.label, key: null, position: 0 }], { fixed: key.value })
    }
    return element
  }

  /** Numbered siblings stay together and in order, whatever the order of their columns. */
  function childOf(parent: Element, step: PathStep): Element {
    const position = Math.max(step.position, 1)
    const isKin = (child: Element) =>
      child.label === step.label && JSON.stringify(child.key) === JSON.stringify(step.key)
    const kin = parent.children.filter(isKin)
    const known = kin.find((child) => child.position === position)
    if (known) return known
    const child = create(parent, { ...step, position })
    const later = kin.find((other) => other.position > position)
    const at = later ? parent.children.indexOf(later) : parent.children.indexOf(kin.at(-1) as Element) + 1
    parent.children.splice(kin.length > 0 ? at : parent.children.length, 0, child)
    return child
  }

  /** False when the place is taken. */
  function place(element: Element, [step, ...rest]: PathStep[], value: Value): boolean {
    if ('column' in value) element.values.push(value)
    if (step && !step.label.startsWith('@')) return place(childOf(element, step), rest, value)
    if (!step) return element.text === null && Boolean(Object.assign(element, { text: value }))
    const identity = (name: string) => {
      const { prefix, local } = splitLabel(name)
      return `${prefix && (element.scope.get(prefix) ?? UNDECLARED)} ${local}`
    }
    if (element.attributes.some(({ name }) => identity(name) === identity(step.label))) return false
    element.attributes.push({ name: step.label.slice(1), value })
    return true
  }

  const kindColumn = table.columns.findIndex(({ name }) => name === KIND_PATH)
  const wildcard = chain.findLastIndex((label) => splitLabel(label).local === '*')
  const named = kindColumn >= 0 && wildcard >= 0 ? { level: wildcard, column: kindColumn } : null
  const levels: Level[] = []
  for (const [level, label] of chain.entries()) {
    if (label.startsWith('@') || !isWritable(level === named?.level ? label.replace('*', 'a') : label, isDeclared)) {
      const hint = label.includes(':') ? ' A prefix needs a namespace.' : ''
      throw usageError(`"${label}" cannot be the name of an XML element.${hint}`)
    }
    const element = create(levels.at(-1) ?? null, { label, key: null, position: 1 })
    levels.push({ ...element, before: Number.POSITIVE_INFINITY })
  }

  for (const [column, { up, steps }] of paths.entries()) {
    if (column === named?.column) continue
    const { name } = table.columns[column]
    const shared = chain.findIndex((label, at) => steps[at]?.label !== label || steps[at].key || steps[at].position)
    const depth = up === null ? (shared < 0 ? chain.length : shared) : chain.length - Number(up)
    if (depth < 1) {
      throw usageError(
        `The column "${name}" lies outside the root element of /${chain.join('/')}. Choose another XML root or record.`,
      )
    }
    const inside = up === null ? steps.slice(depth) : steps
    // What a parent gets after the first column of something deeper is written after that.
    for (const outer of levels.slice(0, depth - 1)) outer.before = Math.min(outer.before, outer.children.length)
    const lists = inside.filter(({ position }) => position === EVERY).length
    if (!place(levels[depth - 1], inside, { column, lists })) {
      throw usageError(
        `The column "${name}" stands for the same place in the XML as an earlier one. Give it another name.`,
      )
    }
  }
  return { levels, named, escaped, markers }
}
