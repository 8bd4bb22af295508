import type { Place } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import { readsLogLines } from '../../../shared/rewrites'
import { count, someOf } from '../../../shared/wording'
import { addOddRows, type OddRows, oddRowNotices } from '../readers/csv/odd-rows'
import type { BlockEnd } from '../readers/xml/read-block'
import type { PathNode } from '../survey/path-node'
import { UNDECLARED, uriOf } from '../tape/names'
import type { Document } from './document'
import { RewriteReport } from './rewrite-report'

const MOST_KEPT = 100

/** Gathers what was unusual in one document. */
export class DocumentNotices {
  private readonly document: Document
  private readonly found = new Map<string, Notice>()
  private readonly htmlNames = new Set<string>()
  private readonly rewrites: RewriteReport
  private readonly oddRows: OddRows = {}
  private declarations = 0
  private lateDeclaration: boolean | null = null

  constructor(document: Document) {
    this.document = document
    this.rewrites = new RewriteReport(document.rewrites)
  }

  add(start: Place, end: BlockEnd): void {
    this.rewrites.add(start, end)
    for (const notice of end.notices) if (this.found.size < MOST_KEPT) this.found.set(notice.message, notice)
    for (const name of end.htmlNames) this.htmlNames.add(name)
    if (end.oddRows) addOddRows(this.oddRows, end.oddRows, start.line)
    this.lateDeclaration ??= end.declarations[0] ?? false
    this.declarations += end.declarations.length
  }

  /** `tree` is the document's own structure. */
  list(tree: PathNode): Notice[] {
    const notices = [
      ...this.document.notices,
      ...this.found.values(),
      ...oddRowNotices(this.oddRows),
      ...this.rewrites.notices(),
    ]
    // A log is expected to be many documents, with text before each.
    const isLog = readsLogLines(this.document.rewrites)
    const add = (code: string, message: string) => notices.push({ code, message })
    if (this.lateDeclaration && !isLog)
      add('late-declaration', 'The XML declaration is not the first thing in the file. That does no harm.')
    const roots = isLog ? 1 : tree.elements.reduce((sum, root) => sum + root.count, 0)
    if (roots > 1 && this.declarations > 1)
      add('several-documents', `The file holds ${count(roots, 'document')}, one after another. All were read.`)
    else if (roots > 1)
      add(
        'no-root',
        `The file has no single root element, but ${count(roots, 'document')} side by side. All were read.`,
      )
    if (this.htmlNames.size > 0) {
      add(
        'html-entities',
        `Entities that the file does not define were read as in HTML: ${someOf([...this.htmlNames].map((name) => `&${name};`))}`,
      )
    }
    const pairs = new Map(this.document.aliases.map(([own, earlier]) => [`${own} ${earlier}`, [own, earlier]]))
    for (const [own, earlier] of pairs.values()) {
      if (own === earlier) continue
      const [from, to] = [own, earlier].map((uri) => (uri === '' ? 'no namespace' : uri))
      add('namespace-version', `The file has ${from} where earlier files have ${to}. The two were read as one.`)
    }
    const undeclared = new Set(
      tree.all().flatMap((node) => (uriOf(node.name).startsWith(UNDECLARED) ? [`${node.prefix}:`] : [])),
    )
    if (undeclared.size > 0)
      add(
        'undeclared-prefixes',
        `Prefixes that the file does not declare were kept as written: ${someOf([...undeclared])}`,
      )
    return notices.map((notice) => ({ ...notice, file: this.document.input.name }))
  }
}

/** Ten thousand files from one system have the same notice, which is given once. */
export function foldNotices(notices: Notice[]): Notice[] {
  const byMessage = new Map<string, { notice: Notice; others: number }>()
  for (const notice of notices)
    byMessage.set(notice.message, {
      notice,
      ...byMessage.get(notice.message),
      others: (byMessage.get(notice.message)?.others ?? -1) + 1,
    })
  return [...byMessage.values()].map(({ notice, others }) =>
    others === 0 ? notice : { ...notice, message: `${notice.message} (The same in ${count(others, 'other file')}.)` },
  )
}
