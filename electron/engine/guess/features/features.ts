// The evidence for and against an element being the record. Its points are the sum of each feature times its weight.
//
// In `<orders><order><line>`, the order has the points of `OUTER_FEATURES`. The line has the order's points and those of
// `STEP_FEATURES`, so it takes the order's place if that step has more points than none.

import { OUTER_FEATURES } from './outer-features'
import { STEP_FEATURES } from './step-features'

export const FEATURES = { ...OUTER_FEATURES, ...STEP_FEATURES }
export const FEATURE_NAMES = Object.keys(FEATURES) as (keyof typeof FEATURES)[]
