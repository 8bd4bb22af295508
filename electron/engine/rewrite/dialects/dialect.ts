import type { Notice } from '../../../../shared/notices'
import type { Name } from '../../tape/names'
import type { TapeBuilder } from '../../tape/tape-builder'

/**
 * A published format whose column names are data. Its tape is rewritten so that they are element names, and
 * everything downstream takes it for ordinary XML.
 */
export interface Dialect<State> {
  root: Name
  notice?: Notice
  /** In the rewritten tape, the name of the root and of its grandchildren that are rows, if the format has such. */
  rows?: { root: Name; name: Name }
  /** Whether a block must not end just after an element with this name and parent. */
  bindsNext(name: Name, parent: Name): boolean
  /** Writes a root element. `state` is plain data that the previous block returned, when the root began there. */
  rewrite(builder: TapeBuilder, root: number, state: State | null): State
}
