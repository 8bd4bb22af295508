import type { ColumnChoice, Mapping, RepeatChoice } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { idsInFormulas } from '../formulas/follow-columns'
import { toChoices } from './column-edits'
import { liesIn } from './field-paths'
import type { ShownColumn } from './shown-columns'

/** Whether two mappings make the same columns of a file, apart from their order, names and ticks. */
export function sameShape(a: Mapping, b: Mapping, guessedRecord: string): boolean {
  const shape = (mapping: Mapping) => {
    const { record, repeats, repeatChoices, parents, everyNode, unwrap, tidy, declined, allTables, tables } = mapping
    const others = [allTables, ...tables.map((table) => table.record)]
    const settings = { repeats, repeatChoices, parents, everyNode, unwrap, tidy, declined, others }
    return JSON.stringify([record ?? guessedRecord, settings])
  }
  return shape(a) === shape(b)
}

/** The user typed its path, and no repeat mode would make it again. The survey counts only those that a mode makes. */
export function isTyped({ filled }: Column): boolean {
  return filled === null
}

/** A preset leaves out the columns it does not list. Here they are listed as left out, so that others can be added. */
export function listedColumns(mapping: Mapping, shown: ShownColumn[]): ColumnChoice[] {
  return mapping.otherColumns === 'leave-out' && shown.length > 0 ? toChoices(shown) : mapping.columns
}

/** Lets the engine make some columns afresh. */
export function release(mapping: Mapping, shown: ShownColumn[], isReleased: (path: string) => boolean): Mapping {
  const needed = idsInFormulas(shown)
  const typed = new Set(shown.filter((column) => isTyped(column) || needed.has(column.id)).map(({ path }) => path))
  const columns = listedColumns(mapping, shown).filter(({ path }) => typed.has(path) || !isReleased(path))
  return { ...mapping, otherColumns: 'add', columns }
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
