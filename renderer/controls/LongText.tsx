const PIECE = 10_000

/** Cuts at a line's end where one is near, and never through a pair of surrogates. */
function pieceEnd(text: string, start: number): number {
  const end = start + PIECE
  if (end >= text.length) return text.length
  const lineEnd = text.slice(start, end).lastIndexOf('\n')
  if (lineEnd > PIECE / 2) return start + lineEnd + 1
  return /[\udc00-\udfff]/.test(text[end]) ? end + 1 : end
}

/** Text of any length. It is drawn in pieces, which the browser lays out only as they scroll into view. */
export function LongText({ text }: { text: string }) {
  const pieces = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = pieceEnd(text, start)
    pieces.push(
      <pre key={start} className={start === 0 ? 'long-text' : 'long-text later'}>
        {text.slice(start, end)}
      </pre>,
    )
  }
  return pieces
}
