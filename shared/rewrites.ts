import { usageError } from './errors'

/**
 * A change to how a file is read, after which it is taken for ordinary XML. Each applies to what those before it gave.
 * Its paths are written as a record's is, and go by local names: `payload`, `/log/entry/@data`.
 */
export type Rewrite =
  /** Text may stand around the root elements, and that before each becomes its attribute `log_prefix`. */
  | { kind: 'log-lines' }
  /** The text at `path` is read as XML, and what it holds takes the text's place. */
  | { kind: 'open-xml'; path: string }
  /** In each `parent`, the first members of the `lists` go into one `pair` element, the second into the next. */
  | { kind: 'pair'; parent: string; lists: string[] }
  /** Each of `values` is named by the sibling just before it or, if `names` lie elsewhere, by the one at its position. */
  | { kind: 'pair-names'; names: string; values: string }

export const PAIR_ELEMENT = 'pair'
export const LOG_PREFIX = '@log_prefix'

export interface RewritePath {
  /** Otherwise it matches at any depth. */
  fromRoot: boolean
  /** Names without prefixes, or `*`. The last may be an attribute. */
  steps: string[]
}

/** Before the path of a list of headings, says that it comes after its rows. */
export const FOLLOWING = 'following::'

const STEP = /^(@?)(?:[^\s/[\]@|='"()*,:]+:)?([^\s/[\]@|='"()*,]+|\*)$/

export function parseRewritePath(path: string, mayBeAttribute = false): RewritePath {
  const text = path.trim().replace(FOLLOWING, '')
  const written = text.replace(/^\/\/?/, '').split('/')
  const steps = written.map((step, index) => {
    const [, at, local] = STEP.exec(step) ?? []
    if (local && !local.startsWith('.') && (at === '' || (mayBeAttribute && index === written.length - 1)))
      return at + local
    const what = mayBeAttribute ? 'an element or attribute' : 'an element'
    throw usageError(`"${path}" is not the path of ${what}. Write Item, shop/Item or /shop/Item.`)
  })
  return { fromRoot: /^\/(?!\/)/.test(text), steps }
}

/** Whether the names stand beside their values, and not in a list of headings. */
export function areSiblings(names: RewritePath, values: RewritePath): boolean {
  const parentOf = ({ fromRoot, steps }: RewritePath) => [fromRoot, ...steps.slice(0, -1)].join('/')
  return parentOf(names) === parentOf(values) && !names.steps.at(-1)?.startsWith('@')
}

/** The element that holds both the headings and their rows, as far as the two paths say. */
export function tableOf(names: RewritePath, cells: RewritePath): RewritePath | null {
  let shared = 0
  while (shared < Math.min(names.steps.length, cells.steps.length) - 1 && names.steps[shared] === cells.steps[shared])
    shared++
  if (shared === 0 || names.fromRoot !== cells.fromRoot) return null
  return { fromRoot: names.fromRoot, steps: names.steps.slice(0, shared) }
}

/** Throws if a rewrite cannot mean anything, whatever the file. */
export function checkRewrite(rewrite: Rewrite): void {
  if (rewrite.kind === 'open-xml') parseRewritePath(rewrite.path, true)
  if (rewrite.kind === 'pair') {
    parseRewritePath(rewrite.parent)
    const lists = rewrite.lists.map((list) => parseRewritePath(list))
    if (lists.length === 0 || lists.some((list) => list.fromRoot))
      throw usageError('Give the lists to pair by their paths from the element that holds them.')
  }
  if (rewrite.kind === 'pair-names') {
    const values = parseRewritePath(rewrite.values)
    const names = parseRewritePath(rewrite.names, true)
    if (rewrite.names.includes(FOLLOWING) && !tableOf(names, values))
      throw usageError(
        `Start both paths at the element that holds the rows and their headings, as in ${FOLLOWING}table/heading=table/row/cell.`,
      )
    if (values.steps.length < 2 && !areSiblings(names, values))
      throw usageError(`Give the cells with the row that holds them, as in row/${rewrite.values}.`)
  }
}

/** The paths that a rewrite looks for. */
export function pathsOfRewrite(rewrite: Rewrite): string[] {
  switch (rewrite.kind) {
    case 'log-lines':
      return []
    case 'open-xml':
      return [rewrite.path]
    case 'pair':
      return rewrite.lists.map((list) => `${rewrite.parent}/${list}`)
    case 'pair-names':
      return [rewrite.names, rewrite.values]
  }
}

export function readsLogLines(rewrites: Rewrite[]): boolean {
  return rewrites.some(({ kind }) => kind === 'log-lines')
}

/** Adds a rewrite, unless it is there already. */
export function withRewrite(rewrites: Rewrite[], added: Rewrite): Rewrite[] {
  const keyOf = (rewrite: Rewrite) => [rewrite.kind, ...pathsOfRewrite(rewrite)].join(' ')
  return rewrites.some((rewrite) => keyOf(rewrite) === keyOf(added)) ? rewrites : [...rewrites, added]
}
