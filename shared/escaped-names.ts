/** Writes any text as a legal name, the way .NET does: `Unit price` is `Unit_x0020_price`. */
export function escapeName(text: string): string {
  const illegal = /^[^\p{L}_]|[^\p{L}\p{N}\p{M}_.-]|_(?=x[0-9A-Fa-f]{4})/gu
  return text.replace(illegal, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase()
    return `_x${code.padStart(code.length > 4 ? 8 : 4, '0')}_`
  })
}
