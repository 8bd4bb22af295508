// All that other code may use of the engine.
export { checkTarget } from './formats/formats'
export { listInputs } from './input/list-inputs'
export { spoolStream } from './input/spool-stdin'
export { checkMapping } from './run/check-mapping'
export { type ConvertRequest, convert, type Inspection, inspect } from './run/convert'
export type { RunOptions } from './run/options'
export { createSession } from './session/session'
