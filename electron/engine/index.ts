export { type ConvertRequest, convert, type Inspection, inspect } from './run/convert'
export type { RunOptions } from './run/options'
export { createSession } from './session/session'
