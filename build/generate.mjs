// Writes the generated files, which the linter, the type check and the unit tests need as much as the bundle does.
import { writeLayerRules } from './layers.mjs'
import { buildScanner } from './scanner.mjs'

writeLayerRules()
await buildScanner()
