import type { SessionView } from '../../shared/session'
import type { Column } from '../../shared/table'

interface List {
  record: string
  name: string
}

/** The file's tables, and the lists that are too small to be tables. */
export function listsOf({ tables, candidates }: Pick<SessionView, 'tables' | 'candidates'>): List[] {
  const lists = tables.filter(({ mapping }) => mapping.without.length === 0).map(({ mapping }) => mapping)
  const small = candidates.filter(({ path, count }) => count > 1 && !lists.some(({ record }) => record === path))
  return [...lists, ...small.map(({ path, label }) => ({ record: path, name: label }))]
}

/** A column such as `customerId` or `cust` names its list. Failing that it is the first that is not the table on show. */
export function likelyList(column: Column, lists: List[], shown: string | undefined): string | undefined {
  const others = lists.filter(({ record }) => record !== shown)
  const isNamed = (list: string) =>
    column.path.toLowerCase().includes(list.replace(/s$/, '')) || list.startsWith(column.name.toLowerCase())
  const named = others.find(({ name }) => isNamed(name.toLowerCase()))
  return (named ?? others[0] ?? lists[0])?.record
}

/** `A-20` and `B-07` both have the form `a-0`. */
const formOf = (value: string) => value.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0')

/** The field whose name and sample are most like the column's. */
export function likelyKey(column: Column, fields: Column[]): string | undefined {
  const signs = ({ name, sample }: Column) => [
    column.name.toLowerCase().endsWith(name.toLowerCase()),
    /(id|key|code)$/i.test(name),
    sample === column.sample,
    formOf(sample) === formOf(column.sample),
  ]
  const score = (field: Column) => signs(field).filter(Boolean).length
  return [...fields].sort((a, b) => score(b) - score(a))[0]?.path
}
