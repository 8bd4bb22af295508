import type { Mapping } from '../../../shared/mapping'
import type { SessionView } from '../../../shared/session'
import { rankCandidates } from '../guess/candidates'
import { fileTables } from '../plan/choose-tables'
import { accountOf } from '../run/account'
import type { Dataset } from '../run/dataset'
import { mendsOf } from '../run/repairs'
import type { Tally } from '../run/tally'
import { noticesOf } from '../run/write-table'
import { Labels } from '../survey/labels'
import type { Preview } from './preview'

/** What the window is told of the inputs, as far as they have been read. `tally` is that of all the rows. */
export function describeReading(
  dataset: Dataset,
  mapping: Mapping,
  preview: Preview | null,
  phase: SessionView['phase'],
  tally: Tally | null,
): Omit<SessionView, 'revision' | 'version' | 'phase' | 'problem'> {
  const layout = preview?.layout
  const { document } = dataset.survey.structure
  const hasElements = document.children.size > 0
  const labels = new Labels(mapping.namespaces)
  const isWhole = phase === 'ready' || phase === 'counting'
  return {
    bytes: dataset.bytes,
    encoding: dataset.encoding,
    format: dataset.format,
    tables: hasElements ? fileTables(document, labels) : [],
    candidates: hasElements ? rankCandidates(document, labels) : [],
    table: layout?.table ?? null,
    rowCounts: preview?.rowCounts ?? [],
    account: layout && tally ? accountOf(layout, tally) : null,
    notices: layout && isWhole ? noticesOf(dataset, layout, tally) : dataset.notices,
    ...mendsOf(dataset),
    failures: dataset.failures,
  }
}
