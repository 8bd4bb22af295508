import type { TextWindow } from '../text/text-window'
import type { Kind } from './known-nesting'
import { endsAhead } from './look-ahead'
import type { OpenElements } from './open-elements'

/** Judges where a start tag belongs in the second round, by the file's shape and its indentation. */
export class Placement {
  constructor(
    private readonly window: TextWindow,
    private readonly open: OpenElements,
  ) {}

  /** The level that a new element belongs in. What is open inside that level has lost its end tag. */
  levelToHold(kind: Kind, start: number): number {
    const { depth, top } = this.open
    if (depth === 0) return 0
    if (top.kind.holds(kind)) return top.kind === kind && this.isFalseRecursion(start) ? depth - 1 : depth
    const level = this.levelByShape(kind) ?? this.levelByIndent(start) ?? (this.cannotHold(kind) ? depth - 1 : depth)
    return level < depth && this.endsSoon(start) ? depth : level
  }

  /** Whether a tag of a kind that is never closed stands in running text, rather than among fields. */
  isInText(start: number): boolean {
    const { top } = this.open
    if (top.kind.closed === 0) return false
    if (top.hasText) return true
    return top.kind.holdsText && !top.kind.holdsElements && !top.lastChild && this.window.indentAt(start) === 0
  }

  private levelByShape(kind: Kind): number | null {
    const { frames, depth } = this.open
    for (let level = depth - 1; level >= 0; level--) {
      const inner = frames[level + 1]
      // A root may be named like its records, so it is taken for a record only once it has had a record's field.
      const isSibling = inner.kind === kind && (level > 0 || inner.hasUsualChild)
      if (isSibling || frames[level].kind.holds(kind)) return level
    }
    return null
  }

  private levelByIndent(start: number): number | null {
    const { frames, depth } = this.open
    const indent = this.window.indentAt(start)
    let level = depth
    while (level > 1 && indent > 0 && indent <= frames[level].indent) level--
    return level < depth ? level : null
  }

  /** A leaf holds no element, and no record holds a whole list of groups that none of its sound fellows has. */
  private cannotHold(kind: Kind): boolean {
    const { depth, top } = this.open
    if (depth === 1) return false
    if (top.hasText && !top.kind.holdsElements) return !kind.inline
    return top.kind.closed > 0 && kind.holdsElements && top.kind.children?.get(kind)?.repeats === true
  }

  /** One lost end tag and one lost start tag together make a kind seem to hold itself. */
  private isFalseRecursion(start: number): boolean {
    const { top, depth } = this.open
    const indent = top.indent > 0 ? this.window.indentAt(start) : 0
    if (indent > 0) return indent <= top.indent
    const { kind } = top
    const examples = kind.children?.get(kind)?.confirmed ?? 0
    return depth > 1 && examples <= kind.abandoned && kind.closed > 8 * examples && !this.endsSoon(start)
  }

  private endsSoon(start: number): boolean {
    const { frames, depth, top } = this.open
    return endsAhead(this.window, start, top.kind, frames[depth - 1].kind) === 'yes'
  }
}
