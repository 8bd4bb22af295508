import type { Mapping } from '../../../shared/mapping'
import type { Dataset } from '../run/dataset'
import { draftLayout } from '../run/draft'
import { reread } from '../run/reread'
import { ColumnSpeculation } from '../run/speculative-pass'
import type { SpeculativePass } from '../run/survey-pass'

/** A search for columns that joins the survey after its first block, since making the draft would hold up the first rows. */
export class LateSpeculation implements SpeculativePass {
  search: ColumnSpeculation | null = null
  private isTooLate = false
  private readonly idle: ReturnType<SpeculativePass['nextTask']>

  constructor(private readonly dataset: Dataset) {
    this.idle = { work: dataset.work(), rows: null }
  }

  /** Only the first call does anything. The survey must wait for it. */
  async begin(mapping: Mapping): Promise<void> {
    const { dataset } = this
    const [block] = dataset.survey.blocks
    if (this.isTooLate || !block) return
    this.isTooLate = true
    const draft = block.final ? null : await draftLayout(dataset, mapping, false)
    if (!draft) return
    const search = new ColumnSpeculation(dataset, draft)
    await search.take(block, await reread(dataset, search.nextTask().work, { block, last: block }, null))
    this.search = search
  }

  nextTask: SpeculativePass['nextTask'] = () => this.search?.nextTask() ?? this.idle

  take: SpeculativePass['take'] = async (block, result) => this.search?.take(block, result)

  async abandon(): Promise<void> {
    this.isTooLate = true
    await this.search?.abandon()
  }
}
