import { describe, expect, test } from 'vitest'
import { findTables, missingKinds } from '../../../electron/engine/guess/find-tables'
import { matchRecords } from '../../../electron/engine/plan/match-records'
import { Labels } from '../../../electron/engine/survey/labels'
import { seeded } from '../input/scratch'
import { fields, list, surveyText, times } from './inspect-text'

const matched = (document, record) => matchRecords(document, record, new Labels({}))

async function tablesOf(xml, ...chosen) {
  const document = await surveyText(xml)
  return findTables(
    document,
    new Labels({}),
    chosen.map((record) => matched(document, record)),
  )
}

/** One line for each table: its name, record, rows and parent, with `+` for `everyNode` and `*` for the guess. */
async function outline(xml, ...chosen) {
  const tables = await tablesOf(xml, ...chosen)
  return tables.map(
    ({ name, record, rows, parent, everyNode, guessed }) =>
      `${guessed ? '*' : ''}${name} ${record}${everyNode ? '+' : ''} ${rows}${parent === null ? '' : ` in ${tables[parent].name}`}`,
  )
}

const PLAN = `<plan>${fields('title owner')}<tasks>${list(9, 'task', 'id name start end cost')}</tasks><people>${list(3, 'person', 'code surname rate')}</people></plan>`
const folder = (inner = '') => `<folder><name>f</name>${list(5, 'place', 'name about at by')}${inner}</folder>`

describe('the tables of a file', () => {
  test('are its lists and its own values', async () => {
    expect(await outline(PLAN)).toEqual([
      'plan /plan 1',
      '*task /plan/tasks/task 9 in plan',
      'person /plan/people/person 3 in plan',
    ])
    expect((await tablesOf(PLAN)).map(({ without }) => without)).toEqual([
      ['/plan/tasks/task', '/plan/people/person'],
      [],
      [],
    ])
  })

  test('have a row of its own values for each merged file', async () => {
    const [own] = await tablesOf([PLAN, PLAN])
    expect(own).toMatchObject({ record: '/plan', rows: 2, without: ['/plan/tasks/task', '/plan/people/person'] })
  })

  test('leave keyed and tiny lists and running text as columns', async () => {
    const prose = `<about>See ${times(30, (i) => `<link to="${i}" rel="a" by="b" at="c">x</link> and `)}</about>`
    const details = () => `<f name="size">1</f><f name="hue">red</f><tag>a</tag><tag>b</tag>${prose}`
    expect(await outline(`<shop>${list(5, 'ware', 'id name price', details)}</shop>`)).toEqual(['*ware /shop/ware 5'])
  })

  test('include a short list that lies in no other, unless it is keyed or bare values', async () => {
    const lists = `<tools>${list(2, 'tool', 'make size use')}</tools><tag>a</tag><tag>b</tag><p name="x">1</p><p name="y">2</p>`
    expect(await outline(`<plan>${lists}${list(9, 'task', 'id name start end cost')}</plan>`)).toEqual([
      'plan /plan 1',
      'tool /plan/tools/tool 2 in plan',
      '*task /plan/task 9 in plan',
    ])
  })

  test('include the parents of a table where they have values', async () => {
    const shelves = (own) => `<all>${times(3, () => `<shelf${own}>${list(9, 'book', 'title by year')}</shelf>`)}</all>`
    expect(await outline(shelves(' id="1"'))).toEqual(['shelf /all/shelf 3', '*book /all/shelf/book 27 in shelf'])
    expect(await outline(shelves(''))).toEqual(['*book /all/shelf/book 27'])
  })

  test('put kinds of one thing together', async () => {
    const kinds = list(3, 'sale', 'at sum till') + list(2, 'refund', 'at sum till why')
    expect(await outline(`<day><moves>${kinds}</moves></day>`)).toEqual(['*sale_refund /day/moves/* 5'])
  })

  test('put a record and those inside it together, also through a wrapper', async () => {
    const unit = (inner = '') => `<unit>${fields('code name head')}${inner && `<units>${inner}</units>`}</unit>`
    expect(await outline(`<firm>${unit(unit(unit() + unit()) + unit())}${unit()}</firm>`)).toEqual([
      '*unit /firm/unit+ 6',
    ])
  })

  test('put a record at several depths together', async () => {
    expect(await outline(`<map>${folder(folder())}${folder()}</map>`)).toEqual([
      'folder /map/folder+ 3',
      '*place place+ 15 in folder',
    ])
  })

  test('take a chosen set as it stands', async () => {
    expect(await outline(`<map>${folder(folder())}${folder()}</map>`, '/map/folder/folder/place')).toEqual([
      'folder /map/folder+ 3',
      'folder_place /map/folder/place 10 in folder',
      'folder_place_2 /map/folder/folder/place 5 in folder',
    ])
  })

  test('have names that differ by more than case', async () => {
    const xml = `<r><sold>${list(9, 'Lot', 'a b c d')}</sold><kept>${list(4, 'lot', 'w x y z')}</kept><pets>${list(3, 'item', 'p q r s')}</pets></r>`
    expect((await tablesOf(xml)).map(({ name }) => name)).toEqual(['sold_Lot', 'kept_lot', 'pets'])
  })
})

describe('missing kinds', () => {
  async function missing(xml, record) {
    const document = await surveyText(xml)
    const found = missingKinds(document, new Labels({}), matched(document, record))
    return found && [found.nodes.map(({ name }) => name), found.record]
  }

  test('are the other kinds of a list, and not its header', async () => {
    const xml = `<day><head>${fields('shop date')}</head>${list(3, 'sale', 'at sum till')}${list(2, 'refund', 'at sum till why')}</day>`
    expect(await missing(xml, '/day/sale')).toEqual([['refund'], '/day/sale|/day/refund'])
  })

  test('are the same record at another depth', async () => {
    expect(await missing(`<map>${folder(folder())}</map>`, '/map/folder/place')).toEqual([['place'], 'place'])
  })

  test('are not the other lists of a file', async () => {
    expect(await missing(PLAN, '/plan/tasks/task')).toBeNull()
  })
})

test('any tree is split so that each value has a table, and each record path matches its table', async () => {
  for (let seed = 1; seed <= 80; seed++) {
    const below = seeded(seed * 7919)
    const element = (depth) => {
      const name = 'abcd'[below(4)]
      const inner = depth < 5 && below(4) > 0 ? times(1 + below(3), () => element(depth + 1)) : 'v'
      return `<${name}${below(2) ? ` id="${below(99)}" n="1"` : ''}>${inner}</${name}>`
    }
    const document = await surveyText(`<a>${times(3, () => element(1))}</a>`)
    const elements = document.all().filter((node) => node.parent && !node.isAttribute)
    const chosen = seed % 2 === 0 ? [] : [[elements[below(elements.length)]]]
    const tables = findTables(document, new Labels({}), chosen)

    const records = tables.flatMap(({ nodes }) => nodes)
    expect(new Set(records).size).toBe(records.length)
    expect(new Set(tables.map(({ name }) => name.toLowerCase())).size).toBe(tables.length)
    for (const nodes of chosen) expect(tables.some((table) => table.nodes === nodes)).toBe(true)
    if (chosen.length === 0) expect(tables.filter(({ guessed }) => guessed)).toHaveLength(1)
    for (const node of document.all().filter(({ filled }) => filled > 0))
      expect(node.chain.some((step) => records.includes(step))).toBe(true)
    for (const [index, { nodes, record, everyNode, parent }] of tables.entries()) {
      const outermost = matched(document, record)
      const isNamed = (node) => outermost.some(({ name }) => name === node.name)
      const all = everyNode ? outermost.flatMap((node) => node.all().filter(isNamed)) : outermost
      expect(all.map(({ hash }) => hash).sort(), `${seed} ${record}`).toEqual(nodes.map(({ hash }) => hash).sort())
      expect(parent ?? -1).toBeLessThan(index)
    }
  }
})
