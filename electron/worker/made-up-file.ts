// V8 compiles code for the cases that it has met, and starts again when another turns up. So this file has a little of
// everything that wide exports have: optional fields, keyed and numbered lists, and empty, long and marked-up text.

const PARTIES = ['buyer', 'seller', 'carrier', 'store', 'bank', 'agent']
const RECORDS = 120
/** With these it is about as long as the sample that rewrites are tried on. */
const COPIES = 24

function times(count: number, make: (at: number) => string): string {
  return Array.from({ length: count }, (_, at) => make(at)).join('')
}

function party(name: string, n: number): string {
  const place = `<place><street> Élm ${n} </street><zip>${n}</zip>${n % 3 ? '' : '<floor/>'}</place>`
  return `\n  <${name} id="${name}${n}"><name>Ash &amp; ${n}</name><day>2020-01-1${n % 9}</day>${place}</${name}>`
}

/** Its lists differ in length, or Rowan would try to pair them. */
function record(n: number): string {
  const parties = times(PARTIES.length, (at) => ((n + at) % 7 ? party(PARTIES[at], n + at) : ''))
  const phones = times(n % 4, (at) => `<phone type="${['home', 'work', 'cell'][at]}">0${n}${at}</phone>`)
  const tags = (count: number) => times(count, (at) => `<tag>t${at}</tag>`)
  const lines = times(n % 11, (at) => `<line no="${at}"><sum unit="EUR">${n}.${at}</sum>${tags(at % 3)}</line>`)
  const note = `<note lang="en">${'A few "more" words, '.repeat(n % 12)}<i>and</i> so on</note>`
  const rest = `<x:code>${n % 5}</x:code><body><![CDATA[<p>a\nb</p>]]></body>${n % 2 ? '<gift/>' : ''}`
  return `<order id="R${n}" remark="a &lt; b&#xA;">${parties}${phones}<lines>${lines}</lines>${note}${rest}</order>\n`
}

export function madeUpFile(): string {
  const records = times(RECORDS, record).repeat(COPIES)
  return `<?xml version="1.0"?><shop xmlns="urn:a" xmlns:x="urn:b"><title>Mill</title>${records}</shop>`
}
