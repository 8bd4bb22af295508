import { isComputedPath } from '../../shared/computed-columns'

const PREDICATE = /\[(?:'[^']*'|"[^"]*"|[^\]'"])*\]/g

/** `line[2]/tax[@type='CA']` gives `line/tax`, the form that `Mapping.repeatChoices` goes by. */
export function elementPath(columnPath: string): string {
  return columnPath.includes('[') ? columnPath.replace(PREDICATE, '') : columnPath
}

/** The fields that share a column: `total|deal[1]/total` gives `total` and `deal/total`. A computed column has none. */
export function fieldsOf(columnPath: string): string[] {
  return isComputedPath(columnPath) ? [] : elementPath(columnPath).split('|')
}

/** Whether a column is that element, or lies in it. `//@font` is that name at any depth. */
export function liesIn(columnPath: string, element: string): boolean {
  if (elementPath(columnPath) === elementPath(element)) return true
  return fieldsOf(columnPath).some((field) =>
    element.startsWith('//') ? `/${field}/`.includes(`${element.slice(1)}/`) : `${field}/`.startsWith(`${element}/`),
  )
}

/** Whether a column's field lies in an element around the record. */
export function isAround(columnPath: string): boolean {
  return /^(\.\.|\/|ancestor::)/.test(columnPath)
}
