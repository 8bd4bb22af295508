import * as z from 'zod'
import { mappingShape, outputOptionsShape } from './mapping-shape'

// The shapes with the methods of full zod, for code that has loaded it anyway and builds on them.

export const mappingSchema = z.unknown().pipe(mappingShape)
export const outputOptionsSchema = z.unknown().pipe(outputOptionsShape)
