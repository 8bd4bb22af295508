// The suggestions that change a table's columns. `docs/tidy.md` gives the rules.
import { CSV_ROOT } from '../../../../shared/csv-input'
import { suggestHeader } from './header'
import { suggestHeadings } from './headings'
import { suggestJoins } from './join'
import { suggestLikeFields } from './like-fields'
import { suggestLookUps } from './look-ups'
import { suggestMarkers } from './markers'
import { suggestOrder } from './order'
import type { Advice, TableOutline } from './outline'
import { suggestFewerParentFields } from './parent-fields'
import { suggestPlumbing } from './plumbing'
import { spentLists } from './spent-lists'

/** Which columns get a type is known only once every value has been seen. */
const TYPES: Advice = {
  id: 'types',
  kind: 'types',
  summary: 'numbers and dates recognised',
  detail: 'Excel and databases get numbers and dates as such, so that they can be added up and sorted. Ids stay text.',
  paths: [],
  changes: { detectTypes: true },
}

/** What would bring a table nearer to the one that a person wants. No suggestion depends on another's being taken. */
export function suggest(outline: TableOutline): Advice[] {
  const types = outline.mapping.detectTypes ? [] : [TYPES]
  if (outline.document.children.has(CSV_ROOT)) return types
  const lookUps = suggestLookUps(outline)
  const spent = spentLists(outline, new Set(lookUps.map(({ list }) => list)))
  const header = suggestHeader(outline, spent)
  return [
    ...header,
    ...suggestFewerParentFields(outline, spent),
    ...suggestPlumbing(outline),
    ...suggestJoins(outline),
    ...suggestHeadings(outline),
    ...suggestLikeFields(outline),
    ...lookUps.map(({ advice }) => advice),
    ...suggestMarkers(outline),
    ...suggestOrder(outline, header[0]?.paths.length ?? 0),
    ...types,
  ]
}
