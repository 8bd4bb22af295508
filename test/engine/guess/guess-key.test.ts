import { expect, test } from 'vitest'
import { tableOf } from '../convert-text'
import { times } from './inspect-text'

/** The header for records whose content `make` gives. */
const headerOf = async (count, make) =>
  (await tableOf(`<all>${times(count, (i) => `<r no="${i}">${make(i)}</r>`)}</all>`, { record: '/all/r' }))[0]
    .slice(1)
    .join(' ')

const term = (sort, n) => `<t within="${sort}" shortname="term-${n}">Term ${n}</t>`
const parties = (codes) => codes.map((code, j) => `<p><q>${code}</q><who>party number ${j}</who></p>`).join('')

test.each([
  ['a type', 1, () => '<tax type="CA">1</tax><tax type="NV">2</tax>', 'tax_CA tax_NV'],
  ['a language', 3, () => '<t xml:lang="en">a</t><t xml:lang="de">b</t>', 't_en t_de'],
  ['a key beside a value', 2, () => '<tag k="road" v="1"/><tag k="lanes" v="2"/>', 'tag_road tag_lanes'],
  [
    'a child beside a value, in names written as one word',
    2,
    () => times(2, (j) => `<p><fieldname>${'xy'[j]}</fieldname><fieldvalue>${j}</fieldvalue></p>`),
    'p_x p_y',
  ],
  [
    'a name beside a value, in Russian',
    2,
    () => times(2, (j) => `<p><Наименование>${'xy'[j]}</Наименование><Значение>${j}</Значение></p>`),
    'p_x p_y',
  ],
  [
    'a numeric type code',
    2,
    (i) => times(2, (j) => `<id><ProductIDType>0${j}</ProductIDType><IDValue>${i}${j}</IDValue></id>`),
    'id_00 id_01',
  ],
  [
    'an attribute of any name whose few values recur',
    4,
    (i) => `<stock depot="north" free="${i}" held="1"/><stock depot="south" free="${i + 9}" held="2"/>`,
    'stock_north_free stock_north_held stock_south_free stock_south_held',
  ],
  [
    'a short title rather than a long relation',
    4,
    (i) => times(2, (j) => `<link rel="urn:${'long:'.repeat(9)}${j}" title="t${j}" href="${i}-${j}"/>`),
    'link_t0_rel link_t0_href link_t1_rel link_t1_href',
  ],
  [
    'a label on a list of pairs',
    1,
    () => times(2, (j) => `<d tag="${j}00"><s code="a">x</s><s code="b">y</s></d>`),
    'd_000_s_a d_000_s_b d_100_s_a d_100_s_b',
  ],
  [
    'the name of a value rather than the name of its type',
    4,
    (i) =>
      [
        ['Size', 'text'],
        [i < 3 ? 'Cost' : 'Days', 'number'],
      ]
        .map(([name, type]) => `<f key="${type}"><name>${name}</name><value>${i}</value></f>`)
        .join(''),
    'f_Size_key f_Size f_Cost_key f_Cost f_Days_key f_Days',
  ],
  [
    'the sort of a term rather than its slug',
    30,
    (i) => term('shelf', i % 3) + term('topic', 10 + (i % 7)) + term('topic', 20 + (i % 9)),
    't_shelf_shortname t_shelf t_topic_shortname t_topic t_topic_2_shortname t_topic_2',
  ],
  [
    'a leading child of any name with a few short codes',
    2,
    (i) => parties(i === 0 ? ['BY', 'DP'] : ['SU', 'BY', 'DP']),
    'p_BY p_DP p_SU',
  ],
  [
    'numeric codes that change places',
    4,
    (i) => parties(i % 2 === 0 ? ['002', '012'] : ['001', '002', '012']),
    'p_002 p_012 p_001',
  ],
  [
    'a later child whose few words recur in many records',
    12,
    (i) => times(2, (j) => `<s><n>${i}${j}</n><depot>${(i + j) % 2 ? 'south' : 'north'}</depot></s>`),
    's_north s_south',
  ],
])('takes %s for a key', async (_, count, make, header) => {
  expect(await headerOf(count, make)).toBe(header)
})

test.each([
  ['an id', 2, (i) => times(2, (j) => `<by id="u${i}${j}">n</by>`), 'by_1_id by_1 by_2_id by_2'],
  [
    'an article number, even one that recurs',
    9,
    (i) => `<l sku="A" qty="${i}"/><l sku="B" qty="${i + 9}"/>`,
    'l_1_sku l_1_qty l_2_sku l_2_qty',
  ],
  ['a name that keeps changing', 9, (i) => times(2, (j) => `<a name="n${i}${j}">x</a>`), 'a_1_name a_1 a_2_name a_2'],
  [
    'the name of who wrote a text',
    2,
    (i) => times(2, (j) => `<c><name>n${i}${j}</name><text>t</text></c>`),
    'c_1_name c_1_text c_2_name c_2_text',
  ],
  ['a type that siblings share', 3, () => times(2, (j) => `<g type="x">${j}</g>`), 'g_1_type g_1 g_2_type g_2'],
  ['an element’s only value', 3, () => '<g name="a"/><g name="b"/>', 'g_1_name g_2_name'],
  [
    'a code from a long list',
    250,
    (i) => times(2, (j) => `<g code="c${(2 * i + j) % 100}">x</g>`),
    'g_1_code g_1 g_2_code g_2',
  ],
  ['a line number', 9, () => parties(['10', '20']), 'p_1_q p_1_who p_2_q p_2_who'],
  ['a yes or no', 9, (i) => parties(i % 2 ? ['Y', 'N'] : ['N', 'Y']), 'p_1_q p_1_who p_2_q p_2_who'],
  [
    'a slug of the text',
    40,
    (i) => times(2, (j) => `<t shortname="t-${(i + 5 * j) % 10}">T ${(i + 5 * j) % 10}</t>`),
    't_1_shortname t_1 t_2_shortname t_2',
  ],
])('does not take %s for a key', async (_, count, make, header) => {
  expect(await headerOf(count, make)).toBe(header)
})
