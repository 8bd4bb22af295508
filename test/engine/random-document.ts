import { seeded } from './input/scratch'

const ODD = [
  ' ',
  'é',
  '東京',
  '😀',
  ',',
  '"',
  "'",
  '&',
  '<',
  '>',
  '\n',
  '\t',
  '|',
  '\\',
  ';',
  ']]',
  '\ufeff',
  'ｱ',
  '</r>',
  '<r>',
]
const STARTS = ['', '', '', '', '', '=', '-', '+', ' ', '@']

/**
 * Records `r` under parents `g`, with lists, keyed lists, mixed content and fields before and after the records.
 * Every value holds a token of its own (`v12z`), so that it can be looked for in the output. `values` says at which
 * path each one stands, and `keys` how many keys there are at each path.
 */
export function randomDocument(seed, records = 12) {
  const below = seeded(seed * 7919 + 13)
  const pick = (items) => items[below(items.length)]
  const some = (most, make) => Array.from({ length: below(most + 1) }, make)
  const values = []
  const keys = {}
  const hasDoctype = below(3) === 0
  const lineEnd = pick(['', '\n', '\r\n  ', '\n\t', '\r'])

  function value(path) {
    const token = `v${values.length}z`
    values.push({ token, path })
    return pick(STARTS) + token + some(below(3) === 0 ? 24 : 0, () => pick(ODD)).join('')
  }
  function escaped(text, quote = '') {
    return [...text]
      .map((c) => {
        if (c === 'é' && below(2)) return hasDoctype ? '&acute;' : '&eacute;'
        if (c === '\n' && !quote) return pick(['\n', '\r\n', '\r', '&#10;'])
        if (!['&', '<', quote].includes(c) && below(30) > 0) return c
        const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }[c]
        return pick([named ?? `&#${c.codePointAt(0)};`, `&#x${c.codePointAt(0).toString(16)};`])
      })
      .join('')
  }
  function text(path) {
    const written = value(path)
    const form = below(8)
    if (form === 0) return `<![CDATA[${written.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
    if (form === 1) return `${escaped(written)}<!-- </r><r> --><![CDATA[ </g> ]]>${pick(['', '<?pi </r> ?>'])}`
    return escaped(written)
  }
  function attribute(name, content) {
    const quote = pick(['"', '"', "'"])
    return `${pick([' ', ' ', '\n '])}${name}${pick(['=', '=', '=', ' = '])}${quote}${escaped(content, quote)}${quote}`
  }
  function element(name, parent, attributes, content) {
    const path = `${parent}/${name}`
    const written = attributes.filter(() => below(4) > 0).map((each) => attribute(each, value(`${path}/@${each}`)))
    const inside = content(path)
    const start = `${lineEnd}<${name}${written.join('')}`
    return inside === '' && below(2)
      ? `${start}${pick(['/>', ' />'])}`
      : `${start}>${inside}</${name}${pick(['', '', ' '])}>`
  }
  const leaf = (name, parent) => element(name, parent, [], (path) => (below(8) ? text(path) : ''))
  function keyed(parent) {
    const path = `${parent}/tax/@type`
    const hasKey = below(12) > 0
    if (hasKey) keys[path] = (keys[path] ?? 0) + 1
    return `<tax${hasKey ? attribute('type', pick(['CA', 'NV', "O'R", 'TX', 'WA'])) : ''}>${text(`${parent}/tax`)}</tax>`
  }
  function spaced(parent) {
    const prefix = pick(['n', 'n', 'other'])
    return `<${prefix}:x xmlns:${prefix}="urn:x">${text(`${parent}/x`)}</${prefix}:x>`
  }
  const line = (parent) =>
    element('line', parent, ['no'], (path) =>
      [leaf('sku', path), ...some(2, () => leaf('lot', path)), ...some(2, () => keyed(path))].join(''),
    )
  const prose = (parent) =>
    element('note', parent, [], (path) => `${text(path)}${element('b', path, ['class'], text)} and more`)
  const parts = [(p) => leaf('tag', p), line, line, keyed, keyed, (p) => leaf('a_name_longer_than_sixteen_bytes', p)]
  function record(parent) {
    const once = [(p) => leaf('título', p), prose, spaced].filter(() => below(3) > 0)
    return element('r', parent, ['id', 'when'], (path) =>
      [...once, ...some(6, () => pick(parts))].map((part) => part(path)).join(''),
    )
  }
  const group = (parent) =>
    element('g', parent, ['id'], (path) =>
      [
        ...some(1, () => element('head', path, ['by'], (head) => leaf('name', head) + leaf('town', head))),
        ...some(records, () => record(path) + (below(9) ? '' : '<!-- <r id="no"/></r></g> -->')),
        ...some(2, () => keyed(path)),
        ...some(1, () => leaf('foot', path)),
      ].join(''),
    )
  const body = element(
    'all',
    '',
    ['made'],
    (path) => `<g>${record(`${path}/g`)}</g>${some(4, () => group(path)).join('')}${leaf('total', path)}`,
  )
  const doctype = hasDoctype ? '<!DOCTYPE all [<!ENTITY acute "é"><!ATTLIST line no NMTOKENS #IMPLIED>]>' : ''
  return { xml: `${pick(['', '<?xml version="1.0"?>'])}${doctype}${body}${lineEnd}`, values, keys }
}

export function damaged(xml, seed) {
  const below = seeded(seed * 104_729 + 7)
  const bytes = Buffer.from(xml)
  const at = below(bytes.length)
  const insertions = [
    '<',
    '&',
    '\x01',
    '</r>',
    '<r>',
    '"',
    '<!--',
    '<![CDATA[',
    ' id="1" id="2"',
    '&nope;',
    '\uffff',
    '&#0;',
  ]
  const changes = [
    () => bytes.subarray(0, at + 1),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + below(9))]),
    () => Buffer.concat([bytes.subarray(0, at), Buffer.from([0xff]), bytes.subarray(at)]),
    ...insertions.map((text) => () => Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at)])),
  ]
  return changes[below(changes.length)]()
}
