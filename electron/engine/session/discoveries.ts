import { type Shape, shapeCovers } from '../plan/shape'
import type { Discovery } from '../rows/discover/discovery'
import type { Dataset } from '../run/dataset'
import type { Document } from '../run/document'
import { type Discover, discoverIn } from '../run/layout'
import type { Control } from '../run/options'
import type { Survey } from '../survey/survey'
import { LateSpeculation } from './late-speculation'

const MOST_KEPT = 12
/** For the first rows of many small files. */
const QUICK_BYTES = 256 * 1024
const QUICK_BLOCKS = 50

/** Finds a session's columns, and keeps what it found, so that most edits and their undoing read nothing. */
export class Discoveries {
  readonly speculation: LateSpeculation
  private readonly dataset: Dataset
  private kept: { survey: Survey<Document>; discovery: Discovery; whole: boolean }[] = []

  constructor(dataset: Dataset) {
    this.dataset = dataset
    this.speculation = new LateSpeculation(dataset)
  }

  /** With whatever is at hand, or else from the first records. */
  quick(survey: Survey<Document>): Discover {
    return async (shape, records, spans) => {
      const speculated = this.speculation.search?.discoveryFor(shape)
      const known =
        this.find(survey, shape, true) ?? (speculated?.blocks.size ? speculated : this.find(survey, shape, false))
      if (known) return known
      const first = Math.min(...records.map((node) => node.firstBlock))
      const blocks = first > 0 ? [survey.blocks[0]] : []
      for (
        let index = first, bytes = 0;
        index < survey.blocks.length && bytes < QUICK_BYTES && blocks.length < QUICK_BLOCKS;
        index++
      ) {
        blocks.push(survey.blocks[index])
        bytes += survey.blocks[index].length
      }
      const discovery = await discoverIn(this.dataset, shape, spans(blocks), {})
      // Without a record it is worth doing again when more has been read.
      return discovery.records[0] === 0 ? discovery : this.keep(survey, discovery, false)
    }
  }

  /** From every block of a finished survey. */
  whole(survey: Survey<Document>, control: Control): Discover {
    return async (shape, _, spans) => {
      const known = this.find(survey, shape, true) ?? this.speculation.search?.discoveryFor(shape)
      return known ?? this.keep(survey, await discoverIn(this.dataset, shape, spans(survey.blocks), control), true)
    }
  }

  /** Once the survey is finished: whether this is what `whole` gives. */
  isWhole(discovery: Discovery): boolean {
    const everyBlock = discovery.blocks.size === this.dataset.survey.blocks.length
    return everyBlock || this.kept.some((kept) => kept.whole && kept.discovery === discovery)
  }

  private find(survey: Survey<Document>, shape: Shape, whole: boolean): Discovery | undefined {
    return this.kept.find(
      (kept) => kept.survey === survey && kept.whole === whole && shapeCovers(kept.discovery.shape, shape),
    )?.discovery
  }

  private keep(survey: Survey<Document>, discovery: Discovery, whole: boolean): Discovery {
    this.kept = [{ survey, discovery, whole }, ...this.kept.slice(0, MOST_KEPT - 1)]
    return discovery
  }
}
