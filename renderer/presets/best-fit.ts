import type { PresetFit } from '../../shared/table'
import { count } from '../../shared/wording'

/** A preset is offered only if the file has at least this share of its columns. */
const LEAST_FOUND = 0.6
/** A standard's files may lack many of its fields, and its record path already says much. */
const LEAST_OF_STANDARD = 0.2

/** The index of the preset that suits the file best, if any suits it well. */
export function bestFit(fits: PresetFit[], least = LEAST_FOUND): number | null {
  const score = ({ recordFound, columnsFound, columnsMissing }: PresetFit) =>
    recordFound && columnsFound > 0 ? columnsFound / (columnsFound + columnsMissing) : 0
  const [best] = fits
    .map((fit, index) => ({ index, score: score(fit), found: fit.columnsFound }))
    .sort((a, b) => b.score - a.score || b.found - a.found)
  return best && best.score >= least ? best.index : null
}

/** The index of the first ready-made preset that suits the file, or -1. A standard's main preset is listed before its others. */
export const firstFit = (fits: PresetFit[]) => fits.findIndex((fit) => bestFit([fit], LEAST_OF_STANDARD) !== null)

/** Follows "Your preset Monthly". */
export function describeFit({ columnsFound, columnsMissing }: PresetFit): string {
  if (columnsMissing === 0) return 'fits this file.'
  return `mostly fits this file, which lacks ${columnsMissing} of its ${count(columnsFound + columnsMissing, 'column')}.`
}
