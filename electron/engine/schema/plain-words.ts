/** libxml2's sentences, and what to say in their place. `$what` is the element or attribute at fault. */
const REWORDINGS: [pattern: RegExp, words: string][] = [
  [/^No matching global declaration available for the validation root\.$/, 'The schema has no root element $what$in.'],
  [
    /^This element is not expected\. Expected is (?:one of )?\( (.*) \)\.$/,
    '$what is not expected here. The schema expects $list.',
  ],
  [/^This element is not expected\.$/, '$what is not expected here.'],
  [
    /^Missing child element\(s\)\. Expected is (?:one of )?\( (.*) \)\.$/,
    '$what lacks an element. The schema expects $list.',
  ],
  [/^The attribute '(.*)' is required but missing\.$/, '$what lacks the attribute $1.'],
  [/^The attribute '.*' is not allowed\.$/, '$what is not allowed.'],
  [
    /^'(.*)' is not a valid value of the atomic type 'xs:ID'\.$/s,
    '$what has "$1", which is used twice or is not a valid id.',
  ],
  [
    /^'(.*)' is not a valid value of the (?:atomic|list|union) type '(?:xs:|\{.*})?(.*)'\.$/s,
    '$what has "$1", which is not a valid $2.',
  ],
  [/^'(.*)' is not a valid value of the local \w+ type\.$/s, '$what has "$1", which is not a valid value.'],
  [
    /^\[facet 'enumeration'] The value '(.*)' is not an element of the set \{(.*)}\.$/s,
    '$what has "$1", and must be one of $2.',
  ],
  [
    /^\[facet 'pattern'] The value '(.*)' is not accepted by the pattern '(.*)'\.$/s,
    '$what has "$1", which does not match the pattern $2.',
  ],
  [
    /^Duplicate key-sequence \[(.*)] in \w+ identity-constraint '(?:\{.*})?(.*)'\.$/s,
    '$what repeats $1, which must be unique ($2).',
  ],
  [
    /^No match found for key-sequence \[(.*)] of keyref '(?:\{.*})?(.*)'\.$/s,
    '$what refers to $1, which does not exist ($2).',
  ],
  [/^Character content .* 'element-only'\.$/, '$what may hold only elements, and has text.'],
]
const SUBJECT = /^Element '(?:\{([^}]*)})?([^']*)'(?:, attribute '(?:\{[^}]*})?([^']*)')?: (.*)$/s
const LONGEST = 600

/** Null for a message that only repeats the one before it. */
export function inPlainWords(message: string): string | null {
  const [, uri = '', element, attribute, rest] = SUBJECT.exec(message) ?? []
  if (rest === undefined) return message
  if (rest.startsWith('Warning: No precomputed value')) return null
  const what = attribute ? `The attribute ${attribute} of <${element}>` : `<${element}>`

  // A namespace is named only where it may be the fault.
  const nameOf = (name: string) => {
    const [, other = '', local] = /^(?:\{(.*)})?(.*)$/s.exec(name) as string[]
    return local === element && other !== uri ? `<${local}> in ${other || 'no namespace'}` : `<${local}>`
  }
  let words = `${what}: ${rest.replace(/^\[facet '\w+'] /, '')}`
  for (const [pattern, template] of REWORDINGS) {
    const match = pattern.exec(rest)
    if (!match) continue
    const parts: Record<string, string> = {
      what,
      in: uri ? ` in the namespace ${uri}` : ' in no namespace',
      list: (match[1] ?? '').split(', ').map(nameOf).join(' or '),
    }
    words = template.replace(/\$(what|in|list|\d)/g, (_, part: string) => parts[part] ?? match[Number(part)])
    break
  }
  const line = words.replace(/\s*\n\s*/g, ' ')
  return line.length > LONGEST ? `${line.slice(0, LONGEST / 2)} … ${line.slice(-LONGEST / 2)}` : line
}
