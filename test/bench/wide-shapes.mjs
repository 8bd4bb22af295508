// Generated files in the shapes of real exports: wide records with keyed and joined lists, and mixed text. Fields are
// optional and lists have long tails, so new columns keep turning up all through a file.
import { below, chance, pick, price, time, WIDE, words } from './random-values.mjs'

const some = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('')
const maybe = (oneIn, make) => (chance(oneIn) ? make() : '')
/** Mostly near `usual`. Each further `usual` is a fifth as likely. */
function length(usual) {
  let count = below(usual + 1)
  while (chance(5)) count += 1 + below(usual)
  return count
}
/** One of `count` numbers. The low ones are by far the commonest: the highest comes about once in `count` cubed. */
const skewed = (count) => Math.min(below(count), below(count), below(count))
const name = () => words(1, WIDE).replace(/\W+$|"/g, '') || 'Ash'
const tag = (tagName, content, attributes = '') => `<${tagName}${attributes}>${content}</${tagName}>`
const group = (tagName, content, attributes = '') => (content ? tag(tagName, content, attributes) : '')
const date = () => tag('Year', 1990 + below(35)) + tag('Month', 1 + below(12)) + tag('Day', 1 + below(28))
const prose = (phrases) =>
  some(phrases, () => `${words(6 + below(12))}${maybe(4, () => ` ${tag(pick(['i', 'sub', 'sup']), words(1))}`)}, `)

/** Puts each element that holds others on lines of its own, as most exports do. Running text stays on one line. */
function indented(xml) {
  let depth = 1
  return xml.replace(/<\/[^>]+>|<[^>]+\/>|<([^ >]+)[^>]*>(?:[^<].*?<\/\1>|<\/\1>)?/g, (piece, opened) => {
    if (piece.startsWith('</')) depth--
    const line = `${'  '.repeat(depth)}${piece}\n`
    if (opened && !piece.endsWith(`</${opened}>`)) depth++
    return line
  })
}

function citation(i) {
  const author = () =>
    tag(
      'Author',
      tag('LastName', name()) +
        tag('ForeName', name()) +
        maybe(3, () => tag('Identifier', `0000-${below(1e4)}`, ' Source="registry"')) +
        some(length(1), () => tag('AffiliationInfo', tag('Affiliation', `${words(4)}, ${words(3)}, ${name()}`))),
      ' ValidYN="Y"',
    )
  const term = (tagName) => tag(tagName, words(2), ` UI="D${below(1e6)}" MajorTopicYN="${pick(['Y', 'N'])}"`)
  const id = (kind) => tag('ArticleId', `${below(1e8)}`, ` IdType="${kind}"`)
  const journal =
    tag('ISSN', `${1000 + below(9000)}-${1000 + below(9000)}`, ' IssnType="Print"') + tag('Title', words(4))
  const issue = tag('Volume', below(300)) + maybe(2, () => tag('Issue', below(12))) + tag('PubDate', date())
  const article =
    tag('Journal', journal + tag('JournalIssue', issue, ' CitedMedium="Print"')) +
    tag('ArticleTitle', prose(1)) +
    group(
      'Abstract',
      some(length(2), () => tag('AbstractText', prose(5), ` Label="PART${skewed(40)}"`)),
    ) +
    group('AuthorList', some(1 + length(6), author), ' CompleteYN="Y"') +
    some(1 + Number(chance(40)), () => tag('Language', pick(['eng', 'ger', 'fre']))) +
    maybe(3, () =>
      group(
        'GrantList',
        some(length(2), () => tag('Grant', tag('GrantID', `G${below(1e6)}`) + tag('Agency', words(3)))),
      ),
    )
  const history = ['received', 'revised', 'accepted', 'listed', 'indexed', 'released']
  return tag(
    'Citation',
    tag('Number', 10_000_000 + i, ' Version="1"') +
      tag('DateRevised', date()) +
      tag('Article', article, ` PubModel="${pick(['Print', 'Electronic'])}"`) +
      group(
        'HeadingList',
        some(length(12), () => tag('Heading', term('DescriptorName') + some(length(1), () => term('QualifierName')))),
      ) +
      group(
        'KeywordList',
        some(length(3), () => tag('Keyword', words(2), ' MajorTopicYN="N"')),
      ) +
      group('History', history.map((step) => maybe(2, () => tag('StepDate', date(), ` Status="${step}"`))).join('')) +
      tag('ArticleIdList', id('index') + ['doi', 'pii', 'archive'].map((kind) => maybe(2, () => id(kind))).join('')) +
      maybe(3, () =>
        group(
          'ReferenceList',
          some(length(20), () => tag('Reference', tag('Text', prose(1)) + tag('Id', below(1e8)))),
        ),
      ) +
      maybe(5000, () => tag(`Note${skewed(30)}`, words(8))),
    ` Status="${pick(['Indexed', 'InProcess'])}"`,
  )
}

function protein(i) {
  const reference = () => {
    const database = skewed(150)
    const properties = some(
      1 + (database % 4),
      (n) => `<property type="${['name', 'method', 'status', 'molecule'][n]}" value="${words(1)}"/>`,
    )
    return tag('dbReference', properties, ` type="Base${database}" id="X${below(1e6)}"`)
  }
  const location = () =>
    chance(3)
      ? `<position position="${below(900)}"/>`
      : `<begin position="${below(400)}"/><end position="${400 + below(500)}"/>`
  const feature = () =>
    tag(
      'feature',
      tag('location', location()),
      ` type="region ${skewed(36)}" description="${words(2)}"${maybe(3, () => ` evidence="${below(9)}"`)}`,
    )
  const paper = (n) =>
    tag(
      'reference',
      tag(
        'citation',
        tag('title', words(12)) +
          tag(
            'authorList',
            some(1 + length(8), () => `<person name="${name()} A."/>`),
          ),
        ` date="${1990 + below(35)}" volume="${below(300)}"`,
      ) + some(1 + length(1), () => tag('scope', words(3))),
      ` key="${n + 1}"`,
    )
  return tag(
    'entry',
    some(1 + length(2), () => tag('accession', `P${below(1e6)}`)) +
      tag('name', `ENTRY_${i}`) +
      tag(
        'organism',
        tag('name', words(2), ' type="scientific"') +
          maybe(2, () => tag('name', words(1), ' type="common"')) +
          tag(
            'lineage',
            some(4 + below(10), () => tag('taxon', words(1))),
          ),
      ) +
      some(1 + length(3), paper) +
      some(length(6), () => tag('comment', tag('text', words(20)), ` type="topic ${skewed(28)}"`)) +
      some(5 + length(50), reference) +
      some(length(8), () => tag('keyword', words(2), ` id="KW-${below(1200)}"`)) +
      some(1 + length(16), feature) +
      tag(
        'sequence',
        some(20 + below(60), () => pick(['MKVLAAGIVG', 'LLLAWPSTRQ', 'DEENHFYCTK'])),
        ` length="${below(900)}" mass="${below(1e5)}"`,
      ),
    ` dataset="Reviewed" created="${time().slice(0, 10)}" version="${below(200)}"`,
  )
}

function libraryRecord(i) {
  const field = (number) => {
    const codes = [...'abcde'].filter((_, n) => n === 0 || (n <= number % 5 && chance(n + 1)))
    const subfields = codes.map((code) => tag('subfield', words(1 + below(4), WIDE), ` code="${code}"`))
    return tag(
      'datafield',
      subfields.join(''),
      ` tag="${100 + 10 * number}" ind1="${pick([' ', '1'])}" ind2="${pick([' ', '0'])}"`,
    )
  }
  const numbers = Array.from({ length: 8 + length(16) }, () => skewed(60)).sort((a, b) => a - b)
  const control = tag('controlfield', i, ' tag="001"') + tag('controlfield', time(), ' tag="005"')
  return tag(
    'record',
    tag('leader', `0${below(1e4)}cam a2200${below(999)} a 4500`) + control + numbers.map(field).join(''),
  )
}

function listedParty(i) {
  const list = (tagName, usual, make) =>
    group(
      `${tagName}List`,
      some(length(usual), () => tag(tagName, tag('uid', below(1e6)) + make())),
    )
  const optional = (...tagNames) => tagNames.map((tagName, n) => maybe(1 + n, () => tag(tagName, words(2)))).join('')
  return tag(
    'party',
    tag('uid', i) +
      optional('lastName', 'firstName', 'title', 'remarks') +
      tag('partyType', pick(['Entity', 'Individual', 'Vessel'])) +
      tag(
        'programList',
        some(1 + length(1), () => tag('program', words(1))),
      ) +
      list('id', 2, () => optional('idNumber', 'idCountry', 'issuer')) +
      list('aka', 2, () => tag('category', pick(['strong', 'weak'])) + optional('lastName', 'firstName')) +
      list('address', 1, () => optional('country', 'city', 'address1', 'postalCode', 'address2', 'address3')) +
      maybe(2, () => list('birth', 1, () => tag('dateOfBirth', time().slice(0, 10)) + optional('placeOfBirth'))) +
      maybe(30, () => tag('vesselInfo', optional('callSign', 'vesselType', 'vesselFlag', 'vesselOwner', 'tonnage'))),
  )
}

function album(i) {
  const artist = () =>
    tag(
      'artist',
      tag('id', below(1e6)) +
        tag('name', words(2, WIDE)) +
        tag('anv', maybe(6, name)) +
        tag(
          'join',
          maybe(4, () => '&amp;'),
        ) +
        tag('role', ''),
    )
  const video = () =>
    tag(
      'video',
      tag('title', words(5, WIDE)) + tag('description', words(4 + length(20), WIDE)),
      ` duration="${below(600)}" embed="true" src="https://video.example/watch?v=${below(1e9)}"`,
    )
  const image = (n) =>
    `<image height="${below(600)}" type="${n ? 'secondary' : 'primary'}" uri="" width="${below(600)}"/>`
  const names = (tagName) =>
    group(
      `${tagName}s`,
      some(1 + length(1), () => tag(tagName, words(1))),
    )
  const fields = tag('year', 1950 + below(75)) + tag('title', words(3, WIDE)) + maybe(8, () => tag('notes', words(30)))
  const lists =
    group('images', some(length(4), image)) +
    tag('artists', some(1 + length(1), artist)) +
    names('genre') +
    names('style')
  return `${tag('master', tag('main_release', below(1e7)) + lists + fields + group('videos', some(length(4), video)), ` id="${i}"`)}\n`
}

function bankEntry(i) {
  const amount = () => tag('Amt', price(), ' Ccy="EUR"')
  const party = (role) =>
    tag(
      role,
      tag('Nm', words(2, WIDE)) +
        maybe(2, () => tag('PstlAdr', tag('Ctry', 'NL') + some(length(1) % 4, () => tag('AdrLine', words(3))))),
    ) +
    tag(
      `${role}Acct`,
      tag('Id', chance(20) ? tag('Othr', tag('Id', below(1e9))) : tag('IBAN', `NL00BANK${below(1e9)}`)),
    )
  const details = () =>
    tag(
      'TxDtls',
      tag(
        'Refs',
        ['EndToEndId', 'InstrId', 'MndtId', 'TxId', 'ChqNb']
          .map((ref, n) => maybe(1 + n ** 4, () => tag(ref, `R${below(1e9)}`)))
          .join(''),
      ) +
        maybe(2, () => tag('AmtDtls', tag('TxAmt', amount()) + maybe(50, () => tag('InstdAmt', amount())))) +
        tag('RltdPties', party(pick(['Dbtr', 'Cdtr']))) +
        maybe(2, () => tag('RltdAgts', tag('DbtrAgt', tag('FinInstnId', tag('BIC', 'BANKNL2A'))))) +
        tag(
          'RmtInf',
          some(1 + (length(1) % 3), () => tag('Ustrd', words(7))),
        ) +
        maybe(2000, () => tag('RtrInf', tag('Rsn', tag('Cd', 'AC04')))),
    )
  const day = (tagName) => tag(tagName, tag('Dt', time().slice(0, 10)))
  const code = tag(
    'BkTxCd',
    tag('Domn', tag('Cd', 'PMNT') + tag('Fmly', tag('Cd', pick(['RCDT', 'ICDT'])) + tag('SubFmlyCd', 'ESCT'))),
  )
  const fields =
    tag('NtryRef', i) +
    amount() +
    tag('CdtDbtInd', pick(['CRDT', 'DBIT'])) +
    tag('Sts', 'BOOK') +
    day('BookgDt') +
    day('ValDt')
  return tag('Ntry', fields + code + tag('NtryDtls', some(chance(200) ? 2 + length(3) : 1, details)))
}

const shape = (open, close, recordName, make) => ({
  open: `${open}\n`,
  close: `${close}\n`,
  recordName,
  record: (i) => indented(make(i)),
})

export const WIDE_SHAPES = {
  citations: shape('<Citations>', '</Citations>', 'Citation', citation),
  proteins: shape('<proteins xmlns="urn:example:proteins">', '</proteins>', 'entry', protein),
  library: shape('<collection xmlns="urn:example:library">', '</collection>', 'record', libraryRecord),
  sanctions: shape('<parties>', '</parties>', 'party', listedParty),
  albums: { open: '<masters>\n', close: '</masters>\n', recordName: 'master', record: album },
  statement: shape(
    '<Document xmlns="urn:example:statement"><Stmt><Id>S-1</Id>',
    '</Stmt></Document>',
    'Ntry',
    bankEntry,
  ),
}
