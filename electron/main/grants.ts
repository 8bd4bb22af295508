import * as z from 'zod'
import { mappingSchema } from '../../shared/mapping-schema'

/** The paths that the user dropped or picked, and those that Rowan wrote for them. The window may name no others. */
const granted = new Set<string>()

export function grant(paths: Iterable<string | null | undefined>): void {
  for (const path of paths) if (path) granted.add(path)
}

const NOT_GRANTED = 'Rowan uses only files that you drop or pick.'

export const grantedPath = z.string().refine((path) => granted.has(path), NOT_GRANTED)

/** A mapping names one file: its schema. */
export const grantedMapping = mappingSchema.refine(
  ({ input }) => input.schema === null || granted.has(input.schema),
  NOT_GRANTED,
)

export const grantedInputs = z
  .array(z.object({ path: grantedPath, member: z.string().optional(), query: z.string().optional(), name: z.string() }))
  .min(1)
