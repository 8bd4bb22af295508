import { resolve } from 'node:path'
import fc from 'fast-check'
import { defaultMapping } from '../../shared/mapping'

const one = fc.constantFrom
const record = (fields, requiredKeys?) => fc.record(fields, { noNullPrototype: true, requiredKeys })
const few = (item) => fc.array(item, { maxLength: 3 })
const byKey = (key, value) => fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true })

/** Text made of all that means something to a shell or to the syntax of a flag. */
export const awkwardText = fc.string({ unit: one(...'ab1 =[]"\'\\$`!*?|&;()<>#~,@-\n\té’😀'), maxLength: 6 })
const name = awkwardText.filter((text) => text !== '')
const path = one('a', '../@id', "tax[@type='C=A']", 'tag[@k="a]=b\'"]/@v', 'x:b[2]', '.', 'row-number()', '"a=\\"b\\""')
const repeatPath = one('line', 'line/tax', '../address', 'constructor')

const transform = fc.oneof(
  record({ kind: one('fraction', 'upper', 'lower', 'trim', 'stripHtml', 'present') }),
  record({ kind: one('date'), from: awkwardText, to: awkwardText }),
  record({ kind: one('number'), decimalMark: one('.', ',') }),
  record({ kind: one('replace'), find: awkwardText, replacement: awkwardText }),
  record({ kind: one('default'), text: awkwardText }),
)

const column = fc.oneof(record({ path }), record({ name }))
const operator = one(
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
)
const condition = fc.oneof(
  record({ column, operator, value: awkwardText }),
  record({ column, operator: one('empty', 'not-empty'), value: one('') }),
)

const rewrites = fc.subarray([
  { kind: 'log-lines' },
  { kind: 'open-xml', path: '/a/b/@c' },
  { kind: 'pair', parent: 'a/b', lists: ['c', 'd/e'] },
  { kind: 'pair-names', names: 'a/@b', values: 'c/d' },
])

const table = {
  name: fc.option(name),
  everyNode: fc.boolean(),
  without: few(one('/a/b', 'c')),
  links: few(name),
  declined: few(name),
  show: few(path),
  hide: few(path),
  unwrap: few(repeatPath),
  markers: few(repeatPath),
  order: one('file', 'record-first'),
  detectTypes: fc.boolean(),
  parents: one('none', 'repeating', 'all'),
  repeats: one('auto', 'columns', 'join', 'tables'),
  repeatChoices: byKey(
    repeatPath,
    record(
      {
        mode: one('keyed', 'columns', 'join', 'rows', 'tables', 'first'),
        key: one('@type', 'name'),
        duplicates: one('columns', 'join'),
      },
      ['mode'],
    ),
  ),
  columns: few(
    record(
      {
        path,
        name: fc.option(name),
        included: fc.boolean(),
        transforms: few(transform),
        type: one('text', 'number', 'date'),
      },
      ['path', 'name', 'included', 'transforms'],
    ),
  ),
  reportDifferences: fc.boolean(),
  otherColumns: one('add', 'leave-out'),
  transformsByName: few(record({ name, transforms: fc.array(transform, { minLength: 1, maxLength: 2 }) })),
  filter: record({ match: one('all', 'any'), conditions: few(condition) }),
  sort: few(record({ column, descending: fc.boolean() })),
  limit: one(null, 1, 10),
}

export const anyMapping = record({
  ...table,
  tables: few(record({ ...table, record: one('/a/c', 'd') })),
  allTables: fc.boolean(),
  record: one(null, '/a/b', 'a|b', '/a/*'),
  namespaces: byKey(one('', 'x'), one('urn:a', 'http://example.org/?v=1')),
  naming: one('short', 'path'),
  trim: fc.boolean(),
  joinWith: one('|', ', ', '\n'),
  dropEmptyPlaces: fc.boolean(),
  tidy: fc.boolean(),
  input: record({
    encoding: one(null, 'windows-1252'),
    repair: fc.boolean(),
    rewrites,
    format: one(null, 'xml', 'csv'),
    delimiter: one(null, ';', '\t'),
    schema: one(null, resolve('a b.xsd')),
    headerLine: one(null, 0, 1, 3),
  }),
  output: record({
    format: one('csv', 'tsv', 'jsonl', 'xlsx', 'sqlite', 'xml', 'parquet'),
    xmlRoot: one(null, '', 'a/b'),
    xmlRecord: one(null, 'p:c'),
    xmlNamespaces: one({}, { '': 'urn:a', p: 'urn:b=c', '/a/b': '' }),
    xmlUnguard: fc.boolean(),
    delimiter: one(',', ';', '\t', '|', ' ', '-'),
    quoting: one('minimal', 'all'),
    lineEnd: one('crlf', 'lf'),
    header: fc.boolean(),
    encoding: one('utf-8', 'utf-16le'),
    bom: fc.boolean(),
    formulaGuard: fc.boolean(),
    ifExists: one('fail'),
    upsertKey: one([]),
  }),
}).map((mapping) => ({ ...defaultMapping(), ...mapping }))
