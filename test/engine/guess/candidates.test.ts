import { expect, test } from 'vitest'
import { elementTree } from '../../../electron/engine/guess/candidates'
import { Labels } from '../../../electron/engine/survey/labels'
import { PathNode } from '../../../electron/engine/survey/path-node'
import { fields, inspectText, list, times } from './inspect-text'

const offered = async (xml, changes) =>
  (await inspectText(xml, changes)).candidates.map(({ path, label, count }) => [path, label, count])

test('offers kinds that are alike together, then singly', async () => {
  expect(await offered(`<w>${list(3, 'article', 'a b c d')}${list(2, 'book', 'a b c e')}</w>`)).toEqual([
    ['/w/*', 'article, book', 5],
    ['/w/article', 'article', 3],
    ['/w/book', 'book', 2],
  ])
})

test('offers kinds that differ singly, then together', async () => {
  expect(await offered(`<tv>${list(2, 'channel', 'id logo')}${list(5, 'show', 'title from to')}</tv>`)).toEqual([
    ['/tv/show', 'show', 5],
    ['/tv/channel', 'channel', 2],
    ['/tv/*', 'channel, show', 7],
  ])
})

test('tells lists of one name apart by their parents', async () => {
  expect(
    await offered(`<s><north>${list(3, 'lot', 'a b')}</north><south>${list(2, 'lot', 'a b')}</south></s>`),
  ).toEqual([
    ['/s/*/lot', 'lot (all)', 5],
    ['/s/north/lot', 'lot in north', 3],
    ['/s/south/lot', 'lot in south', 2],
  ])
})

test('offers the whole of an invoice after its lines', async () => {
  expect(await offered(`<bill>${fields('no date buyer')}${list(4, 'line', 'sku name qty price')}</bill>`)).toEqual([
    ['/bill/line', 'line', 4],
    ['/bill', 'bill', 1],
  ])
})

test.each([2, 6])('offers both the documents and their lines when %i are merged', async (files) => {
  const bill = `<bill>${fields('no date buyer')}${list(2, 'line', 'sku name qty price')}</bill>`
  expect((await offered(Array(files).fill(bill))).sort()).toEqual([
    ['/bill', 'bill', files],
    ['/bill/line', 'line', 2 * files],
  ])
})

test('explains each choice on the way to the guess', async () => {
  const shelves = times(3, (i) => `<shelf id="${i}">${list(5 + i, 'book', 'title author year')}</shelf>`)
  const { explanation } = await inspectText(`<library>${shelves}</library>`)
  expect(explanation.map(({ chosen, over }) => [chosen, over])).toEqual([
    ['/library/shelf/book', '/library'],
    ['/library/shelf/book', '/library/shelf'],
  ])
  for (const { lead, features } of explanation) {
    expect(lead).toBeGreaterThan(0)
    // Each feature's points are rounded.
    expect(features.reduce((sum, { chosen, other }) => sum + chosen - other, 0)).toBeCloseTo(lead, 0)
  }
})

test('offers the lone entry of each statement', async () => {
  const statements = list(2, 'statement', 'id from to account').replaceAll(
    '</statement>',
    `<entry>${fields('sum date party text')}</entry></statement>`,
  )
  expect(await offered(`<bank>${statements}</bank>`)).toContainEqual(['/bank/statement/entry', 'entry', 2])
})

test('gives a short list for a file of thousands of kinds', async () => {
  const xml = `<all>${times(2000, (i) => `<k${i} a="1" b="2"/>`)}</all>`
  expect(await offered(xml)).toEqual([
    ['/all/*', 'k0, k1, k2 and 1997 more', 2000],
    ['/all', 'all', 1],
  ])
})

test('the tree of elements ends at 100 levels', () => {
  const document = new PathNode('', '', null)
  for (let node = document, level = 0; level < 150; level++) {
    node.addChild(new PathNode('a', '', node))
    node = node.children.get('a')
  }
  const depthOf = ([node]) => (node ? 1 + depthOf(node.children) : 0)
  expect(depthOf(elementTree(document, new Labels({})))).toBe(100)
})
