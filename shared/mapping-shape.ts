// The small form of zod: loading the full one would add a quarter to the time of a small conversion with a preset.
import * as z from 'zod/mini'
import { defaultMapping, IF_EXISTS, type Mapping, SEPARATOR } from './mapping'

const defaults = defaultMapping()

// Objects are strict throughout: a misspelt field that was passed over would change the table without a word.

const transform = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('date'), from: z.string(), to: z.string() }),
  z.strictObject({ kind: z.literal('number'), decimalMark: z._default(z.enum(['.', ',']), '.') }),
  z.strictObject({ kind: z.literal('fraction') }),
  z.strictObject({ kind: z.literal('upper') }),
  z.strictObject({ kind: z.literal('lower') }),
  z.strictObject({ kind: z.literal('trim') }),
  z.strictObject({ kind: z.literal('replace'), find: z.string(), replacement: z.string() }),
  z.strictObject({ kind: z.literal('default'), text: z.string() }),
  z.strictObject({ kind: z.literal('stripHtml') }),
  z.strictObject({ kind: z.literal('present') }),
])

const column = z.strictObject({
  path: z
    .string()
    .check(
      z.describe(
        'Relative to the record; or name(), source-file(), row-number(), text in double quotes, or = and a formula',
      ),
    ),
  name: z._default(z.nullable(z.string()), null).check(z.describe('Null takes the automatic name')),
  included: z._default(z.boolean(), true),
  transforms: z._default(z.array(transform), () => []),
  type: z.optional(z.enum(['text', 'number', 'date'])).check(z.describe('How formats that have types store its cells')),
})

const repeatChoice = z.strictObject({
  mode: z.enum(['keyed', 'columns', 'join', 'rows', 'tables', 'first']),
  key: z
    .optional(z.string())
    .check(z.describe('For keyed: the attribute (@type) or child (name) that tells siblings apart')),
  duplicates: z
    .optional(z.enum(['columns', 'join']))
    .check(z.describe('For keyed: what a key that occurs twice gives')),
})

const columnReference = z.union([z.strictObject({ path: z.string() }), z.strictObject({ name: z.string() })], {
  error: 'expected { "path": … } or { "name": … }',
})

const condition = z.strictObject({
  column: columnReference,
  operator: z.enum([
    'equal',
    'not-equal',
    'equal-any-case',
    'not-equal-any-case',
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
  value: z._default(z.string(), ''),
})

const filter = z.strictObject({
  match: z._default(z.enum(['all', 'any']), defaults.filter.match),
  conditions: z._default(z.array(condition), () => []),
})

const rewrite = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('log-lines') }),
  z.strictObject({ kind: z.literal('open-xml'), path: z.string() }),
  z.strictObject({ kind: z.literal('pair'), parent: z.string(), lists: z.array(z.string()) }),
  z.strictObject({ kind: z.literal('pair-names'), names: z.string(), values: z.string() }),
])

const inputOptions = z.strictObject({
  encoding: z
    ._default(z.nullable(z.string()), defaults.input.encoding)
    .check(z.describe('Null goes by the file itself')),
  repair: z._default(z.boolean(), defaults.input.repair),
  rewrites: z._default(z.array(rewrite), () => []).check(z.describe('Changes to how the file is read, in order')),
  format: z._default(z.nullable(z.enum(['xml', 'csv'])), null).check(z.describe('Null goes by the file itself')),
  delimiter: z._default(z.nullable(z.string()), null).check(z.describe('Of CSV; null goes by the file itself')),
  schema: z
    ._default(z.nullable(z.string()), null)
    .check(z.describe('The path of an XML Schema that each file must be valid against')),
  headerLine: z
    ._default(z.nullable(z.int().check(z.gte(0))), null)
    .check(z.describe("The line of a CSV file's header, or 0 for none; null goes by the file itself")),
})

export const outputOptionsShape = z.strictObject({
  format: z._default(
    z.enum(['csv', 'tsv', 'jsonl', 'xlsx', 'sqlite', 'xml', 'parquet', 'database']),
    defaults.output.format,
  ),
  delimiter: z._default(z.string(), defaults.output.delimiter),
  quoting: z._default(z.enum(['minimal', 'all']), defaults.output.quoting),
  lineEnd: z._default(z.enum(['crlf', 'lf']), defaults.output.lineEnd),
  header: z._default(z.boolean(), defaults.output.header),
  encoding: z._default(z.string(), defaults.output.encoding),
  bom: z._default(z.boolean(), defaults.output.bom),
  formulaGuard: z._default(z.boolean(), defaults.output.formulaGuard),
  xmlRoot: z
    ._default(z.nullable(z.string()), null)
    .check(z.describe('The elements around the rows, as in shop/orders')),
  xmlRecord: z._default(z.nullable(z.string()), null).check(z.describe('The element of each row')),
  xmlNamespaces: z
    ._default(z.record(z.string(), z.string()), () => ({}))
    .check(z.describe('The URI of each prefix in XML output, or of the element at a path from the root')),
  xmlUnguard: z._default(z.boolean(), false).check(z.describe("Takes off the formula guard's apostrophes")),
  ifExists: z
    ._default(z.enum(IF_EXISTS), defaults.output.ifExists)
    .check(z.describe('For a table that the database has already')),
  upsertKey: z
    ._default(z.array(z.string()), () => [])
    .check(z.describe('The names of the columns that tell which row to update')),
})

const texts = (description: string) => z._default(z.array(z.string()), () => []).check(z.describe(description))
const off = (description: string) => z._default(z.boolean(), false).check(z.describe(description))

const tableFields = {
  name: z._default(z.nullable(z.string()), defaults.name).check(z.describe('Of its sheet, database table or file')),
  record: z
    ._default(z.nullable(z.string()), defaults.record)
    .check(z.describe('The element that makes one row; null guesses')),
  everyNode: off('Records inside records get rows too, and the elements around a record go by name'),
  without: texts('Record paths of lists that are no part of this table'),
  links: texts('The names of the tables that its rows point to'),
  parents: z
    ._default(z.enum(['none', 'repeating', 'all']), defaults.parents)
    .check(z.describe('Which parent fields are included')),
  repeats: z
    ._default(z.enum(['auto', 'columns', 'join', 'tables']), defaults.repeats)
    .check(z.describe('The mode of each repeated element that repeatChoices does not name')),
  repeatChoices: z
    ._default(z.record(z.string(), repeatChoice), () => ({}))
    .check(z.describe("By the element's path from the record")),
  show: texts('Paths of columns to include that would not be'),
  hide: texts('Paths of fields to leave out, with all that is in them'),
  unwrap: texts('Paths of wrappers to see through'),
  markers: texts('Paths of elements whose column says whether they are there'),
  order: z
    ._default(z.enum(['file', 'record-first']), defaults.order)
    .check(z.describe("Whether parents' columns stand before the record's own, or after")),
  detectTypes: off('Gives a type to each column whose every value is a plain number or an ISO date'),
  columns: z
    ._default(z.array(column), () => [])
    .check(z.describe('Columns with a set place, name or transforms, in order')),
  otherColumns: z
    ._default(z.enum(['add', 'leave-out']), defaults.otherColumns)
    .check(z.describe('What becomes of the columns that are not listed')),
  reportDifferences: z
    ._default(z.boolean(), defaults.reportDifferences)
    .check(z.describe('Whether to say that the file lacks listed columns, or has others')),
  transformsByName: z
    ._default(z.array(z.strictObject({ name: z.string(), transforms: z.array(transform) })), () => [])
    .check(z.describe('Further transforms for the columns that end up with these names')),
  filter: z.prefault(filter, {}),
  sort: z
    ._default(
      z.array(z.strictObject({ column: columnReference, descending: z._default(z.boolean(), false) })),
      () => [],
    )
    .check(z.describe('The columns to sort by, the most important first')),
  limit: z
    ._default(z.nullable(z.int().check(z.gte(1))), null)
    .check(z.describe('How many rows to keep; null keeps all')),
  declined: texts('The ids of the suggestions that tidy does not apply'),
}

/** Checks a mapping's shape, and fills in the defaults of the fields that it leaves out. */
export const mappingShape = z.strictObject({
  ...tableFields,
  tables: z
    ._default(z.array(z.strictObject(tableFields)), () => [])
    .check(z.describe('Further tables, written with the first')),
  allTables: off('Adds every other table of the file'),
  tidy: off('Applies the suggestions'),
  namespaces: z
    ._default(z.record(z.string(), z.string()), () => ({}))
    .check(z.describe('The URI that each prefix in these paths stands for')),
  naming: z
    ._default(z.enum(['short', 'path']), defaults.naming)
    .check(z.describe('How automatic column names are made')),
  trim: z._default(z.boolean(), defaults.trim).check(z.describe('Takes white space off both ends of element text')),
  joinWith: z
    ._default(z.string().check(z.regex(SEPARATOR, 'expected 1 to 20 characters')), defaults.joinWith)
    .check(z.describe('Between the values of a joined cell')),
  dropEmptyPlaces: off('A joined cell keeps no place for an element that has no value'),
  input: z.prefault(inputOptions, {}),
  output: z.prefault(outputOptionsShape, {}),
}) satisfies z.ZodMiniType<Mapping>
