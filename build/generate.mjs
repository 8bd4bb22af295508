// Writes the generated sources, which the type check and the unit tests need as much as the bundle does.
import { buildScanner } from './scanner.mjs'

await buildScanner()
