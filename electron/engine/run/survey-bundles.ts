// A block costs as much to set up as a few kilobytes cost to read. So a merge reads its small files many to a block,
// as a bundle. A bundle counts only if nothing in it needs a word about one file; otherwise its files are read singly.
import type { BlockCounts } from '../survey/count-block'
import type { PathNode } from '../survey/path-node'
import { isAttribute, localOf, UNDECLARED, uriOf } from '../tape/names'
import type { PathList } from '../tape/path-table'
import type { Dataset } from './dataset'
import { Document } from './document'

const MOST_FILES = 512
/** Of a block's size. A bundle that is refused has been read in vain, so it is kept short. */
const SHARE_OF_BLOCK = 1 / 8
/** A refused bundle is split in this many, to find the files that must be read singly. */
const PARTS = 4
const FEWEST_TO_SPLIT = 16
/** Bundles stay in memory until they fill this many blocks. The files of later ones are read again for each pass. */
const HELD_BLOCKS = 8
const PROLOG_BYTES = 512

function mayBeBundled({ source, csv, rewrites }: Document): boolean {
  // The search is only a short cut: a bundle with a DOCTYPE in it is refused anyway.
  const hasDoctype = (content: Buffer) => content.toString('latin1', 0, PROLOG_BYTES).includes('<!DOCTYPE')
  return source.content !== undefined && !csv && rewrites.length === 0 && !hasDoctype(source.content)
}

/**
 * Whether `namespaceVersions` might pair two names, were the files read one by one: an element that is new to the
 * survey has a sibling with the same local name.
 */
function hasNewNamesake(document: PathNode, { parents, names }: PathList): boolean {
  const nodes: (PathNode | undefined)[] = [document]
  const newNames = new Set<string>()
  for (let index = 1; index < names.length; index++) {
    const parent = nodes[parents[index]]
    nodes[index] = parent?.children.get(names[index])
    if (nodes[index] || isAttribute(names[index])) continue
    const local = localOf(names[index])
    const key = `${parents[index]} ${local}`
    if (newNames.has(key) || parent?.elements.some(({ name }) => localOf(name) === local)) return true
    newNames.add(key)
  }
  return false
}

/** Surveys the small files of a merge in bundles. */
export class BundleSurvey {
  private heldBytes = 0

  constructor(
    private readonly dataset: Dataset,
    private readonly readSingly: (index: number) => Promise<void>,
    private readonly onRead: (fraction: number, index: number) => void,
  ) {}

  /** Reads the input at `first`, with as many of the next as fill a bundle. Returns the index after the last. */
  async readFrom(first: number): Promise<number> {
    const { dataset } = this
    const members: Document[] = []
    let room = dataset.blockSize * SHARE_OF_BLOCK
    for (let index = first; index < dataset.inputs.length && members.length < MOST_FILES; index++) {
      const document = await dataset.open(index).catch(() => null)
      if (!document || !mayBeBundled(document)) break
      room -= (document.source.content as Buffer).length
      if (room < 0) break
      members.push(document)
    }
    if (members.length === 0) await this.readSingly(first)
    else await this.readAll(members)
    return first + Math.max(members.length, 1)
  }

  private async readAll(members: Document[]): Promise<void> {
    if (members.length > 1 && (await this.tryAsBundle(members))) return
    if (members.length < FEWEST_TO_SPLIT) {
      for (const { index } of members) await this.readSingly(index)
      return
    }
    const step = Math.ceil(members.length / PARTS)
    for (let at = 0; at < members.length; at += step) await this.readAll(members.slice(at, at + step))
  }

  private async tryAsBundle(members: Document[]): Promise<boolean> {
    const { dataset } = this
    const { survey } = dataset
    const bundle = await Document.ofBundle(members)
    if (!bundle) return false
    const { size } = bundle.source
    const task = { ownLength: null, survey: { sampled: survey.structure.sampled }, rows: null }
    const result = await bundle.run(dataset.pool, dataset.work(), bundle.start, { to: size, exact: true }, task)
    if (!('end' in result)) return false
    const { notices, htmlNames, declarations, exit } = result.end
    if (notices.length + htmlNames.length + declarations.length > 0 || exit.doctype !== '') return false
    const { paths } = result.counts as BlockCounts
    if (paths.names.some((name) => uriOf(name).startsWith(UNDECLARED))) return false
    if (hasNewNamesake(survey.structure.document, paths)) return false

    const fraction = (bundle.index + 1) / dataset.inputs.length
    survey.reading = { rewrites: dataset.rewrites, suggestions: dataset.suggestions }
    survey.add(bundle, bundle.start, result, fraction)
    for (const member of members) {
      dataset.accept(
        member,
        member.notices.map((notice) => ({ ...notice, file: member.input.name })),
      )
      await member.release()
    }
    this.heldBytes += size
    if (this.heldBytes > HELD_BLOCKS * dataset.blockSize) await bundle.release()
    else bundle.isHeld = true
    this.onRead(fraction, bundle.index)
    return true
  }
}
