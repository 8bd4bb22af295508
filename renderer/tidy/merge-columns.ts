import type { ColumnChoice } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { fieldsOf } from '../mapping/field-paths'
import { weave } from '../mapping/shelved-columns'

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** Finds the column that one becomes: that of its path, or else a new one with the same field, as when a list is joined. */
function successorFinder(before: Column[], after: Column[]): (path: string) => Column | undefined {
  const byPath = new Map(after.map((column) => [column.path, column]))
  const known = new Set(before.map(({ path }) => path))
  const fresh = new Set(after.filter(({ path }) => !known.has(path)))
  return (path) => {
    if (byPath.has(path)) return byPath.get(path)
    const fields = fieldsOf(path)
    const successor = [...fresh].find((column) => fieldsOf(column.path).some((field) => fields.includes(field)))
    if (successor) fresh.delete(successor)
    return successor
  }
}

/**
 * The engine tidies only the columns that a mapping does not list, and any edit of the columns lists them all. So a
 * change of a setting is merged into the list: `before` and `after` are the columns that the table would have with no
 * edits, and wherever the user has left a column as it was in `before`, it becomes as it is in `after`.
 * With `reorders`, the order of `after` is taken even if the user has moved columns.
 */
export function mergeColumns(listed: ColumnChoice[], before: Column[], after: Column[], reorders: boolean) {
  const unedited = new Map(before.map((column) => [column.path, column]))
  const successorOf = successorFinder(before, after)
  const merged = listed.flatMap((choice): ColumnChoice[] => {
    const [was, now] = [unedited.get(choice.path), unedited.has(choice.path) && successorOf(choice.path)]
    if (!was) return [choice]
    if (!now) return []
    const included = choice.included === was.included ? now.included : choice.included
    const transforms = same(choice.transforms, was.transforms) ? now.transforms : choice.transforms
    return [{ ...choice, path: now.path, included, transforms }]
  })

  const inOrderOf = (columns: Column[], choices: ColumnChoice[]) => {
    const places = new Map(columns.map(({ path }, at) => [path, at]))
    const placed = choices.filter(({ path }) => places.has(path))
    return placed.sort((a, b) => (places.get(a.path) ?? 0) - (places.get(b.path) ?? 0))
  }
  const isUnmoved = same(
    inOrderOf(before, listed),
    listed.filter(({ path }) => unedited.has(path)),
  )
  return reorders || isUnmoved ? weave(inOrderOf(after, merged), merged) : merged
}
