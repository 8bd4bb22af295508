import * as z from 'zod'
import { defaultMapping, type Mapping } from './mapping'

const defaults = defaultMapping()

// Objects are strict throughout: a misspelt field that was passed over would change the table without a word.

const transform = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('date'), from: z.string(), to: z.string() }),
  z.strictObject({ kind: z.literal('number'), decimalMark: z.enum(['.', ',']).default('.') }),
  z.strictObject({ kind: z.literal('upper') }),
  z.strictObject({ kind: z.literal('lower') }),
  z.strictObject({ kind: z.literal('trim') }),
  z.strictObject({ kind: z.literal('replace'), find: z.string(), replacement: z.string() }),
  z.strictObject({ kind: z.literal('default'), text: z.string() }),
  z.strictObject({ kind: z.literal('stripHtml') }),
  z.strictObject({ kind: z.literal('present') }),
])

const column = z.strictObject({
  path: z.string().describe('Relative to the record; or name(), source-file(), row-number(), or text in double quotes'),
  name: z.string().nullable().default(null).describe('Null takes the automatic name'),
  included: z.boolean().default(true),
  transforms: z.array(transform).default(() => []),
})

const repeatChoice = z.strictObject({
  mode: z.enum(['keyed', 'columns', 'join', 'rows', 'tables', 'first']),
  key: z.string().optional().describe('For keyed: the attribute (@type) or child (name) that tells siblings apart'),
  duplicates: z.enum(['columns', 'join']).optional().describe('For keyed: what a key that occurs twice gives'),
})

const condition = z.strictObject({
  column: z.union([z.strictObject({ path: z.string() }), z.strictObject({ name: z.string() })], {
    error: 'expected { "path": … } or { "name": … }',
  }),
  operator: z.enum([
    'equal',
    'not-equal',
    'less',
    'at-most',
    'greater',
    'at-least',
    'contains',
    'starts-with',
    'matches',
    'empty',
    'not-empty',
  ]),
  value: z.string().default(''),
})

const filter = z.strictObject({
  match: z.enum(['all', 'any']).default(defaults.filter.match),
  conditions: z.array(condition).default(() => []),
})

const inputOptions = z.strictObject({
  encoding: z.string().nullable().default(defaults.input.encoding).describe('Null goes by the file itself'),
  repair: z.boolean().default(defaults.input.repair),
})

export const outputOptionsSchema = z.strictObject({
  format: z.enum(['csv', 'tsv', 'jsonl', 'xlsx', 'sqlite']).default(defaults.output.format),
  delimiter: z.string().default(defaults.output.delimiter),
  quoting: z.enum(['minimal', 'all']).default(defaults.output.quoting),
  lineEnd: z.enum(['crlf', 'lf']).default(defaults.output.lineEnd),
  header: z.boolean().default(defaults.output.header),
  encoding: z.string().default(defaults.output.encoding),
  bom: z.boolean().default(defaults.output.bom),
  formulaGuard: z.boolean().default(defaults.output.formulaGuard),
})

/** Checks a mapping's shape, and fills in the defaults of the fields that it leaves out. */
export const mappingSchema = z.strictObject({
  record: z.string().nullable().default(defaults.record).describe('The element that makes one row; null guesses'),
  namespaces: z
    .record(z.string(), z.string())
    .default(() => ({}))
    .describe('The URI that each prefix in these paths stands for'),
  parents: z.enum(['none', 'repeating', 'all']).default(defaults.parents).describe('Which parent fields are included'),
  repeats: z
    .enum(['auto', 'columns', 'join', 'tables'])
    .default(defaults.repeats)
    .describe('The mode of each repeated element that repeatChoices does not name'),
  repeatChoices: z
    .record(z.string(), repeatChoice)
    .default(() => ({}))
    .describe("By the element's path from the record"),
  naming: z.enum(['short', 'path']).default(defaults.naming).describe('How automatic column names are made'),
  trim: z.boolean().default(defaults.trim).describe('Takes white space off both ends of element text'),
  columns: z
    .array(column)
    .default(() => [])
    .describe('Columns with a set place, name or transforms, in order'),
  otherColumns: z
    .enum(['add', 'leave-out'])
    .default(defaults.otherColumns)
    .describe('What becomes of the columns that are not listed'),
  transformsByName: z
    .array(z.strictObject({ name: z.string(), transforms: z.array(transform) }))
    .default(() => [])
    .describe('Further transforms for the columns that end up with these names'),
  filter: filter.prefault({}),
  input: inputOptions.prefault({}),
  output: outputOptionsSchema.prefault({}),
}) satisfies z.ZodType<Mapping>
