import { createReadStream } from 'node:fs'
import type { Mend, Notice } from '../../../shared/notices'
import type { Summary } from '../../../shared/summary'
import type { Writer } from '../formats/format'
import type { Dataset } from './dataset'
import type { Document } from './document'
import type { Layout } from './layout'

const MOST_LISTED = 1000

export function mendsOf({ documents }: Dataset): { mends: Mend[]; mendCount: number } {
  const mends = documents.flatMap(
    ({ mended, input }) => mended?.mends.map((mend) => ({ ...mend, file: input.name })) ?? [],
  )
  return {
    mends: mends.slice(0, MOST_LISTED),
    mendCount: documents.reduce((sum, { mended }) => sum + (mended?.mendCount ?? 0), 0),
  }
}

/** For each file that was cut short inside a record, the offset in its mended copy at which that record starts. */
function unfinishedRecords({ survey, discovery }: Layout): Map<Document, number> {
  const starts = new Map<Document, number>()
  for (const [index, { unfinished }] of discovery.blocks) {
    if (unfinished !== null) starts.set(survey.blocks[index].document, survey.blocks[index].to - unfinished)
  }
  return starts
}

function cutDocuments(dataset: Dataset, layout: Layout): { document: Document; start: number | undefined }[] {
  const starts = unfinishedRecords(layout)
  return dataset.documents
    .map((document) => ({ document, start: starts.get(document) }))
    .filter(({ document, start }) => start !== undefined || document.mended?.cutTail?.trim())
}

export function repairNotices(dataset: Dataset, layout: Layout): Notice[] {
  return cutDocuments(dataset, layout).map(({ document }) => ({
    code: 'dropped-record',
    message: 'The file was cut short. What it ends in the middle of is not in the table.',
    file: document.input.name,
  }))
}

/** Saves what repair dropped, and the mends that are too many to list, beside the output. */
export async function saveRepairs(
  dataset: Dataset,
  layout: Layout,
  writer: Writer,
): Promise<Pick<Summary, 'droppedFile' | 'mendsFile'>> {
  const cut = cutDocuments(dataset, layout)
  const several = dataset.inputs.length > 1
  async function* dropped() {
    for (const { document, start } of cut) {
      if (several) yield Buffer.from(`<!-- ${document.input.name} -->\n`)
      if (start !== undefined) yield* createReadStream(document.source.file as string, { start })
      yield Buffer.from(`${document.mended?.cutTail ?? ''}\n`)
    }
  }
  async function* allMends() {
    for (const { mended, input } of dataset.documents) {
      if (!mended) continue
      if (several) yield Buffer.from(`${input.name}\n`)
      if (mended.allMendsFile) yield* createReadStream(mended.allMendsFile)
      else
        yield Buffer.from(mended.mends.map(({ line, column, message }) => `${line}:${column}: ${message}\n`).join(''))
    }
  }
  const { mends, mendCount } = mendsOf(dataset)
  return {
    droppedFile: cut.length > 0 ? await writer.attach('dropped.xml', dropped()) : null,
    mendsFile: mendCount > mends.length ? await writer.attach('mends.txt', allMends()) : null,
  }
}
