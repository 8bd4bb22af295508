// All that other code may use of the engine.

export { listInputs } from './input/list-inputs'
export { spoolStream } from './input/spool-stdin'
export { checkMapping } from './run/check-mapping'
export { type ConvertRequest, convert, type Inspection, inspect, validate } from './run/convert'
export type { RunOptions } from './run/options'
export { SharedPlans } from './run/shared-plans'
export { createSession } from './session/session'
export { AlreadyLoaded, type DatabaseTarget } from './targets/export-target'
export { checkTarget, previewLoad, unloadedInputs } from './targets/targets'
