interface XmlPiece {
  kind: 'markup' | 'name' | 'value'
  text: string
}

const MARKUP = /<!--[\s\S]*?-->|<!\[CDATA\[([\s\S]*?)\]\]>|(<\/?)([^\s/<>!?]+)((?:"[^"]*"|'[^']*'|[^<>"'])*>)/g
const QUOTED = /("[^"]*"|'[^']*')/

/** Splits XML for colouring. The pieces always add up to the text, whether or not it is well-formed. */
export function xmlPieces(xml: string): XmlPiece[] {
  const pieces: XmlPiece[] = []
  const add = (kind: XmlPiece['kind'], text: string) => text !== '' && pieces.push({ kind, text })
  let end = 0
  for (const match of xml.matchAll(MARKUP)) {
    const [whole, characterData, opening, name, rest] = match
    add('value', xml.slice(end, match.index))
    end = match.index + whole.length
    if (name !== undefined) {
      add('markup', opening)
      add('name', name)
      for (const [at, part] of rest.split(QUOTED).entries()) add(at % 2 === 0 ? 'markup' : 'value', part)
    } else if (characterData !== undefined) {
      add('markup', '<![CDATA[')
      add('value', characterData)
      add('markup', ']]>')
    } else add('markup', whole)
  }
  add('value', xml.slice(end))
  return pieces
}

/** Takes a record's own indent off all its lines. Its first line may come with that indent or without. */
export function outdent(xml: string): string {
  const indent = /\n([ \t]+)<\/[^<>]*>\s*$/.exec(xml.slice(-1000))?.[1] ?? /^[ \t]*/.exec(xml)?.[0]
  return (indent ? xml.replaceAll(`\n${indent}`, '\n') : xml).trimStart()
}
