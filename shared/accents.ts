// Accents on Latin and Greek letters. In other scripts a mark often makes another letter, so those are left alone.

const MARKS = '[\\u0300-\\u036f]*'
const LETTER = new RegExp(`[\\p{Script=Latin}\\p{Script=Greek}]${MARKS}`, 'gu')
/** The blocks of Unicode that have such letters with their accents built in. */
const BLOCKS = [
  [0xc0, 0x24f],
  [0x386, 0x3ce],
  [0x1e00, 0x1fff],
]
/** Unicode does not take these apart. */
const UNSPLIT: Record<string, string> = { ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ħ: 'h', Ħ: 'H', ı: 'i' }

export function withoutAccents(text: string): string {
  return text.replace(LETTER, (letter) => {
    const [base] = letter.normalize('NFD')
    return UNSPLIT[base] ?? base
  })
}

/** By the plain letter in upper case, which is the same for both forms of sigma. */
let accented: Map<string, string> | undefined

function listAccented(): Map<string, string> {
  const forms = new Map<string, string>()
  for (const [first, last] of BLOCKS) {
    for (let code = first; code <= last; code++) {
      const letter = String.fromCharCode(code)
      const plain = withoutAccents(letter)
      if (plain !== letter) forms.set(plain.toUpperCase(), (forms.get(plain.toUpperCase()) ?? '') + letter)
    }
  }
  return forms
}

/** A pattern for a plain letter with any accents or none. Null for a character that takes none. */
export function withAnyAccent(letter: string): string | null {
  accented ??= listAccented()
  const forms = accented.get(letter.toUpperCase())
  return forms ? `[${letter}${forms}]${MARKS}` : null
}
