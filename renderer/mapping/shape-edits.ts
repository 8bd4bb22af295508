import type { Mapping, RepeatChoice } from '../../shared/mapping'
import { toChoices } from './column-edits'
import type { ShownColumn } from './shown-columns'

const PREDICATE = /\[(?:'[^']*'|"[^"]*"|[^\]'"])*\]/g

/** `line[2]/tax[@type='CA']` gives `line/tax`, the form that `Mapping.repeatChoices` goes by. */
export function elementPath(columnPath: string): string {
  return columnPath.includes('[') ? columnPath.replace(PREDICATE, '') : columnPath
}

export function liesIn(columnPath: string, repeatPath: string): boolean {
  const path = elementPath(columnPath)
  return path === repeatPath || path.startsWith(`${repeatPath}/`)
}

/** Whether two mappings make the same columns of a file, apart from their order, names and ticks. */
export function sameShape(a: Mapping, b: Mapping, guessedRecord: string): boolean {
  const shape = (mapping: Mapping) =>
    JSON.stringify([mapping.record ?? guessedRecord, mapping.repeats, mapping.repeatChoices, mapping.parents])
  return shape(a) === shape(b)
}

/** Columns, repeat choices and filters have paths that start at the record, so none outlives it. */
export function withRecord(mapping: Mapping, record: string | null): Mapping {
  return {
    ...mapping,
    record,
    columns: [],
    otherColumns: 'add',
    transformsByName: [],
    repeatChoices: {},
    filter: { match: 'all', conditions: [] },
  }
}

/**
 * Lets the engine make some columns afresh. A preset leaves out the columns it does not list, which would take in
 * the fresh ones too; so what it leaves out now is listed as such, and from here on other columns are added.
 */
function release(mapping: Mapping, shown: ShownColumn[], isReleased: (path: string) => boolean): Mapping {
  const listed = mapping.otherColumns === 'leave-out' && shown.length > 0 ? toChoices(shown) : mapping.columns
  return { ...mapping, otherColumns: 'add', columns: listed.filter(({ path }) => !isReleased(path)) }
}

/** A null `choice` goes back to the automatic one. */
export function withRepeat(
  mapping: Mapping,
  shown: ShownColumn[],
  repeatPath: string,
  choice: RepeatChoice | null,
): Mapping {
  const { [repeatPath]: _replaced, ...others } = mapping.repeatChoices
  return {
    ...release(mapping, shown, (path) => liesIn(path, repeatPath)),
    repeatChoices: choice ? { ...others, [repeatPath]: choice } : others,
  }
}

export function withAllRepeats(mapping: Mapping, shown: ShownColumn[], repeats: Mapping['repeats']): Mapping {
  const repeated = new Set(shown.filter((column) => column.repeat !== null).map((column) => column.path))
  return { ...release(mapping, shown, (path) => repeated.has(path)), repeats, repeatChoices: {} }
}

export function withParents(mapping: Mapping, shown: ShownColumn[], parents: Mapping['parents']): Mapping {
  const ofParents = new Set(shown.filter((column) => column.origin === 'parent').map((column) => column.path))
  // Only the engine knows which parents repeat. The other two choices keep the user's names and order.
  if (parents === 'repeating') return { ...release(mapping, shown, (path) => ofParents.has(path)), parents }
  const columns = (mapping.columns.length > 0 && shown.length > 0 ? toChoices(shown) : mapping.columns).map((choice) =>
    ofParents.has(choice.path) ? { ...choice, included: parents === 'all' } : choice,
  )
  return { ...mapping, parents, columns }
}
