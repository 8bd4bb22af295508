// A log whose lines hold XML after some text. The reader leaves the text before each root element as its lead, and that
// after the last as the document's own.
import { LOG_PREFIX } from '../../../shared/rewrites'
import type { Heap } from '../kernel/heap'
import { CONTINUED, ENTRY, LEAD_END, LEAD_START, TEXT_END, TEXT_START } from '../tape/tape-layout'
import { quote, type Rewriter, type RewriteTally } from './rewriter'
import { TapeEditor } from './tape-editor'

const LF = 10
const CR = 13

/** Goes through the text between records. One line may be a prefix, and the others are counted. */
class TextBetween {
  /** Of the prefix that `read` found last; equal when there is none. */
  start = 0
  end = 0

  constructor(
    private readonly heap: Heap,
    private readonly tally: RewriteTally,
    public followsRecord: boolean,
  ) {}

  /** The prefix is the last line that is not blank, unless that is the rest of the line of the record before. */
  read(from: number, to: number, endsInRecord: boolean): void {
    const { bytes } = this.heap
    this.start = this.end = 0
    for (let line = from; line < to; ) {
      let lineEnd = line
      while (lineEnd < to && bytes[lineEnd] !== LF && bytes[lineEnd] !== CR) lineEnd++
      let start = line
      let end = lineEnd
      while (start < end && bytes[start] <= 0x20) start++
      while (end > start && bytes[end - 1] <= 0x20) end--
      if (start < end) {
        this.dropPrefix()
        this.start = start
        this.end = end
        if (line === from && this.followsRecord && (lineEnd < to || !endsInRecord)) {
          this.tally.counts.followed++
          this.dropPrefix()
        }
      }
      line = lineEnd + 1
    }
    if (!endsInRecord) this.dropPrefix()
  }

  private dropPrefix(): void {
    const { start, end } = this
    if (start < end) this.tally.misfit(null, () => quote(this.heap.text(start, Math.min(end, start + 400))))
    this.start = this.end = 0
  }
}

function freeName(editor: TapeEditor, root: number, attributesEnd: number): string {
  let name = LOG_PREFIX
  for (let entry = root + ENTRY; entry < attributesEnd; entry += ENTRY) {
    if (editor.nameOf(entry) !== name) continue
    name += '_'
    entry = root
  }
  return name
}

/** Its state says that a record has been met. */
export const logLines: Rewriter<true> = {
  bindsNext: () => false,
  apply(tape, state, tally) {
    const { paths, heap } = tape
    const roots = paths.roots.filter((root, path) => root === path && path > 0)
    const editor = new TapeEditor(tape, roots)
    const text = new TextBetween(heap, tally, state !== null)
    const rewritten = editor.run((root) => {
      const { words } = tape
      editor.reopen(root)
      if (!editor.has(root, CONTINUED)) {
        tally.counts.done++
        text.read(words[root + LEAD_START], words[root + LEAD_END], true)
        editor.setLead(null)
        if (text.start < text.end)
          editor.attributeAt(freeName(editor, root, editor.pastAttributes(root)), text.start, text.end)
      }
      editor.copyInBulk(root + ENTRY, editor.after(root))
      editor.close()
      text.followsRecord = true
      return editor.after(root)
    })
    text.read(tape.words[TEXT_START], tape.words[TEXT_END], false)
    return { tape: rewritten, state: text.followsRecord || null }
  },
}
