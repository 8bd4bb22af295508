import { SOURCE_FILE_PATH } from '../../../shared/computed-columns'
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { defaultMapping, type Mapping } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { count } from '../../../shared/wording'
import type { Writer } from '../formats/format'
import { joinerOf } from '../formats/text-format'
import { matchRecords } from '../plan/match-records'
import type { LookUpList } from '../plan/plan'
import { type LookUpIndex, LookUpWriter, unused } from '../rows/look-up-index'
import type { PathNode } from '../survey/path-node'
import type { Dataset } from './dataset'
import { discoverIn, type Layout, type ListValues, layOut } from './layout'
import { makeRows } from './make-rows'
import type { Control } from './options'

interface ReadList extends ListValues {
  index: LookUpIndex
  notices: Notice[]
}

/** By the survey's own tree, so that an edit in the window does not read a list again. */
const kept = new WeakMap<PathNode, Map<string, ReadList>>()

function tooLarge(list: string): RowanError {
  const message = `${list} is too large to look ids up in. The limit is ${count(LIMITS.lookUpEntries, 'entry', 'entries')}, or 256 MB of their ids and fields. Export it as a table of its own instead.`
  return new RowanError({ kind: 'limit', message })
}

/** The list as a table of its own: the file, the id and the fields, as JSON Lines. */
function mappingOf({ list, key, fields }: LookUpList, { namespaces, trim }: Mapping): Mapping {
  const usual = defaultMapping()
  const columns = [SOURCE_FILE_PATH, key, ...fields].map((path, at) => ({
    path,
    name: `c${at}`,
    included: true,
    transforms: [],
  }))
  const table = { record: list, everyNode: true, parents: 'none', columns, otherColumns: 'leave-out' } as const
  return { ...usual, ...table, namespaces, trim, output: { ...usual.output, format: 'jsonl' } }
}

async function readList(
  dataset: Dataset,
  layout: Layout,
  list: LookUpList,
  nodes: PathNode[],
  control: Control,
): Promise<ReadList> {
  const { survey } = layout
  const entries = nodes.reduce((sum, node) => sum + node.count, 0)
  if (entries > LIMITS.lookUpEntries) throw tooLarge(list.list)
  const index = new LookUpWriter(entries)
  if (entries === 0) return { index: index.finish(), entries, taken: { count: 0, children: new Map() }, notices: [] }

  const from = nodes.reduce((first, node) => Math.min(first, node.firstBlock), survey.blocks.length)
  const blocks = survey.blocks.slice(from, 1 + nodes.reduce((last, node) => Math.max(last, node.lastBlock), 0))
  const mapping = mappingOf(list, layout.tables[0].context.mapping)
  const own = await layOut(survey, mapping, false, (shape, _, spans) =>
    discoverIn(dataset, shape, spans(blocks), control),
  )
  const joiner = joinerOf((await import('../formats/jsonl')).jsonlFormat, own.plan.tables[0].spec)
  const write: Writer['write'] = async (_, encoded) => {
    const pieces = Array.from(joiner.next(encoded), (piece) => Buffer.from(piece))
    for (const line of Buffer.concat(pieces).toString().split('\n').slice(0, -1)) {
      const row = JSON.parse(line) as Record<string, string>
      index.add(
        row.c0,
        row.c1,
        list.fields.map((_, at) => row[`c${at + 2}`]),
      )
    }
    if (index.size > LIMITS.lookUpBytes) throw tooLarge(list.list)
  }
  const { taken } = await makeRows(dataset, own, { write }, { signal: control.signal })

  const { ambiguous, firstAmbiguous } = index
  const message =
    `${count(ambiguous, 'id')} of ${list.list} ${ambiguous === 1 ? 'occurs' : 'occur'} more than once with different ` +
    `values, such as "${firstAmbiguous.slice(0, 40)}". Where one is looked up, its values are joined with |.`
  return { index: index.finish(), entries, taken, notices: ambiguous > 0 ? [{ code: 'ambiguous-ids', message }] : [] }
}

/** Reads the lists that a layout's columns look ids up in. Each takes a pass over its own blocks, wherever those lie. */
export async function withLookUps(dataset: Dataset, layout: Layout, control: Control): Promise<Layout> {
  const { document } = layout.survey.structure
  const earlier = kept.get(document)
  const lists = new Map<string, ReadList>()
  for (const list of layout.plan.lookUps) {
    const nodes = matchRecords(document, list.list, layout.labels, true)
    // While a file is being read, its list may still grow.
    const key = JSON.stringify([list, layout.plan.trim, nodes.map((node) => [node.count, node.lastBlock])])
    lists.set(key, earlier?.get(key) ?? (await readList(dataset, layout, list, nodes, control)))
  }
  if (lists.size === 0) return layout
  kept.set(document, lists)
  const read = [...lists.values()]
  return {
    ...layout,
    lookUps: read.map(({ index }) => unused(index)),
    listValues: read,
    notices: [...layout.notices, ...read.flatMap(({ notices }) => notices)],
  }
}
