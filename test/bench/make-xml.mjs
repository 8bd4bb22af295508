// Synthetic benchmark files, the same bytes on every run.
// listings: nested elements, optional groups, and one column that only the last record has.
// posts:    attribute-only rows with long escaped text, like a forum dump.
// catalog:  records under parents, with accents, CDATA, quotes and repeated children.
// The others are in wide-shapes.mjs.
import { closeSync, openSync, writeSync } from 'node:fs'
import { below, PLAIN, pick, price, restart, time, WIDE, words } from './random-values.mjs'
import { WIDE_SHAPES } from './wide-shapes.mjs'

const averages = () => `      <averages>
        <AverageTime>${below(5000)}</AverageTime>
        <category type="TX">${below(9999)}</category>
        <category type="TY">${below(9999)}</category>
        <AveragePrice>${price()}</AveragePrice>
      </averages>
`
export const SHAPES = {
  listings: {
    recordName: 'Item',
    open: '<root>\n',
    close: '</root>\n',
    record: (i, last) => `  <Item>
    <ItemID>${4500000000 + i}</ItemID>
    <Title>${words(3 + below(5))}${below(10) ? '' : ' &amp; more, boxed'}</Title>
    <Price currency="${pick(['USD', 'EUR', 'GBP'])}">${price()}</Price>
    <ListingDetails>
      <StartTime>${time()}</StartTime>
${below(3) ? '' : averages()}      <EndTime>${time()}</EndTime>
      <ViewItemURL>https://shop.example/item/${i}</ViewItemURL>
    </ListingDetails>
${last ? '    <Withdrawn>yes</Withdrawn>\n' : ''}  </Item>
`,
  },
  posts: {
    recordName: 'row',
    open: '<posts>\n',
    close: '</posts>\n',
    record: (i) => {
      const body = Array.from(
        { length: 1 + below(4) },
        () => `&lt;p&gt;${words(20 + below(30))}, &quot;${words(2)}&quot;&lt;/p&gt;&#xA;`,
      )
      const title = below(3) ? '' : ` Title="${words(8)}" Tags="&lt;${pick(PLAIN)}&gt;"`
      return `  <row Id="${i}" PostTypeId="${1 + below(2)}" CreationDate="${time()}" Score="${below(60) - 5}" Body="${body.join('')}" OwnerUserId="${below(1e6)}"${title} CommentCount="${below(9)}" />\n`
    },
  },
  catalog: {
    recordName: 'Book',
    open: '<Stores>\n<Store id="S0"><Books>\n',
    close: '</Books></Store>\n</Stores>\n',
    record: (i) => {
      const store = i > 0 && i % 500 === 0 ? `</Books></Store>\n<Store id="S${i / 500}"><Books>\n` : ''
      const authors = Array.from(
        { length: 1 + below(3) },
        () => `<Author id="A${below(1e5)}">${words(2, WIDE)}</Author>`,
      )
      return `${store}<Book id="B${i}" category="${pick(PLAIN)}"><Title>${words(4, WIDE)}</Title>${authors.join('')}<Price>${price()}</Price><Blurb><![CDATA[${words(10 + below(20), WIDE)} <b>new</b>]]></Blurb></Book>\n`
    },
  },
  ...WIDE_SHAPES,
}

/** `edit` may change each piece of text, or turn it into bytes. Returns the number of records. */
export function makeXml(shape, megabytes, file, edit = (text) => text) {
  const { open, close, record } = SHAPES[shape]
  const out = openSync(file, 'w')
  restart()
  let size = writeSync(out, edit(`<?xml version="1.0" encoding="UTF-8"?>\n${open}`))
  let count = 0
  while (size < megabytes * 1e6) {
    size += writeSync(out, edit(Array.from({ length: 500 }, () => record(count++, false)).join('')))
  }
  writeSync(out, edit(record(count++, true) + close))
  closeSync(out)
  return count
}

/** For each list of a project plan: its name, its share of the file, and one entry. */
const PROJECT_LISTS = [
  [
    'Tasks',
    0.6,
    (i) => {
      const log = () =>
        `<Entry><At>${time()}</At><By>R${below(5000)}</By><Hours>${price()}</Hours><Note>${words(5)}</Note></Entry>`
      const fields = `<Name>${words(4)}</Name><Start>${time()}</Start><Finish>${time()}</Finish><Cost>${price()}</Cost><State>${pick(PLAIN)}</State><Notes>${words(12)}</Notes>`
      return `<Task uid="T${i}">${fields}<Log>${Array.from({ length: below(8) }, log).join('')}</Log></Task>\n`
    },
  ],
  [
    'Resources',
    0.15,
    (i) =>
      `<Resource uid="R${i}"><Name>${words(2)}</Name><Group>${pick(PLAIN)}</Group><Rate>${price()}</Rate></Resource>\n`,
  ],
  [
    'Assignments',
    0.25,
    (i) =>
      `<Assignment n="${i}"><TaskUid>T${below(1e5)}</TaskUid><From>${time()}</From><Work>${price()}</Work></Assignment>\n`,
  ],
]

/** A header, and three lists one after another, of which the first has a list in each entry. */
export function makeProject(megabytes, file) {
  const out = openSync(file, 'w')
  restart()
  writeSync(out, '<Project><Title>Pond</Title><Saved>2025-05-03</Saved>\n')
  for (const [name, share, entry] of PROJECT_LISTS) {
    let size = writeSync(out, `<${name}>\n`)
    for (let count = 0; size < share * megabytes * 1e6; )
      size += writeSync(out, Array.from({ length: 500 }, () => entry(count++)).join(''))
    writeSync(out, `</${name}>\n`)
  }
  writeSync(out, '</Project>\n')
  closeSync(out)
}
