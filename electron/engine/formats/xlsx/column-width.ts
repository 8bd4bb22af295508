// Widths are in Excel's unit, the width of a digit.

export const NARROWEST = 8
const WIDEST = 60
/** East Asian scripts and full-width forms. */
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]/g
const MAY_BE_WIDER = /[A-Z\u1100-\uffff]/

/** The greater of a width and that of a text. A capital is wider than a digit. */
export function widened(width: number, text: string): number {
  if (width >= WIDEST || 2 * text.length <= width) return width
  if (text.length >= WIDEST || !MAY_BE_WIDER.test(text)) return Math.max(width, text.length)
  const extra = (text.match(DOUBLE_WIDTH)?.length ?? 0) + (text.match(/[A-Z]/g)?.length ?? 0) / 4
  return Math.max(width, text.length + Math.round(extra))
}

/** A header is bold, and has the filter's button beside it. */
export function withRoom(width: number, isHeader: boolean): number {
  return Math.min(width + (isHeader ? 4 : 2), WIDEST)
}
