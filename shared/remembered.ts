const MOST_KEPT = 4096
const LONGEST_KEPT = 256

/**
 * Keeps the answers of a pure function of a name or path, which must not be changed by those who get them. The files
 * of a batch have the same names, and planning one table asks about each many times.
 */
export function remembered<Answer>(answerFor: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>()
  return (text) => {
    if (text.length > LONGEST_KEPT) return answerFor(text)
    let answer = known.get(text)
    if (answer === undefined) {
      if (known.size === MOST_KEPT) known.clear()
      answer = answerFor(text)
      known.set(text, answer)
    }
    return answer
  }
}
