import { Attached } from '../../../shared/attached'
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Mapping } from '../../../shared/mapping'
import { listInside } from '../guess/candidates'
import { chooseRules, type Fallbacks } from '../plan/choose-rules'
import { chooseTables } from '../plan/choose-tables'
import { fallBack } from '../plan/fall-back'
import { forestOf } from '../plan/forest'
import { shapeOf, statisticsOf } from '../plan/forest-shape'
import type { RowPlan } from '../plan/plan'
import { type PlannedExport, planExport } from '../plan/plan-export'
import { tooManyColumns } from '../plan/plan-tables'
import type { Shape } from '../plan/shape'
import type { SearchedTable } from '../plan/table-context'
import { tidyTables } from '../plan/tidy/tidy-tables'
import { hasDataAsNames, isSurelyTooWide, MANY_NAMES } from '../plan/too-wide'
import { compilePlan } from '../rows/compile-plan'
import { Discovery } from '../rows/discover/discovery'
import type { LookUpIndex } from '../rows/look-up-index'
import { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import type { Block, Survey } from '../survey/survey'
import { mappingForCsv } from './csv-mapping'
import type { Dataset } from './dataset'
import type { Document } from './document'
import { leanForestOf } from './lean-forest'
import { type Control, progressReporter, type RunOptions } from './options'
import { inOrder, recordTooLarge, reread, type Span, spansOf, windowFor } from './reread'
import type { Taken } from './tally'
import { dropUnshownFields } from './unshown-fields'
import { withWayBack } from './way-back'

/** A mapping applied to what a survey found: everything but the rows themselves. */
export interface Layout extends PlannedExport {
  survey: Survey<Document>
  labels: Labels
  discovery: Discovery
  /** The blocks that were searched for columns and have something to give. */
  spans: Span[]
  /** As `plan.lookUps`, once `withLookUps` has read them. */
  lookUps: LookUpIndex[]
  listValues: ListValues[]
}

/** What was read from a list that ids are looked up in. */
export interface ListValues {
  entries: number
  /** The ids and fields of all its entries. */
  taken: Taken
}

/** `records` are the first table's. `spans` gives what must be read to search some blocks with the shape. */
export type Discover = (
  shape: Shape,
  records: PathNode[],
  spans: (blocks: Block<Document>[]) => Span[],
) => Promise<Discovery>

/** Searches blocks for the columns that a shape gives. */
export async function discoverIn(dataset: Dataset, shape: Shape, spans: Span[], control: Control): Promise<Discovery> {
  const discovery = new Discovery(shape)
  const work = dataset.work({ shape })
  const report = progressReporter('reading', control)
  await inOrder(
    spans,
    (span) => windowFor(dataset, span),
    async (span) => (discovery.gaveUp ? null : reread(dataset, work, span, null)),
    ({ block }, result) => {
      if (result?.discovery && !discovery.gaveUp) discovery.add(block.index, block.openedIn, result.discovery)
      report(block.fraction, block.document.index)
    },
  )
  return discovery
}

/** A block gives rows, or begins a parent whose values it counts. */
function hasWork({ blocks }: Discovery, { index }: Block<Document>): boolean {
  const { rows = [], spanning = [] } = blocks.get(index) ?? {}
  return (
    rows.some((count) => count > 0) ||
    spanning.some(({ openedIn, parent }) => openedIn === index && parent?.uses.length)
  )
}

export function labelsFor(survey: Survey<Document>, mapping: Mapping): Labels {
  const aliases = survey.blocks.flatMap((block) => block.document.aliases)
  return new Labels(mapping.namespaces, aliases)
}

const compiles = new Attached<RowPlan, Promise<void>>()

export async function layOut(
  survey: Survey<Document>,
  given: Mapping,
  merged: boolean,
  discover: Discover,
  { outcomeOnly = false, plans }: Pick<RunOptions, 'outcomeOnly' | 'plans'> = {},
): Promise<Layout> {
  const mapping = mappingForCsv(given, survey)
  const { document } = survey.structure
  const labels = labelsFor(survey, mapping)
  // Labels note the prefixes that they hand out, and a suggestion that is not applied must not add to a preset's.
  const forTidying = mapping.tidy ? labels : labelsFor(survey, mapping)
  // Suggestions for such a table would take twice the memory, and none would make it narrow enough.
  if (mapping.tidy && survey.structure.size > MANY_NAMES) {
    const plain = chooseTables({ ...mapping, tidy: false }, document, labels)
    if (forestOf(plain, mapping, document, labels).some(hasDataAsNames)) throw tooManyColumns(undefined)
  }
  const untidied = chooseTables(mapping, document, labels)
  const { tables: chosen, suggestions } =
    mapping.tidy || (!outcomeOnly && survey.structure.size <= LIMITS.columns)
      ? tidyTables(untidied, mapping, document, forTidying)
      : { tables: untidied, suggestions: [] }
  const forest = plans
    ? leanForestOf(chosen, mapping, document, labels, merged)
    : forestOf(chosen, mapping, document, labels)
  if (forest.some(isSurelyTooWide)) throw tooManyColumns(undefined)
  const isCutShort = survey.blocks.some((block) => block.document.cutShort)
  const fallbacks = forest.map((): Fallbacks => new Map())

  // Each turn narrows the rules whose guessed keys turned out to give too many columns.
  for (;;) {
    const ruled = forest.map((table, index) => ({
      ...table,
      ...chooseRules(table.view, table.mapping, labels, table.overrides, fallbacks[index]),
    }))
    const mayDrop = plans && !merged && ruled.length === 1
    const dropped = mayDrop ? dropUnshownFields(ruled[0], labels) : new Set<PathNode>()
    const { shape, tables } = shapeOf(ruled, labels, isCutShort)
    const deeperRecord = (source: number) =>
      listInside(document, labels, (tables.findLast((table) => table.source <= source) ?? tables[0]).view.nodes[0])
    const spansFor = (blocks: Block<Document>[]) => spansOf(survey, blocks, shape, deeperRecord)
    const discovery = await discover(shape, tables[0].view.nodes, spansFor)
    if (discovery.oversized !== null) throw new RowanError(recordTooLarge(deeperRecord(discovery.oversized)))

    const searched = tables.map((table) => ({
      ...table,
      statistics: statisticsOf(table, discovery.statistics()),
      records: discovery.records[table.source],
      rows: discovery.rows[table.source],
    }))
    const verdicts = searched.map((table, index) =>
      fallBack(table.statistics, discovery.gaveUp, table, fallbacks[index]),
    )
    if (verdicts.includes('again')) continue
    const tooWide = verdicts.filter((verdict) => typeof verdict === 'object')
    if (tooWide.length > 0) throw tooManyColumns(tooWide.find((verdict) => verdict.tooWide)?.tooWide)

    const plan = (these: SearchedTable[]) =>
      planExport(these, shape, { labels, merged, suggestions: outcomeOnly ? [] : suggestions })
    const planned = plans?.planFor({ searched, shape, document, labels, merged, dropped }, plan) ?? plan(searched)
    // A bad pattern is the mapping's fault, so it is found now and not with the first row.
    if (!compiles.has(planned.plan))
      compiles.set(
        planned.plan,
        compilePlan(planned.plan).then(() => {}),
      )
    await compiles.get(planned.plan)
    const spans = spansFor(survey.blocks.filter((block) => hasWork(discovery, block)))
    const table = outcomeOnly
      ? planned.table
      : survey.withReading({ ...planned.table, pinned: withWayBack(planned.table.pinned, document) })
    return { ...planned, table, survey, labels, discovery, spans, lookUps: [], listValues: [] }
  }
}
