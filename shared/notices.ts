/** Something unusual that did not stop the work. */
export interface Notice {
  /** Stable, for programs: `encoding`, `html-entities`, `several-documents`, `formulas-guarded`, … */
  code: string
  message: string
  file?: string
}

/** One change that repair made in order to read a file. */
export interface Mend {
  line: number
  column: number
  message: string
  file?: string
}
