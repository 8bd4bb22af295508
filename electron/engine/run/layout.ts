import { LIMITS } from '../../../shared/limits'
import type { Mapping } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import type { Table } from '../../../shared/table'
import { guessRecord } from '../guess/candidates'
import { RecordGuesser } from '../guess/guess-record'
import { chooseShape, type Fallbacks } from '../plan/choose-shape'
import { columnNotices, describeTable } from '../plan/columns/describe-table'
import { foundPaths } from '../plan/columns/found-paths'
import { listColumns, type ResolvedColumn } from '../plan/columns/list-columns'
import type { Surveyed } from '../plan/columns/surveyed'
import { fallBack } from '../plan/fall-back'
import { type RecordView, viewRecords } from '../plan/find-records'
import { overridesOf } from '../plan/overrides'
import { type Planned, planTables, tooManyColumns } from '../plan/plan-tables'
import type { Shape } from '../plan/shape'
import { compilePlan } from '../rows/compile-plan'
import { Discovery } from '../rows/discover/discovery'
import { Labels } from '../survey/labels'
import { mappingForCsv } from './csv-mapping'
import type { Dataset } from './dataset'
import type { Block, Survey } from './file-index'
import { type Control, progressReporter } from './options'
import { inOrder, reread, type Span, spansOf, windowFor } from './reread'

/** A mapping applied to what a survey found: everything but the rows themselves. */
export interface Layout extends Planned {
  survey: Survey
  surveyed: Surveyed
  discovery: Discovery
  columns: ResolvedColumn[]
  /** The blocks that were searched for columns and have records. */
  spans: Span[]
  table: Table
  notices: Notice[]
}

/** `spans` gives what must be read to search those blocks with the shape. */
export type Discover = (shape: Shape, view: RecordView, spans: (blocks: Block[]) => Span[]) => Promise<Discovery>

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

/** Spares the search where a record's own single fields are already more than a table can have. */
function isSurelyTooWide({ levels: [record] }: RecordView, { otherColumns, columns }: Mapping): boolean {
  if (otherColumns !== 'add' || record.mixed > 0) return false
  const fields = [...record.children.values()].filter((child) => child.maxOccurs === 1 && child.children.size === 0)
  return fields.length - columns.length > LIMITS.columns + 1
}

export async function layOut(survey: Survey, given: Mapping, merged: boolean, discover: Discover): Promise<Layout> {
  const mapping = mappingForCsv(given, survey)
  const { document } = survey.structure
  const labels = new Labels(
    mapping.namespaces,
    survey.blocks.flatMap((block) => block.document.aliases),
  )
  const guess = () => guessRecord(document, labels)
  const fixedColumns = mapping.otherColumns === 'leave-out' ? mapping.columns.map(({ path }) => path) : []
  const view = viewRecords(document, mapping.record ?? guess(), labels, guess, fixedColumns)
  const overrides = overridesOf(mapping, view, labels)
  const deeperRecord = () =>
    new RecordGuesser(document)
      .listsIn(view.nodes[0])[0]
      ?.nodes.map((node) => labels.pathOf(node))
      .join('|')
  if (isSurelyTooWide(view, mapping)) throw tooManyColumns(undefined)
  const fallbacks: Fallbacks = new Map()
  for (;;) {
    const chosen = chooseShape(view, mapping, labels, overrides, fallbacks)
    const spansFor = (blocks: Block[]) => spansOf(survey, blocks, chosen.shape, deeperRecord)
    const discovery = await discover(chosen.shape, view, spansFor)
    const found = discovery.levels()
    const verdict = fallBack(found, discovery.gaveUp, chosen, fallbacks)
    if (verdict === 'again') continue
    if (verdict !== 'fits') throw tooManyColumns(verdict.tooWide)

    const surveyed: Surveyed = {
      ...chosen,
      mapping,
      labels,
      view,
      found,
      records: discovery.records,
      rows: discovery.rows,
      merged,
    }
    const paths = foundPaths(surveyed)
    const columns = listColumns(paths.columns, surveyed)
    const planned = planTables(columns, paths.expansions, surveyed)
    const spans = spansFor(survey.blocks.filter((block) => (discovery.blocks.get(block.index)?.rows ?? 0) > 0))
    const table = survey.withReading(describeTable(columns, planned, surveyed))
    // A bad pattern is the mapping's fault, so it is found now and not with the first row.
    await compilePlan(planned.plan)
    return {
      ...planned,
      survey,
      surveyed,
      discovery,
      columns,
      spans,
      table,
      notices: columnNotices(columns, surveyed, overrides.unknown),
    }
  }
}
